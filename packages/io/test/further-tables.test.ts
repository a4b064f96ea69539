import { describe, expect, test } from "vitest";
import { file, read, refusal, routes, warnings } from "./read.js";

const PLANT = "part,demand,route\nP,5,Saw > Lathe 1 > =Oven\n";
const machines = (text: string) => ({ machines: file(text, "machines.csv") });
const demand = (text: string) => ({ demand: file(text, "demand.csv") });

describe("the machines table", () => {
  test("gives sizes, cells, pins and shared machines", async () => {
    const table =
      "Halle 2\nMaschine;Fläche (m²);Zelle;pin;shared\nSAW;2,5;Ost;'+1;nein\n'=Oven;;;;ja\nSumme;2,5;;;\n";
    expect((await read(PLANT, machines(table))).plant.machines).toEqual([
      { name: "Saw", size: 2.5, cell: "Ost", pin: "+1", shared: false },
      { name: "Lathe 1", size: 1, shared: false },
      { name: "=Oven", size: 1, shared: true },
    ]);
  });

  test("warns of cells whose names are much alike", async () => {
    expect(await warnings(PLANT, machines("machine,pin\nSaw,East\nLathe 1,East.\n"))).toContain(
      "different cells",
    );
  });

  test("may be one column of names", async () => {
    const { plant } = await read(PLANT, machines("Work Center\nBig Press\nSaw\n"));
    expect(plant.machines.at(-1)?.name).toBe("Big Press");
  });

  test("places a machine that no part visits, and suggests a name only for a slip", async () => {
    const options = machines("machine,size\nSwa,1\nLathe 2,1\n");
    expect((await read(PLANT, options)).plant.machines).toHaveLength(5);
    expect(await warnings(PLANT, options)).toMatch(
      /"Swa" and "Lathe 2"\. Is "Swa" meant to be "Saw"\?$/,
    );
  });

  test.each([
    ["machine,size\nSaw,2\nLathe 1,1\nsaw,3\n", /machines.csv, row 4, column "size".*row 2/],
    ["machine,pin,shared\nSaw,East,\nSaw,,yes\n", /row 2.*row 3/],
    ["machine,shared\nSaw,maybe\n", /"maybe" is neither/],
    ["machine,size\nSaw,large\n", /"large" is not a number/],
    ["thing,size\nPress,2\n", /--column machines.machine=/],
  ])("refuses %j", async (table, expected) => {
    const { message, details } = await refusal(PLANT, machines(table));
    expect(message).toMatch(expected);
    expect(details.file).toBe("machines");
  });
});

describe("the demand table", () => {
  const ROUTES = "part,route\n0041,A B\n0042,B C\n";

  test("counts the parts that are in one file only", async () => {
    const options = demand("Item,Forecast\n0041,7\n42,3\nX,1\n");
    expect(await routes(ROUTES, options)).toEqual(["0041 7: A > B", "0042 0: B > C"]);
    expect(await warnings(ROUTES, options)).toMatch(
      /lacks 1 part.*"42" is not "0042".*\n.*2 parts with no route/,
    );
    expect((await refusal(ROUTES, demand("part,demand\n41,7\n"))).message).toContain(
      "none of its parts",
    );
  });

  test("adds up periods and orders, and refuses other disagreement", async () => {
    expect((await routes(ROUTES, demand("part,month,qty\n0041,Jan,2\n0041,Feb,2\n")))[0]).toBe(
      "0041 4: A > B",
    );
    expect((await refusal(ROUTES, demand("part,qty\n0041,2\n0041,3\n"))).message).toMatch(
      /row 3.*row 2/,
    );
  });

  test("is shared among a part's orders", async () => {
    const orders = "order,part,qty,route\n1,P,1,A B\n2,P,3,A C\n3,Q,9,B C\n";
    expect(await routes(orders, demand("part,demand\nP,100\n"))).toEqual([
      "P 25: A > B",
      "P 75: A > C",
      "Q 9: B > C",
    ]);
  });

  test("follows the main file's override where it has that column", async () => {
    const options = { ...demand("F1,qty\nP,4\n"), columns: { part: "F1" } };
    expect(await routes("F1,route\nP,A B\n", options)).toEqual(["P 4: A > B"]);
  });
});
