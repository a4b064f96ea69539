import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cell, folderWith } from "./cell.js";

const EXPORT =
  "Werk 1\n\nMaterial;Vorgang;Arbeitsplatz;Menge;Text\n0041;0020;Drehen;1.250,5;\n0041;0010;Sägen;1.250,5;\nSumme;;;2.501,0;\n";

test("shows how a file was read", () => {
  const cwd = folderWith({ "export.csv": EXPORT });
  const { status, stdout } = cell(["inspect", "export.csv"], { cwd });
  expect(status).toBe(0);
  for (const words of [
    "semicolons",
    'column "Arbeitsplatz"',
    "1 row: totals (6)",
    "0041, demand 1,250.5: Sägen > Drehen",
  ]) {
    expect(stdout).toContain(words);
  }
  expect(stdout).not.toMatch(/.{81}/);
});

test("writes a plant that reads back the same, and never over its input", () => {
  const cwd = folderWith({ "export.csv": EXPORT });
  const first = JSON.parse(
    cell(["inspect", "export.csv", "--json", "--out", "plant.json"], { cwd }).stdout,
  );
  expect(first).toMatchObject({
    version: 1,
    shape: "operations",
    heaviestFlows: [{ from: "Sägen", to: "Drehen", flow: 1250.5 }],
  });
  const second = JSON.parse(cell(["inspect", "plant.json", "--json"], { cwd }).stdout);
  expect(second).toMatchObject({ shape: "json", counts: first.counts, routes: first.routes });
  expect(cell(["inspect", "plant.json", "--out", "plant.json"], { cwd }).status).toBe(2);
});

test("sends each --column to its file", () => {
  const cwd = folderWith({
    "a.csv": "F1,F2\nP,A B\n",
    "m.csv": "G1,G2\nA,3\n",
    "d.csv": "F1,H2\nP,7\n",
  });
  const columns = ["part=F1", "route=F2", "machines.machine=G1", "size=G2", "demand=H2"].flatMap(
    (one) => ["--column", one],
  );
  cell(
    ["inspect", "a.csv", "--machines", "m.csv", "--demand", "d.csv", ...columns, "--out", "p.json"],
    { cwd },
  );
  const { machines, routes } = JSON.parse(readFileSync(join(cwd, "p.json"), "utf8"));
  expect([machines[0].size, routes[0].demand]).toEqual([3, 7]);
});

test("reads back the machines table that solve writes", () => {
  const cwd = folderWith({
    "a.csv": "part,demand,route\nP,5,=1+1 > 'quoted > Total > 0041 > -x\n",
    "m.csv": "machine,size,pin,shared\n0041,1.125,@home,\n-x,,,yes\n",
  });
  const solved = cell(
    [
      "solve",
      "a.csv",
      "--machines",
      "m.csv",
      "--max",
      "2.5",
      "--solver",
      "tabu",
      "--json",
      "--out",
      "cells.csv",
    ],
    { cwd },
  );
  cell(["inspect", "a.csv", "--machines", "cells.csv", "--out", "p.json"], { cwd });
  const { cells } = JSON.parse(solved.stdout);
  const cellOf = (name: string) => cells.find((one) => one.machines.includes(name)).name;
  expect(JSON.parse(readFileSync(join(cwd, "p.json"), "utf8")).machines).toEqual([
    ...["=1+1", "'quoted", "Total"].map((name) => ({
      name,
      size: 1,
      shared: false,
      cell: cellOf(name),
    })),
    { name: "0041", size: 1.125, shared: false, pin: "@home", cell: "@home" },
    { name: "-x", size: 1, shared: true },
  ]);
});

test.each([
  [["--shape", "round"], "from-to-chart"],
  [["--column", "colour=Text"], "alternate"],
  [["--column", "size=Text"], "--machines"],
  [["--column", "Text"], "machine=Work Center"],
  [["--encoding", "klingon"], "windows-1250"],
  [["--machines", "-"], "standard input"],
])("refuses %j", (flags, remedy) => {
  const { status, stderr } = cell(["inspect", "-", ...flags], { input: EXPORT });
  expect([status, stderr]).toEqual([2, expect.stringContaining(remedy)]);
});

test("reads several files with their own headers, and a bill of materials", () => {
  const cwd = folderWith({
    "a.csv": "part,step,Spot,demand\nPump,1,Press,10\nPump,2,Test,10\n",
    "b.csv": "part,step,Ort,demand\nShaft,1,Saw,0\nShaft,2,Lathe,0\nPin,1,Saw,5\nPin,2,Lathe,5\n",
    "bom.csv": "Top,component,quantity\nPump,Shaft,2\n",
  });
  const columns = ["machine=Spot", "machine=Ort", "parent=Top"].flatMap((one) => ["--column", one]);
  const { stdout } = cell(["inspect", "a.csv", "b.csv", "--bom", "bom.csv", ...columns], { cwd });
  expect(stdout).toMatch(/"Spot".*b\.csv.*"Ort".*\(bill of materials\).*20 +Lathe > Press/s);
});

test("reads the new columns only when asked, and names the rows of machines that overlap", () => {
  const cwd = folderWith({
    "r.csv": "part,demand,route\nP,1,Saw > Mill > Lathe\n",
    "m.csv": "machine,size,shared,x,y,count\nSaw,16,yes,3,3,\nMill,16,yes,4,4,\nLathe,2,,,,3\n",
  });
  const run = (...flags: string[]) => cell([...flags, "r.csv", "--machines", "m.csv"], { cwd });
  const version = () => JSON.parse(readFileSync(join(cwd, "p.json"), "utf8")).version;
  expect(run("inspect", "--out", "p.json").stdout).toContain("only --split reads");
  expect(version()).toBe(1);
  expect(run("inspect", "--all", "--out", "p.json").stdout).toContain("Lathe: size 2, count 3");
  expect(version()).toBe(2);
  const { status, stderr } = run("solve", "--hall", "20x20");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/m\.csv, row 2.*m\.csv, row 3/s)]);
});
