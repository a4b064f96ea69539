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
