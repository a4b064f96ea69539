import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { EXAMPLES } from "../../cli/test/cell.js";
import { inBrowser } from "./browser.js";

const WORKSHOP = readFileSync(`${EXAMPLES}/workshop.csv`, "utf8");
const STUDY = readFileSync(new URL("fixtures/study-v1.json", import.meta.url), "utf8");

inBrowser("files", (visit) => {
  test("a workbook becomes a downloaded report, workbook and CSV", async () => {
    const user = await visit();
    const rows = WORKSHOP.trim()
      .split("\n")
      .map((line) => line.split(","));
    await user.choose("Choose routings", "export.xlsx", await writeWorkbook(rows).toBuffer());
    await user.page.getByText(/Read export.xlsx as a routes table.*9 machines/).waitFor();
    await user.set("Largest cell", 5);
    await user.press("Solve");
    const finding = await user.page.locator(".finding h2").innerText();

    await user.go("Export");
    const report = await user.download(/^Report/);
    expect(report.name).toBe("export-cells.html");
    for (const part of [finding, "Press brake", "cell solve export.xlsx --max 5"]) {
      expect(String(report.bytes)).toContain(part);
    }
    expect((await user.download(/^Workbook/)).bytes.toString("latin1")).toMatch(
      /^PK.*workbook\.xml/s,
    );
    expect(String((await user.download(/^Diagram/)).bytes)).toContain("<svg");
    // The CSV is a machines table, which makes this layout today's.
    await user.choose("Choose machines", "today.csv", (await user.download(/^CSV/)).bytes);
    expect(await user.summary()).toContain("No machine moves");
  });

  test("a bad file is explained, loses nothing, and is mended by naming its columns", async () => {
    const user = await visit();
    const before = await user.summary();
    await user.choose("Choose machines", "sizes.csv", "machine,size\nBar saw,large\n");
    expect(await user.page.getByRole("alert").innerText()).toMatch(/sizes\.csv.*row 2.*"large"/s);
    expect(await user.page.locator('[data-file="machines"]').innerText()).toContain("not read");
    await user.press("Discard");

    await user.choose(
      "Choose routings",
      "odd.csv",
      "Foo,Bar,Baz\nA,10,Saw\nA,10,Mill\nB,20,Saw\nB,20,Drill\n",
    );
    const message = await user.page.getByRole("alert").innerText();
    expect(message).toContain("“Machine”");
    expect(message).not.toContain("--");
    expect(await user.summary()).toBe(before);
    await user.select("Machine", "Baz");
    await user.select("Part", "Foo");
    await user.page.getByText(/Read odd.csv .*3 machines, 2 parts, 2 moves/).waitFor();
    await user.select("Demand", "Bar");
    const { text, result } = await user.runCommand();
    expect(text).toContain("--column machine=Baz --column part=Foo");
    expect(result.moves).toEqual((await user.result()).moves);
    expect(result.moves.total).toBe(30);
  });

  test("tables are dropped and pasted, and the names in them stay text", async () => {
    const user = await visit();
    const { page } = user;
    const name = "<img src=x onerror=alert(1)> & 'Co'";
    await page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, `part\tstep\tmachine\nP1\t1\tSaw\nP1\t2\t${name}\nP2\t1\tSaw\nP2\t2\t</text><b>Mill\n`);
    await page.locator(".cell-cards").getByText(name).waitFor();
    await user.settled();

    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["part,demand\nP1,30\nP2,12\n"], "<i>demand.csv"));
      return transfer;
    });
    await page.locator('[data-file="demand"]').dispatchEvent("drop", { dataTransfer });
    await page.getByText("of 42 moves").waitFor();

    await user.button("Paste machines").click();
    await page.getByRole("dialog").getByRole("textbox").fill("machine\tcell\nSaw\t<u>Old\n");
    await user.press("Read");
    await page.locator(".cell-cards").getByRole("heading", { name: "<u>Old" }).waitFor();
    for (const view of ["Cells", "Today", "Data", "Export", "Learn"]) {
      await user.go(view);
      expect(
        await page
          .locator('main :is(img, u), main :is(b, i):text-matches("Mill|demand.csv")')
          .count(),
      ).toBe(0);
    }
    await page.locator(".heat-rows").getByText(name).waitFor();
  });

  test("a reload loses nothing, and a saved study opens elsewhere", async () => {
    const user = await visit();
    await user.choose("Choose routings", "mine.csv", WORKSHOP);
    await user.set("Largest cell", 4);
    await user.press("Pin Saw");
    await user.press("Solve around the pins");
    const before = await user.result();
    await user.page.reload();
    await user.page.locator(".picture svg").waitFor();
    expect(await user.result()).toEqual(before);
    const saved = await user.download("Save study");
    for (const _ of ["solve", "pin", "limit"]) await user.press("Undo");
    expect(await user.field("Largest cell").inputValue()).toBe("7");

    const other = await visit();
    await other.choose("Open study", saved.name, saved.bytes);
    expect(await other.result()).toEqual(before);
    expect(await other.button("Pin Saw").getAttribute("aria-pressed")).toBe("true");
    expect((await other.download("Save study")).bytes.length).toBe(saved.bytes.length);

    await other.choose("Open study", "next.json", STUDY.replace('"version": 1', '"version": 3'));
    expect(await other.page.getByRole("alert").innerText()).toContain("version 3");
    await other.choose("Open study", "odd.json", STUDY.replaceAll('"Lathe"', '"Ghost"'));
    expect(await other.page.getByRole("alert").innerText()).toContain("odd.json is damaged");
    expect(await other.result()).toEqual(before);
    await other.choose("Choose routings", "old.json", STUDY);
    await other.page.getByRole("link", { name: "workshop.csv" }).waitFor();
    expect((await other.result()).moves).toEqual(JSON.parse(STUDY).result.moves);
  });

  test("full storage is reported, and the work goes on", async () => {
    const user = await visit({
      before: () => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException("No room", "QuotaExceededError");
        };
      },
    });
    await user.press("Workshop");
    expect(await user.page.getByRole("alert").innerText()).toContain("storage is full");
    expect(JSON.parse(String((await user.download("Save study")).bytes)).result.status).toBe(
      "optimal",
    );
  });
});
