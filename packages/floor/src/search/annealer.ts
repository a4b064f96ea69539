import type { Random } from "@cell/model";
import { sum } from "@cell/model/internal";
import { freeFloor, leastFloor, type Piece, type Rectangle, type Site } from "../site.js";
import { Changes, K } from "./changes.js";
import { Decoder } from "./decoder.js";
import { Travel } from "./travel.js";
import type { Tree } from "./tree.js";

/** The temperature and the penalties change this many times in a run. */
const ROUNDS = 512;
/** The work of drawing a change and taking it back. */
const CHANGE_WORK = 50;
/** The price of the plan's half perimeter, against that of a piece's flow. It gathers idle pieces. */
const COMPACTNESS = 0.01;

/** Evenly spaced quantiles of −ln u. Math.log may differ between engines, and so change a plan. */
const THRESHOLDS = new Float64Array(1024);
for (let rank = 1; rank < 1024; rank++) THRESHOLDS[rank] = THRESHOLDS[rank - 1] + 1 / (1024 - rank);

/** Simulated annealing of one tree. A piece may lack room on the way, at a price. */
export class Annealer {
  /** The travel of the best valid plan. */
  best = Infinity;
  private bestCost = Infinity;
  private readonly bestFields: Float64Array;
  private readonly travel: Travel;
  private readonly decoder: Decoder;
  private readonly changes: Changes;
  /** The mean flow of a piece, which times its side is the unit of temperature. */
  private readonly flow: number;
  private readonly side: number;
  private extent = 0;
  private tries = 0;
  private round = 0;
  private temperature: number;
  private readonly cooling: number;
  private short: number[] = [];

  constructor(
    site: Site,
    private readonly tree: Tree,
    private readonly random: Random,
    heat: number,
    strictness: number,
  ) {
    const pieces = site.groups.flatMap((group) => group.pieces);
    const working =
      site.flows.weight.length > 0 ? pieces.filter(({ point }) => point >= 0) : pieces;
    const count = Math.max(1, working.length);
    const needed = leastFloor(site.groups);
    this.flow = sum(site.flows.weight) / count || 1;
    this.side = Math.sqrt(working.reduce((all, { area }) => all + area, 0) / count);
    this.side = Math.max(this.side, Math.sqrt(needed) * 1e-3);
    this.temperature = heat * this.flow * this.side;
    // Nine square roots give the 512th root, and there are nearly as many rounds.
    this.cooling = K.t1 / heat;
    for (let root = 0; root < 9; root++) this.cooling = Math.sqrt(this.cooling);
    this.travel = new Travel(site);
    this.decoder = new Decoder(site, tree, this.travel);
    this.decoder.penalty.fill(strictness * K.pen * this.flow);
    this.changes = new Changes(tree, site.flows, random, freeFloor(site) > needed * 1.001);
    this.bestFields = tree.fields.slice();
    this.decodeAll();
    this.noteBest();
  }

  get work(): number {
    return this.decoder.work + this.travel.work + CHANGE_WORK * this.tries;
  }

  /** Cools to a share of the whole run, and then does so much work. */
  advance(progress: number, work: number): void {
    const { decoder, tree } = this;
    for (; this.round < progress * ROUNDS; this.round++) {
      this.temperature *= this.cooling;
      this.short = [];
      for (let node = 0; node < tree.size; node++) {
        const short = decoder.shortfall(node) > 0;
        if (short) this.short.push(node);
        const late = this.round > 0.8 * ROUNDS;
        decoder.penalty[node] = short
          ? decoder.penalty[node] * K.up
          : late
            ? decoder.penalty[node]
            : Math.max(decoder.penalty[node] * K.down, K.pen * this.flow);
      }
    }
    this.travel.total = this.travel.recount();
    for (const end = this.work + work; this.work < end; ) this.tryChange();
  }

  private tryChange(): void {
    const { tree, decoder, travel, random } = this;
    this.tries++;
    tree.begin();
    if (!this.changes.make(random.int(tree.size))) return;
    const allowed = this.temperature * THRESHOLDS[random.int(THRESHOLDS.length)];
    const price = decoder.try() + COMPACTNESS * this.flow * (decoder.extent - this.extent);
    const rise = travel.try();
    if (price + rise <= allowed) {
      decoder.keep();
      travel.keep(rise);
      this.extent = decoder.extent;
      this.noteBest();
    } else {
      tree.undo();
      travel.undo();
    }
  }

  private noteBest(): void {
    const cost = this.travel.total + COMPACTNESS * this.flow * this.extent;
    if (this.decoder.faults > 0 || cost >= this.bestCost - 1e-9 * cost) return;
    this.bestCost = cost;
    this.best = this.travel.total;
    this.bestFields.set(this.tree.fields);
  }

  private decodeAll(): void {
    this.tree.begin();
    this.tree.measureAll(0);
    this.decoder.try();
    this.decoder.keep();
    this.travel.keep(this.travel.try());
    this.extent = this.decoder.extent;
  }

  /** Goes back to the best valid plan, if there was one, and gives where each piece then stands. */
  finish(): Map<Piece, Rectangle> {
    if (this.best < Infinity) this.tree.fields.set(this.bestFields);
    this.decodeAll();
    const places = new Map<Piece, Rectangle>();
    for (const [node, piece] of this.tree.pieces.entries()) {
      if (piece) places.set(piece, this.decoder.rectangle(node));
    }
    return places;
  }
}
