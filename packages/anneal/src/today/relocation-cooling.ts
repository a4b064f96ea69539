import { createLayout, type Layout, type Problem } from "@cell/model";
import { isLighter, sum } from "@cell/model/internal";
import { Draft, type Relocations } from "@cell/repair/internal";
import { between } from "../support/portable-math.js";
import type { Tools } from "../support/tools.js";

/** The range of first temperatures, in mean flows of a node. */
const FIRST_TEMPERATURE = { least: 0.08, most: 0.4 };
/** The factor by which the temperature falls, and the share of the sweeps after which it is 0. */
const FALL = 0.15;
const QUENCH_FROM = 0.85;
/** After each sweep a price rises if its rules are broken, and otherwise falls. */
const PRICE_RISE = 1.1;
const PRICE_FALL = 0.9;

/**
 * One cooling that counts relocations, by Metropolis's rule for random moves and swaps. The rules of
 * the cells and the limits on relocation may be broken, each at a price that adapts.
 */
export class RelocationCooling {
  private readonly draft: Draft;
  private readonly relocations: Relocations;
  private temperature = 0;
  private faultPrice: number;
  private limitPrice: number;
  private tiePrice = 0;
  /** The flow gained and the faults added since the start. */
  private gain = 0;
  private fault = 0;
  private best: { gain: number; moved: number; spent: number; cellOf: Int32Array };

  /** `start` is valid, and the problem has `today`. */
  constructor(
    private readonly problem: Problem,
    start: Layout,
    private readonly tools: Tools,
  ) {
    this.draft = new Draft(problem, start.assignment);
    this.relocations = this.draft.relocations as Relocations;
    this.faultPrice = this.limitPrice = this.meanFlow() / 2;
    this.best = this.snapshot();
  }

  /** All work so far. */
  get work(): number {
    return this.draft.work + 300 * this.problem.nodeCount;
  }

  /** Gives the best valid layout that it meets. */
  run(sweeps: number): Layout {
    const { draft, problem, relocations } = this;
    const { random } = this.tools;
    const { least, most } = FIRST_TEMPERATURE;
    const first = this.meanFlow() * between(least, most, random.float());
    // A charge on each relocation offsets the many more ways to be away than at home.
    const charge = random.float() / 2;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const progress = sweep / sweeps / QUENCH_FROM;
      this.temperature = progress < 1 ? first * between(1, FALL, progress) : 0;
      this.tiePrice = charge * this.temperature + 1e-9 * first;
      draft.emptyCell();
      for (let turn = 0; turn < problem.nodeCount; turn++) this.propose();
      const adapted = (price: number, broken: boolean): number =>
        Math.min(Math.max(price * (broken ? PRICE_RISE : PRICE_FALL), first * FALL), first * 1e4);
      this.faultPrice = adapted(this.faultPrice, this.fault > 1e-9);
      this.limitPrice = adapted(this.limitPrice, relocations.excess() > 0);
      draft.work += 40 + 12 * problem.nodeCount;
    }
    return createLayout(problem, this.best.cellOf);
  }

  private propose(): void {
    const { draft, relocations, limitPrice, tiePrice } = this;
    const node = this.anyNode();
    const from = draft.cellOf[node];
    const to = this.anyTarget(node);
    if (to === from) return;
    const members = draft.members[to];
    const partner = members.length > 0 && this.below(2) ? members[this.below(members.length)] : -1;
    if (partner < 0 && !draft.keepsCount(node, to)) return;
    const fault = partner < 0 ? draft.moveFault(node, to) : draft.swapFault(node, partner);
    const gain = partner < 0 ? draft.moveGain(node, to) : draft.swapGain(node, partner);
    const after = relocations.costAfter(node, from, to, partner, limitPrice, tiePrice);
    const penalty = this.faultPrice * fault + (after - relocations.cost(limitPrice, tiePrice));
    if (penalty - gain > this.temperature * this.tools.noise.exponential()) return;
    if (partner < 0) draft.move(node, to);
    else draft.swap(node, partner);
    this.gain += gain;
    this.fault += fault;
    if (this.fault <= 1e-9 && this.isRecord() && draft.isValid()) this.best = this.snapshot();
  }

  /** Nodes that are away from today's cell are few, so they get a second and a third draw. */
  private anyNode(): number {
    const { cellOf } = this.draft;
    let node = this.below(cellOf.length);
    for (let draws = 1; draws < 3 && this.relocations.home[node] === cellOf[node]; draws++) {
      node = this.below(cellOf.length);
    }
    return node;
  }

  /** The node's cell of today, that of a neighbour, or any cell. */
  private anyTarget(node: number): number {
    const { cellOf, members } = this.draft;
    const { start, neighbour, weight } = this.problem.flows;
    const home = this.relocations.home[node];
    const degree = start[node + 1] - start[node];
    const kind = this.below(6);
    if (kind < 2 && home >= 0 && home !== cellOf[node]) return home;
    if (kind === 2 || degree === 0) return this.below(members.length);
    const one = start[node] + this.below(degree);
    const other = start[node] + this.below(degree);
    return cellOf[neighbour[weight[one] > weight[other] ? one : other]];
  }

  private isRecord(): boolean {
    const more = this.gain - this.best.gain;
    if (Math.abs(more) > 1e-13 * this.problem.totalFlow) return more > 0;
    return isLighter(this.relocations, this.best);
  }

  private snapshot(): typeof this.best {
    const { moved, spent } = this.relocations;
    return { gain: this.gain, moved, spent, cellOf: this.draft.cellOf.slice() };
  }

  private meanFlow(): number {
    return sum(this.problem.flows.weight) / this.problem.nodeCount || 1;
  }

  private below(count: number): number {
    return (((this.tools.noise.bits() >>> 8) * count) / 2 ** 24) | 0;
  }
}
