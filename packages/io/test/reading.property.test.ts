import { summariseReading, writePlant } from "@cell/io";
import { createPlant, InputError } from "@cell/model";
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { type Content, flowsOf, read, workbook } from "./read.js";

type Rows = (string | number)[][];

const MACHINES = [
  "Saw",
  "CNC Mill",
  "Prüfung",
  "Lathe-1",
  "Lathe-2",
  "0041",
  "41",
  "__proto__",
  'Press 12"',
  "A&B",
];
const plants = fc
  .array(
    fc.record({
      demand: fc.oneof(
        fc.integer({ min: 1, max: 99_999 }),
        fc.integer({ min: 1, max: 9999 }).map((halves) => halves / 2),
      ),
      machines: fc.array(fc.constantFrom(...MACHINES), { minLength: 2, maxLength: 6 }),
    }),
    { minLength: 2, maxLength: 8 },
  )
  .map((routes) => routes.map((route, place) => ({ part: `00${place}7`, ...route })))
  .filter((routes) => routes.every(({ machines }) => new Set(machines).size > 1));

type Routes = typeof plants extends fc.Arbitrary<infer Value> ? Value : never;

const namesIn = (routes: Routes) => [...new Set(routes.flatMap(({ machines }) => machines))];
const operations = (routes: Routes) =>
  routes
    .flatMap(({ part, demand, machines }) =>
      machines.map((machine, step) => ({ part, demand, machine, step })),
    )
    .reverse();
const moves = (routes: Routes) =>
  routes.flatMap(({ demand, machines }) =>
    machines.slice(1).map((to, step) => ({ from: machines[step], to, demand })),
  );
const stepsOn = (machines: string[], name: string) =>
  machines.flatMap((machine, step) => (machine === name ? step + 1 : [])).join("/");

const SHAPES: Record<string, (routes: Routes) => Rows> = {
  routes: (routes) => [
    ["Part", "Demand", "Route"],
    ...routes.map(({ part, demand, machines }) => [part, demand, machines.join(" > ")]),
  ],
  "route-columns": (routes) => [
    ["Part", "Qty", ...[1, 2, 3, 4, 5, 6].map((step) => `Op ${step}`)],
    ...routes.map(({ part, demand, machines }) => [part, demand, ...machines]),
  ],
  operations: (routes) => [
    ["Item", "Op Seq", "Work Center", "Qty"],
    ...operations(routes).map(({ part, step, machine, demand }) => [
      part,
      80 + 10 * step,
      machine,
      demand,
    ]),
  ],
  log: (routes) => [
    ["Case", "Resource", "Start", "Qty"],
    ...operations(routes).map(({ part, step, machine, demand }) => [
      part,
      machine,
      `${step < 1 ? "31/3" : `${step}/4`}/2026 8:00`,
      demand,
    ]),
  ],
  matrix: (routes) => [
    ["Part", ...namesIn(routes), "Demand"],
    ...routes.map(({ part, demand, machines }) => [
      part,
      ...namesIn(routes).map((name) => stepsOn(machines, name)),
      demand,
    ]),
  ],
  "matrix, turned": (routes) => [
    ["Machine", ...routes.map(({ part }) => part)],
    ...namesIn(routes).map((name) => [
      name,
      ...routes.map(({ machines }) => stepsOn(machines, name)),
    ]),
    ["Demand", ...routes.map(({ demand }) => demand)],
  ],
  "from-to-list": (routes) => [
    ["From", "To", "Flow"],
    ...moves(routes).map(({ from, to, demand }) => [from, to, demand]),
  ],
  "from-to-chart": (routes) => [
    ["", ...namesIn(routes)],
    ...namesIn(routes).map((one) => [
      one,
      ...namesIn(routes).map((other) =>
        one === other
          ? "-"
          : moves(routes).reduce(
              (sum, { from, to, demand }) => sum + (from === one && to === other ? demand : 0),
              0,
            ),
      ),
    ]),
  ],
};

const styles = fc.record({
  container: fc.constantFrom("utf8", "utf16le", "latin1", "xlsx"),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
  quotes: fc.boolean(),
  title: fc.boolean(),
  gaps: fc.boolean(),
  indent: fc.boolean(),
});

