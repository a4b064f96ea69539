import fc from "fast-check";
import { expect, test } from "vitest";
import { file, flowsOf, read } from "./read.js";

const PARTS = 6;
const part = fc.record({
  route: fc.option(
    fc.array(fc.constantFrom("Saw", "Mill", "Lathe", "Press"), { minLength: 2, maxLength: 3 }),
    { freq: 3 },
  ),
  demand: fc.nat(3),
  takes: fc.array(fc.nat(2), { minLength: PARTS, maxLength: PARTS }),
});

test("a bill of materials gives the moves of following each piece", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: PARTS, maxLength: PARTS }), async (parts) => {
      // A part takes only later ones, so there is no loop. The first two are always linked.
      parts = parts.map((one, at) =>
        at > 0 ? one : { ...one, route: ["Saw", "Mill"], takes: one.takes.with(1, 1) },
      );
      const componentsOf = (parent: number) =>
        parts[parent].takes.flatMap((quantity, other) =>
          other > parent && quantity > 0 ? [[other, quantity]] : [],
        );
      const expected: Record<string, number> = {};
      const make = (at: number, into?: string) => {
        const { route } = parts[at];
        const way = route ? [...route, ...(into ? [into] : [])] : [];
        for (const [step, to] of way.slice(1).entries()) {
          const move = `${way[step]} > ${to}`;
          if (way[step] !== to) expected[move] = (expected[move] ?? 0) + 1;
        }
        for (const [component, quantity] of componentsOf(at))
          for (let piece = 0; piece < quantity; piece++) make(component, route?.[0] ?? into);
      };
      for (const [at, { demand }] of parts.entries())
        for (let piece = 0; piece < demand; piece++) make(at);

      const table = (header: string, rows: string[]) => [header, ...rows].join("\n");
      const lines = parts.flatMap((_, at) =>
        componentsOf(at).map(([other, quantity]) => `P${at},P${other},${quantity}`),
      );
      const routes = parts.flatMap(({ route }, at) => (route ? `P${at},${route.join(" > ")}` : []));
      const { plant } = await read(table("part,route", routes), {
        demand: file(
          table(
            "part,demand",
            parts.map(({ demand }, at) => `P${at},${demand}`),
          ),
        ),
        bom: file(table("parent,component,quantity", lines.reverse())),
      });
      const found = flowsOf(plant);
      expect(Object.keys(found).sort()).toEqual(Object.keys(expected).sort());
      for (const [move, count] of Object.entries(expected))
        expect(found[move]).toBeCloseTo(count, 9);
    }),
  );
});
