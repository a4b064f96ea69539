import { createLayout, type Problem, type Random } from "@cell/model";
import { labelsOf } from "@cell/model/internal";
import type { ExactProblem } from "./exact-flows.js";
import { perturb, swapAtRandom } from "./perturb.js";
import type { Search } from "./search.js";
import { evenness, strengthsOf } from "./strengths.js";
import { Incumbent } from "./walk/incumbent.js";
import { State } from "./walk/state.js";
import { Walk } from "./walk/walk.js";

/** A round ends after this many steps per node without an improvement. */
const ROUND = 14;
/** The most steps of a walk without an improvement. It bounds the time between two yields. */
const MOST_PATIENCE = 200;
/** The work of matching the cells to today's, per node. */
const LABELLING_WORK = 200;

/** The same cells under their best labels, if relocations count. */
function labelled(problem: Problem, assignment: Int32Array): Int32Array {
  return problem.today ? labelsOf(problem.today, createLayout(problem, assignment)) : assignment;
}

/**
 * Iterated tabu search. Each walk begins with a perturbation of the best layout of the present
 * round. Once walks stop improving on that, the layout is shuffled and a new round begins.
 */
export class IteratedSearch implements Search {
  readonly best: Incumbent;
  private readonly bestOfRound: Incumbent;
  /** The walks since the last one that improved on `bestOfRound`. */
  private idleWalks: number = 0;
  private readonly bestOfWalk: Incumbent;
  private readonly walk: Walk;
  private readonly random: Random;
  private readonly patience: number;
  /** The cuts at which recent rounds ended. A round that reaches one has nothing new to find. */
  private readonly knownOptima: Set<number> = new Set();

  constructor(problem: ExactProblem, start: Int32Array, random: Random) {
    const { nodeCount, tie } = problem;
    const strengths = strengthsOf(problem);
    this.random = random;
    this.walk = new Walk(new State(problem, labelled(problem, start)), strengths, random);
    this.best = new Incumbent(nodeCount, tie);
    this.bestOfRound = new Incumbent(nodeCount, tie);
    this.bestOfWalk = new Incumbent(nodeCount, tie);
    this.best.consider(this.walk.state);
    // Long walks pay where flows are even. Elsewhere they move only the light nodes.
    const even = evenness(strengths);
    const stepsPerNode = 0.1 + 2.5 * even * even * even * even;
    this.patience = Math.min(10 + Math.round(stepsPerNode * nodeCount), MOST_PATIENCE);
  }

  get work(): number {
    return this.walk.state.work;
  }

  get layout(): Int32Array | null {
    return this.best.violation === 0 ? this.best.cellOf : null;
  }

  advance(): boolean {
    const { walk, bestOfRound, bestOfWalk } = this;
    const { nodeCount } = walk.state;
    bestOfWalk.clear();
    walk.run(bestOfWalk, this.patience);
    const improved = bestOfRound.adopt(bestOfWalk, bestOfWalk.violation);
    this.idleWalks = improved ? 0 : this.idleWalks + 1;

    walk.tabus.clear();
    const spent = this.idleWalks * this.patience >= ROUND * nodeCount;
    if (spent || (improved && this.knownOptima.has(bestOfRound.cut))) this.restart();
    else walk.state.moveAll(bestOfRound.cellOf);
    perturb(walk, this.random);
    // Single moves cannot exchange the labels of two whole cells.
    if (walk.state.relocations && this.random.int(3) === 0) {
      walk.state.moveAll(labelled(walk.state.problem, walk.state.cellOf));
      walk.state.work += LABELLING_WORK * nodeCount;
    }
    return this.best.adopt(bestOfWalk, bestOfWalk.violation);
  }

  /** Begins a new round from a random layout. */
  private restart(): void {
    if (this.knownOptima.size >= 1000) this.knownOptima.clear();
    this.knownOptima.add(this.bestOfRound.cut);
    this.bestOfRound.clear();
    swapAtRandom(this.walk, this.random, this.walk.state.nodeCount);
  }
}