function save(
  table: Rows,
  style: typeof styles extends fc.Arbitrary<infer Value> ? Value : never,
): Content {
  const spaced = table
    .flatMap((row) => (style.gaps ? [row, [""]] : [row]))
    .map((row) => (style.indent ? ["", ...row] : row));
  const rows = style.title ? [["Routings, plant 1"], [""], ...spaced] : spaced;
  if (style.container === "xlsx") return workbook({ name: "Data", rows });
  const spell = (cell: string | number) =>
    typeof cell === "number" && style.delimiter === ";" ? cell.toLocaleString("de") : cell;
  const text = Papa.unparse(
    rows.map((row) => row.map(spell)),
    style,
  );
  return Buffer.from(style.container === "utf16le" ? `\ufeff${text}` : text, style.container);
}

test.each(Object.keys(SHAPES))("a plant saved as %s reads back to the same flows", (shape) =>
  fc.assert(
    fc.asyncProperty(plants, styles, async (routes, style) => {
      const { plant, reading } = await read(save(SHAPES[shape](routes), style));
      expect(reading.shape).toBe(shape.split(",")[0]);
      expect(flowsOf(plant)).toEqual(flowsOf(createPlant({ routes })));
      expect(structuredClone(reading)).toEqual(reading);
    }),
  ),
);

test("a plant with any names survives JSON", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.string({ unit: "binary", minLength: 1 }), { minLength: 1 }),
      async (machines) => {
        const plant = createPlant({ routes: [{ part: machines[0], demand: 1, machines }] });
        expect((await read(writePlant(plant))).plant).toEqual(plant);
      },
    ),
  ));

/** Either a sound plant or our own error, and nothing that could upset a terminal. */
async function expectNoCrash(content: Content, options = {}) {
  const said = await read(content, options).then(
    async ({ plant, reading, warnings }) => {
      expect((await read(writePlant(plant))).plant).toEqual(plant);
      return [summariseReading(reading), ...reading.notes, ...warnings].join();
    },
    (error) => {
      if (!(error instanceof InputError)) throw error;
      return error.message;
    },
  );
  expect(said).not.toMatch(/\p{Cc}|undefined/u);
}

test("arbitrary bytes give a plant or our own error", () =>
  fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 300 }), (bytes) => expectNoCrash(bytes))));

test("so does a sound file with some bytes changed", () =>
  fc.assert(
    fc.asyncProperty(
      plants,
      styles,
      fc.constantFrom(...Object.values(SHAPES)),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 }),
      (routes, style, shape, edits) => {
        const bytes = Uint8Array.from(save(shape(routes), style) as Uint8Array);
        for (const [place, byte] of edits) bytes[place % bytes.length] = byte;
        return expectNoCrash(bytes);
      },
    ),
  ));

test("so does any table of likely words, as any of the three files", () => {
  const headers = fc.constantFrom(
    ..."part,order,machine,step,route,demand,batch,alternate,start,time,from,to,flow,size,pin,shared,Op 1,Op 2,A,B,".split(
      ",",
    ),
  );
  const cells = fc.constantFrom(
    ..."A|B|A > B|>|1|2|0|-1|1,5|1.000|-|x|Total|1/2/2026|8:00|\x1b|||".split("|"),
  );
  const table = fc.tuple(
    fc.array(headers, { minLength: 1, maxLength: 5 }),
    fc.array(fc.array(cells, { minLength: 3, maxLength: 5 }), { maxLength: 5 }),
  );
  const text = table.map(([header, rows]) =>
    Papa.unparse([header, ...rows.map((row) => row.slice(0, header.length))]),
  );
  const shape = fc.option(
    fc.constantFrom(...Object.keys(SHAPES).filter((name) => !name.includes(","))),
    { nil: undefined, freq: 2 },
  );
  return fc.assert(
    fc.asyncProperty(text, shape, fc.boolean(), async (content, forced, unordered) => {
      await expectNoCrash(content, { shape: forced, unordered });
      const further = { name: "further.csv", bytes: Buffer.from(content) };
      for (const kind of ["machines", "demand"])
        await expectNoCrash("part,route\nA,A B\nB,B 1\n", { [kind]: further });
    }),
  );
});
