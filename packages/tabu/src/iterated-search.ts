import type { Random } from "@cell/model";
import type { ExactProblem } from "./exact-flows.js";
import { Incumbent } from "./incumbent.js";
import { kick, swapAtRandom } from "./kick.js";
import { Ledger } from "./ledger.js";
import type { Search } from "./search.js";
import { evenness, strengthsOf } from "./strengths.js";
import { Walk } from "./walk.js";

/** A round is spent after this many fruitless steps per node. */
const ROUND = 14;
/** Bounds the time between two yields. */
const MOST_PATIENCE = 200;

/**
 * Iterated tabu search. Each walk begins with a kick to the best layout of the present round. Once
 * walks stop improving on that, the layout is scrambled and a new round begins.
 */
export class IteratedSearch implements Search {
  readonly best: Incumbent;
  readonly bestOfRound: Incumbent;
  /** The walks since the last one that improved on `bestOfRound`. */
  fruitless: number = 0;
  private readonly bestOfWalk: Incumbent;
  private readonly walk: Walk;
  private readonly random: Random;
  private readonly patience: number;
  /** The cuts at which recent rounds ended. A round that reaches one has nothing new to find. */
  private readonly deadEnds: Set<number> = new Set();

  constructor(problem: ExactProblem, start: Int32Array, random: Random) {
    const { nodeCount, tie } = problem;
    const strengths = strengthsOf(problem);
    this.random = random;
    this.walk = new Walk(new Ledger(problem, start), strengths, random);
    this.best = new Incumbent(nodeCount, tie);
    this.bestOfRound = new Incumbent(nodeCount, tie);
    this.bestOfWalk = new Incumbent(nodeCount, tie);
    this.best.consider(this.walk.ledger);
    // Long walks pay where flows are even. Elsewhere they only stir the light nodes, and kicks pay.
    const even = evenness(strengths);
    const stepsPerNode = 0.1 + 2.5 * even * even * even * even;
    this.patience = Math.min(10 + Math.round(stepsPerNode * nodeCount), MOST_PATIENCE);
  }

  get work(): number {
    return this.walk.ledger.work;
  }

  get layout(): Int32Array | null {
    return this.best.breach === 0 ? this.best.assignment : null;
  }

  advance(): boolean {
    const { walk, bestOfRound, bestOfWalk } = this;
    const { nodeCount } = walk.ledger;
    bestOfWalk.clear();
    walk.run(bestOfWalk, this.patience);
    const improved = bestOfRound.adopt(bestOfWalk);
    this.fruitless = improved ? 0 : this.fruitless + 1;

    walk.tabus.clear();
    const spent = this.fruitless * this.patience >= ROUND * nodeCount;
    if (spent || (improved && this.deadEnds.has(bestOfRound.cut))) this.restart(nodeCount);
    else walk.ledger.moveAll(bestOfRound.assignment);
    kick(walk, this.random);
    return this.best.adopt(bestOfWalk);
  }

  /** Goes to an assignment that was found elsewhere, and says whether it improves on `best`. */
  visit(assignment: Int32Array): boolean {
    this.walk.ledger.moveAll(assignment);
    return this.best.consider(this.walk.ledger);
  }

  /** Begins a new round, some random swaps away from the present layout. */
  restart(swaps: number): void {
    if (this.deadEnds.size >= 1000) this.deadEnds.clear();
    this.deadEnds.add(this.bestOfRound.cut);
    this.bestOfRound.clear();
    swapAtRandom(this.walk, this.random, swaps);
  }
}
