import type { SparseMatrix } from "@cell/model";
import type { SplitProblem } from "../search/problem.js";

/** Receives a set of nodes as bits, and its code. */
type Visitor = (set: number, code: number) => void;

function rowOf({ start, neighbour, weight }: SparseMatrix, node: number): number[] {
  const row = (values: ArrayLike<number>): number[] =>
    Array.from({ length: start[node + 1] - start[node] }, (_, at) => values[start[node] + at]);
  return [...row(neighbour), ...row(weight)];
}

/**
 * The sets of a few nodes. Nodes that nothing tells apart form a class, and a set takes the first
 * of a class that are left. A set's code counts its nodes in each class, the first class highest.
 */
export class Subsets {
  /** The node of each bit. */
  readonly nodes: number[];
  readonly all: number;
  /** The code of `all`, which is the highest. */
  readonly allCode: number;
  private readonly codes: number[] = [];
  /** For each bit, the bits of its class. */
  private readonly classes: number[] = [];
  private readonly apart: number[];
  private readonly together: number[];
  private readonly sizes: number[];

  constructor(
    private readonly problem: SplitProblem,
    present: readonly number[],
  ) {
    const { nodes, machinesOf, equipment, follows } = problem;
    const { sizes, apart, today } = nodes;
    const groups = new Map<string, number[]>();
    for (const node of present) {
      const key = JSON.stringify([
        machinesOf[node].map((it) => `${equipment.type[it]} ${equipment.capacity[it]}`),
        [sizes[node], rowOf(apart, node), follows[node], follows.includes(node) && node],
        today && [rowOf(today.machines, node), rowOf(today.costs, node), today.pins[node]],
      ]);
      if (!groups.get(key)?.push(node)) groups.set(key, [node]);
    }
    this.nodes = [...groups.values()].flat();
    this.all = 2 ** present.length - 1;
    let radix = 1;
    for (const group of [...groups.values()].reverse()) {
      this.codes.unshift(...group.map(() => radix));
      this.classes.unshift(...group.map(() => this.setOf((node) => group.includes(node))));
      radix *= group.length + 1;
    }
    this.allCode = radix - 1;
    this.sizes = this.nodes.map((node) => sizes[node]);
    this.apart = this.nodes.map((node) => {
      const others = apart.neighbour.subarray(apart.start[node], apart.start[node + 1]);
      return this.setOf((other) => others.includes(other));
    });
    this.together = this.nodes.map((node) =>
      this.setOf((other) => follows[other] === node || follows[node] === other),
    );
  }

  sizeOf(set: number): number {
    return this.sizes.reduce((total, size, bit) => total + ((set >> bit) & 1) * size, 0);
  }

  /** Visits each set that the rules allow as a cell, within `rest` and with its first node. */
  forEachCell(rest: number, visit: Visitor): void {
    const { minSize, maxSize } = this.problem.nodes;
    const { sizes, apart, together, codes, classes } = this;
    const grow = (
      bit: number,
      set: number,
      code: number,
      size: number,
      needs: number,
      open: number,
    ): void => {
      if (size > maxSize || apart[bit] & set) return;
      if (size >= minSize && (needs & ~set) === 0) visit(set, code);
      for (let left = open; left !== 0; ) {
        const next = 31 - Math.clz32(left & -left);
        const flag = 1 << next;
        grow(
          next,
          set | flag,
          code + codes[next],
          size + sizes[next],
          needs | together[next],
          left ^ flag,
        );
        left &= ~classes[next];
      }
    };
    const first = 31 - Math.clz32(rest & -rest);
    grow(first, 1 << first, codes[first], sizes[first], together[first], rest ^ (1 << first));
  }

  private setOf(holds: (node: number) => boolean): number {
    return this.nodes.reduce((set, node, bit) => (holds(node) ? set | (1 << bit) : set), 0);
  }
}
