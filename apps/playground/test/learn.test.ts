import { expect, test } from "vitest";
import { cell } from "../../cli/test/cell.js";
import { inBrowser } from "./browser.js";

const PUMPS = [
  "solve",
  "pump-factory.csv",
  "--machines",
  "machines/pump-factory.csv",
  "--max",
  "70",
];
const solved = (...flags: string[]) => JSON.parse(cell([...PUMPS, "--json", ...flags]).stdout);

inBrowser("learning", (visit) => {
  test.for([
    ["pmfa", "Cooling", 0.7],
    ["hopfield", "Gamma", 0.001],
  ] as const)(
    "%s plays, pauses and steps, and ends as the command does",
    async ([name, parameter, value]) => {
      const user = await visit({ reducedMotion: "reduce" });
      const { page } = user;
      const picture = () =>
        page.locator("canvas").evaluate((it: HTMLCanvasElement) => it.toDataURL());
      const saturation = async () => Number(await page.locator(".trace .value").last().innerText());
      const recorded = () => page.getByText(/^Step 0 of \d+$/).waitFor();
      await page.clock.install();
      await user.go("Learn");
      await user.select("Kind", name);
      await user.set(parameter, value);
      await recorded();
      const first = await picture();
      expect(await saturation()).toBeLessThan(0.1);

      await user.press("Step forward");
      await page.getByText(/^Step 1 of/).waitFor();
      await user.press("Step back");
      expect(await picture()).toBe(first);
      // The page's timers stand still from here, so that only the test moves time on.
      await page.clock.pauseAt(Date.now() + 3_600_000);
      await user.button("Play").click();
      await page.clock.runFor(1000);
      await page.getByText(/^Step [1-9]/).waitFor();
      await user.button("Pause").click();
      const paused = await page.locator(".step").innerText();
      await page.clock.runFor(5000);
      expect(await page.locator(".step").innerText()).toBe(paused);
      await user.button("Play").click();
      await page.clock.runFor(60_000);

      const { moves, repair } = solved(
        "--solver",
        name,
        "--set",
        `${parameter.toLowerCase()}=${value}`,
      );
      await page.getByText(`has ${moves.intercell.toLocaleString("en")} intercell moves`).waitFor();
      expect(await picture()).not.toBe(first);
      expect(await saturation()).toBeGreaterThan(0.5);
      const marked = await page.locator('[data-repaired="true"]').allInnerTexts();
      expect(marked.sort()).toEqual(repair.machines.sort());
      expect(await page.locator(".repair").count()).toBe(repair.moved);
      // Without a size penalty, the network overfills a cell.
      if (name === "hopfield") expect(repair.moved).toBeGreaterThan(0);
    },
  );

  test("the race draws every solver above the proved optimum", async () => {
    const user = await visit();
    const { page } = user;
    await user.go("Learn");
    await user.go("Race the solvers");
    await user.set("Seconds each", 0.2);
    await user.press("Your study");
    await user.button("Race again").waitFor();
    const optimum = solved().moves.intercell;
    expect(await page.locator(".bound text").textContent()).toBe(
      `Optimum: ${optimum.toLocaleString("en")}`,
    );
    expect(await page.locator(".lane").count()).toBe(5);
    for (const text of await page.locator("tbody td:nth-child(2)").allInnerTexts()) {
      expect(Number(text.replace(",", ""))).toBeGreaterThanOrEqual(optimum);
    }

    await user.set("Seconds each", 3600);
    await user.press("Stop the race");
    await user.button("Race again").waitFor();
  });
});
