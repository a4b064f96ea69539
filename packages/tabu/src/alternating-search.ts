import type { Random } from "@cell/model";
import type { ExactProblem } from "./exact-flows.js";
import { IteratedSearch } from "./iterated-search.js";
import { RegionalSearch } from "./regional-search.js";
import type { Search } from "./search.js";

/** The fruitless walks over the whole plant after which the regions take over. */
const WALKS = 6;
/** The share of rounds that begin near the best layout, and how many swaps per node away. */
const RETURNS = 0.6;
const RETURN_SWAPS = 0.2;

/**
 * Rounds of walks over the whole plant, which change many cells at once, each followed by a search
 * of its regions, which settles the details at a tenth of the work per step.
 */
export class AlternatingSearch implements Search {
  private readonly problem: ExactProblem;
  private readonly random: Random;
  private readonly whole: IteratedSearch;
  private regions: RegionalSearch | null = null;
  private fruitlessRegions: number = 0;
  private workOfPastRegions: number = 0;

  constructor(problem: ExactProblem, start: Int32Array, random: Random) {
    this.problem = problem;
    this.random = random;
    this.whole = new IteratedSearch(problem, start, random);
  }

  get work(): number {
    return this.whole.work + this.workOfPastRegions + (this.regions?.work ?? 0);
  }

  get layout(): Int32Array | null {
    return this.whole.layout;
  }

  advance(): boolean {
    const { whole, regions, random, problem } = this;
    if (!regions) {
      const improved = whole.advance();
      if (whole.fruitless >= WALKS) {
        this.regions = new RegionalSearch(problem, whole.bestOfRound.assignment, random);
        this.fruitlessRegions = 0;
      }
      return improved;
    }
    if (regions.advance()) {
      this.fruitlessRegions = 0;
      return whole.visit(regions.grouping.cellOf);
    }
    if (++this.fruitlessRegions < regions.grouping.cellCount) return false;

    this.workOfPastRegions += regions.work;
    this.regions = null;
    const returns = random.float() < RETURNS;
    if (returns) whole.visit(whole.best.assignment);
    whole.restart(problem.nodeCount * (returns ? RETURN_SWAPS : 1));
    return false;
  }
}
