import { readFileSync } from "node:fs";
import { InputError } from "@cell/model";
import { expect, test } from "vitest";
import { EMPTY_STUDY } from "../src/study/study.js";
import { readStudy, writeStudy } from "../src/study/study-file.js";

// Written by the first release. It must always open, so it is never written again.
const V1 = readFileSync(new URL("fixtures/study-v1.json", import.meta.url), "utf8");

test("a study of version 1 opens whole", async () => {
  const study = await readStudy("old.json", V1);
  expect(await study.files.plant?.blob.text()).toContain("Shaft,120,Saw > Lathe > Mill > Grinder");
  expect(study.files.machines?.options).toEqual({ columns: { cell: "Area" } });
  expect(study.pins).toEqual([{ machine: "Saw", cell: "North" }]);
  expect(study.settings).toMatchObject({
    rules: { max: 5, apart: [["Laser", "Grinder"]] },
    seed: 3,
  });
  expect(study.result?.status).toBe("optimal");
  expect(study.curve.map(({ max }) => max)).toEqual([3, 5]);
  expect(JSON.parse(await writeStudy(study))).toMatchObject(JSON.parse(V1));
});

test("a study of version 2 opens whole", async () => {
  const saved = readFileSync(new URL("fixtures/study-v2.json", import.meta.url), "utf8");
  const study = await readStudy("old.json", saved);
  expect(study.settings).toMatchObject({ rules: { split: true }, hall: { width: 12, depth: 8 } });
  expect(study.result?.floor?.machines).toHaveLength(4);
  expect(JSON.parse(await writeStudy(study))).toMatchObject(JSON.parse(saved));
});

test.for([0, 1, 2, 8193, 6_000_000])(
  "a file of %i bytes comes back byte for byte",
  async (size) => {
    const bytes = Buffer.alloc(size).map((_, at) => at * 7);
    const plant = { name: "a.xlsx", blob: new Blob([bytes]), options: {} };
    const text = await writeStudy({ ...EMPTY_STUDY, files: { ...EMPTY_STUDY.files, plant } });
    const back = await (await readStudy("a.json", text)).files.plant?.blob.arrayBuffer();
    expect(Buffer.from(back ?? []).equals(bytes)).toBe(true);
  },
);

test.for([
  ["a table", "part,route\n", "is no saved study"],
  ["null", "null", "is no saved study"],
  ["a result", JSON.stringify(JSON.parse(V1).result), "is no saved study"],
  [
    "a later version",
    V1.replace('"version": 1', '"version": 3'),
    "of version 3, and this playground opens versions 1 to 2",
  ],
  ["an unknown rule", V1.replace('"max": 5', '"max": 5, "aprt": []'), "settings.rules.aprt"],
  ["half a study", V1.slice(0, 900), "cut short"],
  ["a wrong type", V1.replace('"seed": 3', '"seed": "3"'), "damaged at settings.seed"],
  ["a broken file", V1.replace('"base64": "', '"base64": "!!!!'), "damaged at files.plant.base64"],
  ["a broken result", V1.replace('"status": "optimal"', '"status": 1'), "status"],
])("%s is refused, with the reason", async ([, text, reason]) => {
  const opening = readStudy("x.json", text);
  await expect(opening).rejects.toThrow(InputError);
  await expect(opening).rejects.toThrow(reason);
});
