import { readdirSync } from "node:fs";
import { hiddenCellsPlant } from "@cell/generate";
import { countMoves, placementOf } from "@cell/model";
import { expect, test } from "vitest";
import { cell, folderWith } from "./cell.js";

test.each(["paper", "hidden", "shop"])(
  "a %s plant pipes into solve, with the limits that it names",
  (kind) => {
    const { stdout, stderr } = cell(["generate", kind, "--machines", "14", "--parts", "30"]);
    const limits = /meant for (.*)\./.exec(stderr)?.[1].split(" ") ?? [];
    expect(limits).toContain("--max");
    const solved = cell(["solve", "-", "--json", "--solver", "pmfa", ...limits], { input: stdout });
    const { cells } = JSON.parse(solved.stdout);
    expect(cells.flatMap((it) => it.machines)).toHaveLength(14);
  },
);

test("one seed gives one file", () => {
  const [first, again, other] = ["5", "5", "6"].map(
    (seed) => cell(["generate", "--seed", seed]).stdout,
  );
  expect(first.trimEnd().split("\n")).toHaveLength(41);
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test("the files hold the library's plant and its hidden layout", () => {
  const cwd = folderWith();
  const flags = ["--machines", "30", "--max", "6", "--out", "plant.csv", "--layout", "hidden.csv"];
  expect(cell(["generate", "hidden", ...flags], { cwd })).toMatchObject({ status: 0, stdout: "" });
  const scored = cell(
    ["evaluate", "plant.csv", "--machines", "hidden.csv", "--max", "6", "--json"],
    { cwd },
  );
  const { plant, hidden } = hiddenCellsPlant({ machines: 30, max: 6 });
  expect(JSON.parse(scored.stdout)).toMatchObject({
    moves: countMoves(plant, placementOf(plant, hidden)),
    violations: [],
  });
});

test.each([
  ["--machines 1e9 --out a.csv", /from 2 to 50,000/],
  ["shop --parts 1e9", /to 1,000,000/],
  ["shop --delta 5", /--delta belongs to "cell generate paper"/],
  ["hidden --out a.csv --layout ./a.csv", /its own file/],
  ["hidden --layout a.csv --out a.xlsx", /must end in .csv/],
  ["castle", /paper, hidden, shop/],
])("generate %s is refused, and writes nothing", (args, message) => {
  const cwd = folderWith();
  const refusal = cell(["generate", ...args.split(" ")], { cwd });
  expect(refusal).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(readdirSync(cwd)).toEqual([]);
});
