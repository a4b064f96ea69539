import { hiddenCellsPlant, paperPlant, routesCsv } from "@cell/generate";
import { expect, test } from "vitest";
import { inBrowser } from "./browser.js";

const answerOf = ({ cells, moves, status, cost, rules }) => ({ cells, moves, status, cost, rules });
const cellOf = ({ cells }, machine: string) =>
  cells.find((it) => it.machines.includes(machine)).name;

inBrowser("planning", (visit) => {
  test("the opening answer is the command's, and so is one with rules and a seed", async () => {
    const user = await visit();
    expect(await user.summary()).toContain("Proved optimal");
    expect(answerOf(await user.result())).toEqual(answerOf((await user.runCommand()).result));

    await user.choose(
      "Choose routings",
      "it's random.csv",
      routesCsv(paperPlant({ machines: 30 })),
    );
    await user.set("Smallest cell", 3);
    await user.unfold("Cell count, together, apart");
    await user.select("Number of cells", "between");
    await user.set("At most", 8);
    for (const [rule, names] of Object.entries({ together: ["M1", "M2"], apart: ["M3", "M4"] })) {
      for (const name of names) await user.field(name).check();
      await user.press(`Keep ${rule}`);
    }
    await user.unfold("Cost of a move");
    await user.set("Between cells", 2.5);
    await user.unfold("Search");
    await user.select("Solver", "pmfa");
    await user.set("Cooling", 0.5);
    await user.set("Seed", 7);
    await user.press("Solve");

    const { text, result } = await user.runCommand();
    expect(text).toContain(
      "--max 7 --min 3 --cells 1-8 --together M1,M2 --apart M3,M4 --inter-cost 2.5 --solver pmfa --set cooling=0.5 --seed 7",
    );
    expect(answerOf(await user.result())).toEqual(answerOf(result));
  });

  test("a drag shows its price first; a pin holds through a search; undo and redo", async () => {
    const user = await visit();
    const { page } = user;
    const before = await user.figure("Intercell moves");
    await user.machine("Broach").hover();
    await page.mouse.down();
    await user.cell("Finishing").hover();
    await page.locator(".ghost", { hasText: "above the maximum of 70" }).waitFor();
    expect(await user.cell("Finishing").innerText()).toContain("Too large");
    const price = Number(
      (await user.cell("Finishing").locator(".offer b").innerText()).replace(",", ""),
    );
    expect(price).toBeGreaterThan(0);
    expect(await user.figure("Intercell moves")).toBe(before);
    await page.mouse.up();
    await user.settled();
    expect(await user.figure("Intercell moves")).toBe(before + price);
    expect(await user.summary()).toContain("Cell Finishing has size 74");
    const scored = await user.runCommand();
    expect(scored.text).toContain("cell evaluate");
    expect(answerOf(scored.result)).toEqual(answerOf(await user.result()));

    await user.press("Pin Broach");
    await user.press("Solve around the pins");
    const pinned = await user.result();
    expect([cellOf(pinned, "Broach"), pinned.status]).toEqual(["Finishing", "optimal"]);
    expect(pinned.moves.intercell).toBeGreaterThan(before);
    expect(answerOf((await user.runCommand()).result)).toEqual(answerOf(pinned));

    for (const _ of ["solve", "pin", "move"]) await user.press("Undo");
    expect(await user.figure("Intercell moves")).toBe(before);
    await page.keyboard.press("Control+Shift+Z");
    await user.settled();
    expect(await user.figure("Intercell moves")).toBe(before + price);
  });

  test("the keyboard alone moves and pins a machine, and two taps move one", async () => {
    const user = await visit({ hasTouch: true });
    const keys = async (...names: string[]) => {
      for (const name of names) await user.page.keyboard.press(name);
      await user.settled();
    };
    const focused = () =>
      user.page.evaluate(() => document.activeElement?.getAttribute("data-machine"));
    const homeOf = (name: string) =>
      user.machine(name).evaluate((it) => it.closest("[data-cell]")?.getAttribute("data-cell"));
    await user.page.getByRole("link", { name: "Export" }).focus();
    await keys("Tab", "ArrowDown");
    const machine = String(await focused());
    await keys("Enter", "ArrowRight", "Escape");
    expect(await homeOf(machine)).toBe("0");
    await keys("Enter", "ArrowRight");
    await user.page
      .locator("#held", { hasText: /to cell .*: \+[\d,]+ intercell moves/ })
      .waitFor({ state: "attached" });
    await keys("Enter");
    expect([await homeOf(machine), await focused()]).toEqual(["1", machine]);
    await keys("p");
    expect(await user.button(`Pin ${machine}`).getAttribute("aria-pressed")).toBe("true");

    const cells = await user.figure("Cells");
    await user.machine(machine).tap();
    await user.cell("A new cell").locator(".offer").tap();
    await user.settled();
    // A machine on its own is no working cell.
    expect(await user.figure("Cells")).toBe(cells);
    expect((await user.result()).cells).toHaveLength(cells + 1);
    expect((await user.result()).violations).toEqual([]);
  });

  test("500 machines are read and solved in workers; Stop and a reload keep the best", async () => {
    const user = await visit();
    const { page } = user;
    const csv = routesCsv(hiddenCellsPlant({ machines: 500, parts: 2000 }));
    await user.choose("Choose routings", "large.csv", csv);
    // With more than one core, the second run was on a worker of its own.
    const cores = await page.evaluate(() => navigator.hardwareConcurrency);
    expect(user.requests.some((url) => url.includes("search.worker"))).toBe(cores > 1);
    expect(answerOf(await user.result())).toEqual(answerOf((await user.runCommand()).result));

    await user.unfold("Search");
    await user.set("Seconds", 3600);
    const search = async () => {
      await user.button("Solve").click();
      await page.locator('dt:text-is("Intercell moves") + dd', { hasText: /\d/ }).waitFor();
      await page.locator(".cell-cards[inert] [data-cell]").first().waitFor();
      return user.figure("Intercell moves");
    };
    await user.set("Largest cell", 10);
    const live = await search();
    // The page answers while the search has an hour to go.
    await user.button("Dark theme").click();
    await page.locator('html[data-theme="dark"]').waitFor();
    await user.press("Stop");
    const stopped = await user.result();
    expect(stopped).toMatchObject({ interrupted: true, status: "feasible", rules: { max: 10 } });
    expect(stopped.moves.intercell).toBeLessThanOrEqual(live);

    await user.set("Largest cell", 8);
    await search();
    // Storage works in order, so once this read is answered, the best so far has been written.
    await page.evaluate(async () => {
      const answer = (request: IDBRequest) =>
        new Promise((resolve) =>
          request.addEventListener("success", () => resolve(request.result)),
        );
      const store = (await answer(indexedDB.open("keyval-store"))) as IDBDatabase;
      await answer(store.transaction("keyval").objectStore("keyval").count());
    });
    await page.reload();
    await page.getByText("Stopped", { exact: true }).waitFor();
    expect(await user.result()).toMatchObject({ status: "feasible", rules: { max: 8 } });
  });

  test("impossible limits are explained beside them, and the layout stays", async () => {
    const user = await visit();
    const before = await user.figure("Intercell moves");
    await user.set("Largest cell", 10);
    await user.press("Solve");
    const limits = user.page.locator("details", { has: user.field("Largest cell") });
    expect(await limits.getByRole("alert").innerText()).toContain("above the maximum of 10");
    await user.set("Largest cell", "ten");
    expect(await limits.innerText()).toContain("Give a number");
    expect(await user.figure("Intercell moves")).toBe(before);
  });

  test("today's layout is compared, and the curve over sizes leads to a plan", async () => {
    const user = await visit();
    const { current } = await user.result();
    await user.go("Today");
    const steps = await user.page.getByRole("region", { name: "Order of work" }).innerText();
    for (const { machine } of current.relocations) expect(steps).toContain(machine);

    await user.go("Curves");
    await user.set("Values to try", "10, 50, 70");
    await user.press("Draw the curve");
    await user.page.locator(".picture svg").waitFor();
    const rows = await user.page.locator("tbody tr").allInnerTexts();
    expect(rows[0]).toContain("Impossible");
    expect(
      String((await user.download("CSV")).bytes)
        .trim()
        .split("\n"),
    ).toHaveLength(4);
    await user.press("Solve at 50");
    expect(rows[1]).toContain((await user.figure("Intercell moves")).toLocaleString("en"));
  });
});
