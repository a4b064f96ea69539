import { plural } from "@cell/model/internal";
import { quote } from "../origin.js";
import type { Rows, Table } from "../table/table.js";
import { Names, readNames } from "../values/names.js";

/** The rows of one part, or of one order. */
export interface Group {
  readonly part: string;
  readonly order?: string;
  /** Under `split`, the name of the routing, where its part has several. */
  readonly routing?: string;
  /** It is another routing of the group before it. */
  readonly isAlternate?: boolean;
  /** In the file's order. */
  readonly rows: readonly number[];
}

/** "the part P7", or "the order 1001". */
export function nameOf({ part, order }: Group): string {
  return order === undefined ? `the part ${quote(part)}` : `the order ${quote(order)}`;
}

/** Whether a row names its part or its order, and so does not continue the row above. */
export function namesOwner({ roles }: Table, row: number): boolean {
  return Boolean(roles.part?.codes[row] || roles.order?.codes[row]);
}

/** Each order's part: the first that any of its rows names. */
function partsOfOrders(
  rows: Rows,
  orders: number,
  orderAt: (row: number) => number,
  partAt: (row: number) => number,
): Int32Array {
  const parts = new Int32Array(orders).fill(-1);
  for (const row of orders > 0 ? rows : []) {
    const order = orderAt(row);
    if (order >= 0 && parts[order] < 0) parts[order] = partAt(row);
  }
  return parts;
}

/** Gives each group its rows by a counting sort, which is quicker than growing every list at once. */
function fillGroups(groups: readonly { rows: number[] }[], rows: Rows, groupAt: Int32Array): void {
  const ends = new Int32Array(groups.length + 1);
  for (let place = 0; place < rows.length; place++) ends[groupAt[place] + 1]++;
  for (let group = 1; group < ends.length; group++) ends[group] += ends[group - 1];
  const sorted: number[] = new Array(rows.length).fill(0);
  for (let place = 0; place < rows.length; place++) sorted[ends[groupAt[place]]++] = rows[place];
  for (const [place, group] of groups.entries())
    group.rows = sorted.slice(ends[place - 1] ?? 0, ends[place]);
}

/** Gathers the rows by order, or else by part. A blank continues the row above. */
export function groupRows(table: Table): Group[] {
  const { roles, rows } = table;
  const [parts, orders] = [new Names(), new Names()];
  const partAt = readNames(table, roles.part, parts);
  const orderAt = readNames(table, roles.order, orders);
  const partOfOrder = partsOfOrders(rows, orders.list.length, orderAt, partAt);

  const groups: { part: string; order?: string; rows: number[] }[] = [];
  // A group's key is its part, or its order, or a further number where an order has several parts.
  const byKey = new Int32Array(parts.list.length + orders.list.length + rows.length).fill(-1);
  const furtherKeys = new Map<string, number>();
  const keyOf = (part: number, order: number): number => {
    if (order < 0) return part;
    if (part === partOfOrder[order]) return parts.list.length + order;
    const pair = `${order} ${part}`;
    const key = furtherKeys.get(pair) ?? parts.list.length + orders.list.length + furtherKeys.size;
    furtherKeys.set(pair, key);
    return key;
  };
  const groupAt = new Int32Array(rows.length);
  const continued: number[] = [];
  let [part, order, last, returns] = [-1, -1, -1, 0];
  for (let place = 0; place < rows.length; place++) {
    const row = rows[place];
    const ownPart = partAt(row);
    const ownOrder = orderAt(row);
    if (ownOrder >= 0) {
      if (ownPart >= 0) part = ownPart;
      else if (ownOrder !== order && partOfOrder[ownOrder] >= 0) part = partOfOrder[ownOrder];
      order = ownOrder;
      if (partOfOrder[order] < 0) partOfOrder[order] = part;
    } else if (ownPart >= 0) {
      if (ownPart !== part && partOfOrder.length > 0 && order >= 0) order = -1;
      part = ownPart;
    } else if (last < 0) {
      table.fail(
        `it is blank, with no row above to continue. Give the ${roles.part ? "part" : "order"}.`,
        row,
        roles.part ?? roles.order,
      );
    } else continued.push(row);

    const key = keyOf(part, order);
    if (byKey[key] < 0) {
      byKey[key] = groups.length;
      const name = part < 0 ? orders.list[order] : parts.list[part];
      groups.push(
        order < 0 ? { part: name, rows: [] } : { part: name, order: orders.list[order], rows: [] },
      );
    } else if (byKey[key] !== last) returns++;
    last = byKey[key];
    groupAt[place] = last;
  }
  fillGroups(groups, rows, groupAt);

  table.warnings.push(...parts.warnings("part"), ...orders.warnings("order"));
  if (furtherKeys.size > 0) {
    table.warnings.push(
      `Some orders have several parts, and each was read as a route of its own. To keep orders whole, pass ${table.flag("part", "")}.`,
    );
  }
  if (continued.length > 0) {
    const owner = roles.order ? "order" : "part";
    const message = `A blank ${owner} continues the one above, in ${plural(continued.length, "row")} (${table.listRows(continued)}).`;
    if (returns > 0)
      table.warnings.push(`${message} Check these, since the file is not sorted by ${owner}.`);
    else table.notes.push(message);
  }
  return groups;
}
