import { textAt } from "../bytes/grid.js";
import { quote } from "../origin.js";
import { candidatesFor, chooseColumns, requireColumn } from "../table/choose-columns.js";
import { headerKey, headerWords } from "../table/match-header.js";
import type { Field, Table } from "../table/table.js";
import { type Names, readNames } from "../values/names.js";
import type { Numbers } from "../values/read-amounts.js";

/** The parts in each row of a bill of materials, by number; −1 for a blank. */
interface BomColumns {
  readonly parentAt: Numbers;
  readonly componentAt: Numbers;
  /** Whether a row only names a finished good. Any other row without a parent continues the one above. */
  isTop(row: number): boolean;
  readonly hasLevels: boolean;
}

/** A level as a number: 2, "..2" and "0..2" are all 2, and the outline number 1.4.2 is 3. */
function depthOf(text: string, isOutline: boolean): number {
  if (!/\d/.test(text)) return Number.NaN;
  return isOutline ? text.split(".").length : Number(text.replace(/^0?\.+|\.+$/g, ""));
}

/** In an indented list, a row's parent is the last row above it with a lower level. */
function parentsByLevel(
  table: Table,
  levels: Field,
  componentAt: Numbers,
  topAt?: Numbers,
): Numbers {
  const isOutline = levels.values.some((text) => /^[1-9]\d*\.[1-9]/.test(text));
  const parents = new Map<number, number>();
  const above: { depth: number; part: number }[] = [];
  for (const row of table.rows) {
    if (componentAt(row) < 0) continue;
    const text = textAt(levels, row);
    const depth = depthOf(text, isOutline);
    if (Number.isNaN(depth))
      table.fail(
        `${quote(text)} is no level. Give 0 for a finished good, 1 for its components, and so on.`,
        row,
        levels,
      );
    while (above.length > 0 && above[above.length - 1].depth >= depth) above.pop();
    const top = topAt?.(row) ?? -1;
    parents.set(row, above.at(-1)?.part ?? (top === componentAt(row) ? -1 : top));
    above.push({ depth, part: componentAt(row) });
  }
  table.notes.push(`Each part's parent was read from the levels in ${quote(levels.label)}.`);
  return (row) => parents.get(row) ?? -1;
}

/** Whether a column names each row's finished good and not its parent: there are several levels, yet no component is in it. */
function namesOnlyTops(
  table: Table,
  levels: Field,
  parentAt: Numbers,
  componentAt: Numbers,
): boolean {
  const rows = [...table.rows].filter(
    (row) => parentAt(row) >= 0 && parentAt(row) !== componentAt(row),
  );
  const components = new Set(rows.map(componentAt));
  const depths = new Set(rows.map((row) => depthOf(textAt(levels, row), false)));
  return depths.has(1) && depths.has(2) && !rows.some((row) => components.has(parentAt(row)));
}

/** Gives the columns of a bill of materials their roles, and reads those that name parts. */
export function readBomColumns(table: Table, parts: Names): BomColumns {
  const { roles, fields } = table;
  const levels = fields.find(({ header }) =>
    /\b(level|lvl|stufe|ebene|niveau|nivel|livello)\b/.test(headerWords(header)),
  );
  const [component] = candidatesFor(table, "component");
  const isIndented =
    levels && candidatesFor(table, "parent").every(({ field }) => field === component?.field);
  const isClear = isIndented || component?.loose === false;
  chooseColumns(table, isClear ? ["component", "parent"] : ["parent", "component"]);
  // Beside the quantities of Odoo's lines stands that of the parents which they make.
  if (fields.some(({ header }) => /^bomline.*(qty|quantity)$/.test(headerKey(header))))
    for (const field of fields)
      if (/^(productqty|quantity)$/.test(headerKey(field.header))) roles.base ??= field;
  chooseColumns(table, ["quantity", "base"]);

  const named = isIndented ? undefined : readNames(table, requireColumn(table, "parent"), parts);
  const components = requireColumn(table, "component");
  const componentAt = readNames(table, components, parts);
  const byLevel = levels && (!named || namesOnlyTops(table, levels, named, componentAt));
  const parentAt = byLevel ? parentsByLevel(table, levels, componentAt, named) : (named as Numbers);
  // Rows continue a parent that heads them, and not one that is given after each part.
  const continues = roles.parent !== undefined && roles.parent.index < components.index;
  const isTop = (row: number): boolean =>
    parentAt(row) < 0 && (levels && named ? !depthOf(textAt(levels, row), false) : !continues);
  return { parentAt, componentAt, isTop, hasLevels: levels !== undefined };
}
