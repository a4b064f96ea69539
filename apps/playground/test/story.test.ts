import { expect, test } from "vitest";
import { inBrowser } from "./browser.js";

const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const MACHINES =
  "machine,count,cell,size,price,x,y\nSaw,2,East,4,,2,2\nLathe,1,West,4,9,10,2\nMill,1,West,4,,10,6\n";

inBrowser("the engineer's questions", (visit) => {
  test("several files and a bill of materials make one plant, and a doubt is shown", async () => {
    const user = await visit();
    const chooser = user.page.waitForEvent("filechooser");
    await user.button("Choose routings").click();
    await (await chooser).setFiles([
      file("pumps.csv", "part,demand,route\nPump,10,Bench > Test\n"),
      file("shafts.csv", "part,demand,route\nShaft,0,Saw > Lathe\n"),
    ]);
    await user.settled();
    await user.choose(
      "Choose bill of materials",
      "bom.csv",
      "parent,component,quantity\nPump,Shaft,2\n",
    );
    // 10 pumps move once, and 20 shafts move twice.
    expect((await user.result()).moves.total).toBe(50);
    const { text, result } = await user.runCommand();
    expect([text, result.moves.total]).toEqual([
      expect.stringContaining("shafts.csv --bom bom.csv"),
      50,
    ]);

    const slip =
      "part,step,machine,demand\nShaft,1,Saw,5\nShaft,2,Lathe,5\nShaft.,3,Mill,5\nShaft.,4,Drill,5\n";
    await user.press("Remove bill of materials");
    await user.choose("Choose routings", "slip.csv", slip);
    expect(await user.summary()).toMatch(/Optimal as read[\s\S]*Check the input/);
  });

  test("the slider limits the machines that move", async () => {
    const user = await visit();
    await user.field("Machines to move").fill("2");
    await user.settled();
    const { current, status, moves } = await user.result();
    expect([current.relocations.length, status]).toEqual([2, "optimal"]);
    expect((await user.runCommand()).result.moves).toEqual(moves);
  });

  test("like machines are divided, moved by hand, placed in a hall and saved", async () => {
    const user = await visit();
    await user.choose(
      "Choose routings",
      "in.csv",
      "part,demand,route\nP,6,Saw > Lathe\nQ,5,Saw > Mill\n",
    );
    await user.choose("Choose machines", "machines.csv", MACHINES);
    await user.set("Largest cell", 8);
    await user.go("Load");
    await user.tick("Divide like machines among the cells");
    expect(await user.figure("Intercell moves")).toBe(0);
    await user.page
      .getByRole("region", { name: "Load against capacity" })
      .locator("text", { hasText: "Saw" })
      .first()
      .waitFor();

    await user.go("Floor");
    await user.set("Hall width", 12);
    await user.set("Hall depth", 8);
    await user.press("Draw the plan");
    expect(String((await user.download("DXF")).bytes)).toContain("Saw #2");
    const { floor } = await user.result();
    expect((await user.runCommand()).result.floor).toEqual(floor);
    const saved = await user.download("Save study");
    expect(JSON.parse(String(saved.bytes))).toMatchObject({ version: 2, result: { floor } });

    await user.machine("Mill").click();
    await user.page.locator(".cell.outside .offer").click();
    await user.settled();
    expect(await user.figure("Intercell moves")).toBe(5);
    await user.choose("Open study", saved.name, saved.bytes);
    expect((await user.result()).floor).toEqual(floor);
  });
});
