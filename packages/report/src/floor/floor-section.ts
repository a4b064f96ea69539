import type { Plant, Result } from "@cell/model";
import { formatNumber } from "@cell/model/internal";
import { markup } from "../markup.js";
import { list, note, type Section } from "../page/blocks.js";
import { svg } from "../picture.js";
import type { Study } from "../study.js";
import { shareOf, type Table, tableOf } from "../tables/table.js";
import { PALETTES } from "../theme.js";
import { drawFloors, FRESH_PLAN } from "./floor-picture.js";
import { distanceOf, floorsOf, type Link } from "./floors.js";

/** The rows shown of each table. The workbook has the rest. */
const RANKED = 10;
/** Wider floors would be too small to read side by side on the page. */
const WIDEST_BESIDE = 720;

/** For today's floor and then the plan: the flows, from the one that travels most. */
export function travelTables(given: Plant, result: Result): Table[] {
  const floors = floorsOf(given, result);
  return floors.map((floor) => {
    const rival = floors.find((other) => other !== floor);
    // Under `split` the flows themselves change, so the two floors cannot be compared row by row.
    const there = new Map(result.routing ? [] : rival?.stands.map((one) => [one.name, one]));
    const distanceThere = ({ one, other }: Link): number | null => {
      const [from, to] = [there.get(one.name), there.get(other.name)];
      return from && to ? distanceOf(from, to) : null;
    };
    const travelOf = ({ moves, distance }: Link): number => moves * distance;
    return tableOf(floor.today ? "Travel today" : "Travel in the floor plan", floor.links, [
      { header: "Between", value: ({ one }) => one.name },
      { header: "And", value: ({ other }) => other.name },
      { header: "Moves", value: ({ moves }) => moves, adds: true },
      { header: "Distance", value: ({ distance }) => distance },
      { header: "Travel", value: travelOf, adds: true, bar: "crossing" },
      { header: "Share", value: (link) => shareOf(travelOf(link), floor.travel), adds: true },
      there.size > 0 && {
        header: floor.today ? "Distance in the plan" : "Distance today",
        value: distanceThere,
      },
    ]);
  });
}

/** The floor's part of the page; false where there are neither positions nor a plan. */
export function floorSection({ given, result }: Study): Section | false {
  if (floorsOf(given, result).length === 0) return false;
  const { panels, legend } = drawFloors(given, result, "light");
  const drawn = panels.map((one) => markup`<div>${svg(one, one.label, PALETTES.light, 2)}</div>`);
  const beside = panels.every(({ width }) => width <= WIDEST_BESIDE);
  const keys = svg(legend(680), "Legend", PALETTES.light, 2);
  const { floor } = result;
  const limits =
    floor &&
    ` ${floor.hall.aisle > 0 ? `Aisles are at least ${formatNumber(floor.hall.aisle)} wide` : "No room is kept for aisles"}, and a machine without a shape of its own is at most ${formatNumber(floor.hall.aspect)} times as long as it is wide. The machines of a cell may touch, so their sizes must include the room to work at them.`;
  return {
    title: "Floor",
    body: [
      floor && markup`<p>${FRESH_PLAN}</p>`,
      note([
        "Travel is the moves times the distance between the machines' centres, measured parallel to the walls.",
        limits,
      ]),
      markup`<figure>${beside ? markup`<div class="panels">${drawn}</div>` : drawn}${keys}</figure>`,
      travelTables(given, result).map(
        (table) =>
          table.length > 0 && [
            markup`<h3>${table.title}: the flows that travel most</h3>`,
            list(table, RANKED),
          ],
      ),
    ],
  };
}
