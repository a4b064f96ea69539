import type { Random } from "@cell/model";
import type { ExactProblem } from "./exact-flows.js";
import { Incumbent } from "./incumbent.js";
import { kick, swapAtRandom } from "./kick.js";
import { Ledger } from "./ledger.js";
import { Walk } from "./walk.js";

const PATIENCE = 2;
const KICKS = 10;

/** Short tabu walks, each from a kick to the best layout of its round; a spent round starts afresh. */
export class IteratedSearch {
  readonly best: Incumbent;
  private readonly ledger: Ledger;
  private readonly walk: Walk;
  private readonly random: Random;
  private readonly bestOfRound: Incumbent;
  private readonly bestOfWalk: Incumbent;
  private fruitless: number = 0;

  constructor(problem: ExactProblem, start: Int32Array, random: Random) {
    this.random = random;
    this.ledger = new Ledger(problem, start);
    this.walk = new Walk(this.ledger, random);
    this.best = new Incumbent(problem.nodeCount, problem.tie);
    this.bestOfRound = new Incumbent(problem.nodeCount, problem.tie);
    this.bestOfWalk = new Incumbent(problem.nodeCount, problem.tie);
    this.best.consider(this.ledger);
  }

  get work(): number {
    return this.ledger.work;
  }

  /** Takes one walk, and says whether it improved on `best`. */
  advance(): boolean {
    const { ledger, walk, random, bestOfRound, bestOfWalk } = this;
    bestOfWalk.clear();
    bestOfWalk.consider(ledger);
    walk.run(bestOfWalk, 10 + PATIENCE * ledger.nodeCount);
    this.fruitless = bestOfRound.adopt(bestOfWalk) ? 0 : this.fruitless + 1;
    walk.forget();
    if (this.fruitless < KICKS) ledger.moveAll(bestOfRound.assignment);
    else {
      swapAtRandom(ledger, walk, random, ledger.nodeCount);
      bestOfRound.clear();
    }
    kick(ledger, walk, random);
    return this.best.adopt(bestOfWalk);
  }
}
