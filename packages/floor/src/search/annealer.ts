import type { Random } from "@cell/model";
import { sum } from "@cell/model/internal";
import { areaOfPieces, leastFloor, type Places, type Site } from "../site.js";
import { Changes } from "./changes.js";
import { Decoder } from "./decoder.js";
import { Travel } from "./travel.js";
import type { Tree } from "./tree.js";

// Temperatures are in units of a piece's mean flow times its side, and penalties of its mean flow.

/** Cooling takes 2⁹ rounds, so that nine square roots give the factor of one. */
const COOLING_ROUNDS = 512;
/** The first temperature, and the one at which the order of the pieces has settled. */
const [HOT, SETTLED] = [0.6, 0.04];
/** After that, some rounds of quick cooling settle the details. */
const [LAST_ROUNDS, QUICK_COOLING] = [80, 0.95];
/** Pads, shapes and alignments change at this share of the temperature, or they would blur the plan. */
const ADJUSTING = 0.02;
/** In each round a node's penalty rises if it lacks room, and otherwise falls towards the least. */
const [LEAST_PENALTY, RISE, FALL] = [1.5, 1.12, 0.97];
/** No saving pays for a lack of room at this price. */
const STRICT_PENALTY = 1e9;
/** The price of the plan's half perimeter, which keeps idle pieces from drifting away. */
const COMPACTNESS = 0.01;
/** The work of drawing a change and taking it back. */
const CHANGE_WORK = 50;

/** Evenly spaced quantiles of −ln u. Math.log may differ between engines, and so change a plan. */
const THRESHOLDS = new Float64Array(1024);
for (let rank = 1; rank < 1024; rank++) THRESHOLDS[rank] = THRESHOLDS[rank - 1] + 1 / (1024 - rank);

/** Simulated annealing of one tree. A piece may lack room on the way, at a price. */
export class Annealer {
  /** The travel of the best valid plan. */
  shortest = Infinity;
  private best = Infinity;
  private readonly bestFields: Float64Array;
  private readonly travel: Travel;
  private readonly decoder: Decoder;
  private readonly changes: Changes;
  private readonly flow: number;
  private readonly side: number;
  private readonly cooling: number;
  private readonly leastPenalty: number;
  private temperature: number;
  private extent = 0;
  /** The sum of the penalties. */
  private owed = 0;
  /** The work outside the decoder and the travel. */
  private ownWork = 0;
  private round = 0;

  /** @param strict - whether a valid plan is to stay valid, which is safer and searches less well. */
  constructor(
    site: Site,
    private readonly tree: Tree,
    private readonly random: Random,
    strict = false,
  ) {
    const pieces = site.groups.flatMap((group) => group.pieces);
    const busy = pieces.filter(({ point }) => point >= 0);
    const working = busy.length > 0 ? busy : pieces;
    const needed = leastFloor(site.groups);
    this.flow = sum(site.flows.weight) / working.length || 1;
    this.side = Math.sqrt(Math.max(areaOfPieces(working) / working.length, needed * 1e-6));
    this.temperature = HOT * this.flow * this.side;
    this.cooling = SETTLED / HOT;
    for (let rounds = 1; rounds < COOLING_ROUNDS; rounds *= 2)
      this.cooling = Math.sqrt(this.cooling);
    this.travel = new Travel(site);
    this.decoder = new Decoder(site, tree, this.travel);
    this.leastPenalty = (strict ? STRICT_PENALTY : LEAST_PENALTY) * this.flow;
    this.decoder.penalty.fill(this.leastPenalty);
    this.changes = new Changes(tree, site, random);
    this.bestFields = new Float64Array(tree.fields.length);
    this.decodeAll();
    this.noteBest();
  }

  /** It has met a plan in which nothing lacks room. */
  get found(): boolean {
    return this.best < Infinity;
  }

  get work(): number {
    return this.decoder.work + this.travel.work + this.ownWork;
  }

  /** Cools to a share of the whole run, and then does so much work. */
  advance(progress: number, work: number): void {
    const { decoder } = this;
    const { penalty } = decoder;
    for (; this.round < progress * (COOLING_ROUNDS + LAST_ROUNDS); this.round++) {
      const late = this.round >= COOLING_ROUNDS;
      this.temperature *= late ? QUICK_COOLING : this.cooling;
      this.owed = 0;
      for (let node = 0; node < penalty.length; node++) {
        if (decoder.shortfall(node) > 0) penalty[node] *= late ? RISE * RISE : RISE;
        else if (!late) penalty[node] = Math.max(penalty[node] * FALL, this.leastPenalty);
        this.owed += penalty[node] * decoder.shortfall(node);
      }
    }
    this.travel.total = this.travel.recount();
    for (const end = this.work + work; this.work < end; ) this.tryChange();
  }

  /** Goes back to the best valid plan, if there was one, and gives where each piece then stands. */
  finish(): Places {
    if (this.found) this.tree.fields.set(this.bestFields);
    this.decodeAll();
    const places: Places = new Map();
    for (const [node, piece] of this.tree.pieces.entries()) {
      if (piece) places.set(piece, this.decoder.rectangle(node));
    }
    return places;
  }

  private tryChange(): void {
    const { tree, decoder, travel, random, changes } = this;
    this.ownWork += CHANGE_WORK;
    tree.begin();
    if (!changes.make(random.int(tree.size))) return;
    const temperature = this.temperature * (changes.adjusted ? ADJUSTING : 1);
    const allowed = temperature * THRESHOLDS[random.int(THRESHOLDS.length)];
    // A change that lacks more room than a saving is likely to pay for is dropped half decoded.
    const limit = allowed + this.owed + this.flow * this.side;
    const penalty = decoder.try(limit);
    const rise = penalty > limit ? Infinity : travel.try();
    if (rise + penalty + COMPACTNESS * this.flow * (decoder.extent - this.extent) <= allowed) {
      decoder.keep();
      travel.keep(rise);
      this.owed += penalty;
      this.extent = decoder.extent;
      this.noteBest();
    } else {
      tree.undo();
      travel.undo();
    }
  }

  private noteBest(): void {
    const cost = this.travel.total + COMPACTNESS * this.flow * this.extent;
    if (this.decoder.faults > 0 || cost * (1 + 1e-9) >= this.best) return;
    this.best = cost;
    this.shortest = this.travel.total;
    this.bestFields.set(this.tree.fields);
    this.ownWork += this.tree.size / 2;
  }

  private decodeAll(): void {
    this.tree.begin();
    this.tree.measureAll(0);
    this.owed += this.decoder.try(Infinity);
    this.decoder.keep();
    this.travel.keep(this.travel.try());
    this.extent = this.decoder.extent;
  }
}
