import { AXIS, LEAST, type Level, NEED, type Tree } from "./tree.js";

/** Arranges the members of a level in rows of about one width, the deepest first, as a start. */
export function arrangeInRows(tree: Tree, { root, start, members }: Level, width: number): void {
  const nodes = Array.from({ length: members }, (_, place) => start + place);
  for (const node of nodes) tree.measureAll(node);
  const depthOf = (node: number): number => {
    const area = tree.get(node, NEED);
    const square = Math.max(Math.sqrt(area), tree.get(node, LEAST + 1));
    return Math.min(square, area / tree.get(node, LEAST));
  };
  const rows: number[][] = [];
  let used = Infinity;
  for (const node of nodes.sort((one, other) => depthOf(other) - depthOf(one))) {
    const length = tree.get(node, NEED) / depthOf(node);
    if (used + length > width * (1 + 1e-9)) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(node);
    used += length;
  }

  let nextCut = start + members;
  const join = (parts: readonly number[], axis: number): number => {
    if (parts.length === 1) return parts[0];
    const [cut, half] = [nextCut++, parts.length >> 1];
    tree.set(cut, AXIS, axis);
    tree.attach(cut, 0, join(parts.slice(0, half), axis));
    tree.attach(cut, 1, join(parts.slice(half), axis));
    return cut;
  };
  const joined = rows.map((row) => join(row, 0));
  tree.attach(root, 0, join(joined, 1));
  tree.measureAll(root);
}
