import { type ReadOptions, readPlant, summariseReading, writePlant } from "@cell/io";
import { describe, expect, test } from "vitest";
import { type Content, file, flowsOf, read, workbook } from "./read.js";

const readAll = (contents: Content[], options?: ReadOptions) =>
  readPlant(
    contents.map((content, place) => file(content, `${"abcd"[place]}.csv`)),
    options,
  );
const flows = async (contents: Content[], options?: ReadOptions) =>
  flowsOf((await readAll(contents, options)).plant);
const AXLE = "part,demand,route\nAxle,5,Saw > Lathe";

describe("several files", () => {
  test("make one plant, whatever their shapes and spellings", async () => {
    const gear = "Teil;Vorgang;Arbeitsplatz;Menge\nGear;1;SAW;2\nGear;2;Hobber;2\nGear;3;Furnace;2";
    const { plant, reading, doubts } = await readAll([AXLE, gear, "from,to,flow\nLathe,Furnace,7"]);
    expect(flowsOf(plant)).toEqual({
      "Saw > Lathe": 5,
      "Saw > Hobber": 2,
      "Hobber > Furnace": 2,
      "Lathe > Furnace": 7,
    });
    expect(summariseReading(reading)).toMatch(
      /a.csv as a routes table, b.csv as one row .* and c.csv as a from-to list: 4 machines/,
    );
    expect(doubts).toBeUndefined();
  });

  test("a route that is in two counts once, and routes that differ raise a doubt", async () => {
    const again = await readAll([AXLE, `${AXLE}\nPin,1,Saw > Mill`]);
    expect(flowsOf(again.plant)).toEqual({ "Saw > Lathe": 5, "Saw > Mill": 1 });
    expect(again.warnings).toEqual([expect.stringContaining('1 part: "Axle" in a.csv and b.csv')]);
    const other = await readAll([AXLE, "part,demand,route\naxle,3,Saw > Mill"]);
    expect(flowsOf(other.plant)).toEqual({ "Saw > Lathe": 5, "Saw > Mill": 3 });
    expect(other.doubts).toEqual([expect.stringContaining("Both were kept")]);
    const chart = "from,to,flow\nA,B,7";
    expect(await flows([chart, chart])).toEqual({ "A > B": 7 });
  });

  test("a file without demand among others raises a doubt", async () => {
    const { doubts } = await readAll([AXLE, "part,route\nPin,Saw > Mill"]);
    expect(doubts).toEqual([expect.stringContaining("b.csv had no demand column")]);
  });

  test("a named column applies to the files that have it", async () => {
    const [one, other] = ["part,step,Spot\nP,1,A\nP,2,B", "part,step,Ort\nQ,1,B\nQ,2,C"];
    const columns = { machine: "Spot" };
    expect(await flows([AXLE, one], { columns })).toEqual({ "Saw > Lathe": 5, "A > B": 1 });
    expect(await flows([one, other], { columns, otherColumns: [{ machine: "Ort" }] })).toEqual({
      "A > B": 1,
      "B > C": 1,
    });
    await expect(readAll([AXLE, `${AXLE}\n`], { columns })).rejects.toThrow('column "Spot"');
  });

  test("a file's own overrides win", async () => {
    const own = { ...file("part,route\nP,A 1+B 2"), routeSeparator: "+" };
    const { plant } = await readPlant([own, file("part,route\nQ,C-1/D-2")], {
      routeSeparator: "/",
    });
    expect(flowsOf(plant)).toEqual({ "A 1 > B 2": 1, "C-1 > D-2": 1 });
  });

  test("times in one file only cannot be added up", async () => {
    const timed = "part,step,machine,demand,hours\nP,1,Saw,1,2\nP,2,Mill,1,3";
    await expect(readAll([timed, AXLE], { split: true })).rejects.toThrow("b.csv: it has no times");
    const columns = { hours: "", run: "", setup: "", end: "" };
    expect(await flows([timed, AXLE], { split: true, columns })).toEqual({
      "Saw > Mill": 1,
      "Saw > Lathe": 5,
    });
  });

  test("saved plants must agree on a machine", async () => {
    const sized = async (size: number) =>
      writePlant((await read(AXLE, { machines: file(`machine,size\nSaw,${size}`) })).plant);
    expect((await readAll([AXLE, await sized(3)])).plant.machines[0].size).toBe(3);
    await expect(readAll([await sized(2), await sized(3)])).rejects.toThrow(
      'size of "Saw" is 3, but 2',
    );
  });
});

describe("a further table among the files", () => {
  const ROUTES = "part,route\nPump,Press > Test\nShaft,Saw > Lathe";
  const TABLES = [
    "machine,size,count,x,y\nSaw,2,1,3,4\nLathe,1,2,2,1",
    "part,demand\nPump,10",
    "parent,component,quantity\nPump,Shaft,2",
  ];
  const FLOWS = { "Press > Test": 10, "Saw > Lathe": 20, "Lathe > Press": 20 };

  test("is used as what it is, with a word", async () => {
    const { plant, warnings } = await readAll([...TABLES, ROUTES]);
    expect([flowsOf(plant), plant.machines[2].size]).toEqual([FLOWS, 2]);
    expect(warnings.map((text) => /--\w+/.exec(text)?.[0])).toEqual([
      "--machines",
      "--demand",
      "--bom",
    ]);
  });

  test("may be a sheet", async () => {
    const sheets = [...TABLES, ROUTES, "Exported on Monday\nby planning"].map((text, place) => ({
      name: `S${place}`,
      rows: text.split("\n").map((line) => line.split(",")),
    }));
    const book = workbook(...sheets);
    const { plant, warnings } = await read(book, { allSheets: true });
    expect(flowsOf(plant)).toEqual(FLOWS);
    expect(warnings.join()).toContain('"S4") holds no known table');
    expect(flowsOf((await read(book, { demand: file(book), bom: file(book) })).plant)).toEqual(
      FLOWS,
    );
  });

  test("is refused alone, or as the second of its kind", async () => {
    await expect(read(TABLES[2])).rejects.toThrow("after --bom");
    await expect(readAll(TABLES)).rejects.toThrow("holds routings");
    await expect(
      readAll([ROUTES, TABLES[1]], { demand: file("part,qty\nPump,1") }),
    ).rejects.toThrow("after --demand");
  });

  test("a matrix is none, whatever its machines are called", async () => {
    const matrix = "part,demand,X,Y,Assembly\nP,4,1,2,3\nQ,1,,1,2";
    expect(await flows([AXLE, matrix])).toMatchObject({ "X > Y": 4, "Y > Assembly": 5 });
  });
});
