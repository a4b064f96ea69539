import type { Random } from "@cell/model";
import { Regions } from "@cell/repair/internal";
import type { ExactProblem } from "./exact-flows.js";
import { IteratedSearch } from "./iterated-search.js";
import type { Search } from "./search.js";

const WORK_PER_REGION = 4e4;
/** Setting up the tables of a region takes about as long as this much search. */
const SETUP_WORK = 1e4;
/** The most cells that one region may add. */
const NEW_CELLS = 2;
/** A region has about this many nodes. Of a cell with more, the rest move as one. */
const NODES = 36;

/** For plants too large for its tables: tabu search on a few related cells at a time. */
export class RegionalSearch implements Search {
  private readonly regions: Regions;
  private valid: boolean;

  constructor(
    private readonly problem: ExactProblem,
    start: Int32Array,
    private readonly random: Random,
  ) {
    this.regions = new Regions(problem, start);
    this.valid = this.regions.isValid();
  }

  get work(): number {
    return this.regions.work;
  }

  get layout(): Int32Array | null {
    return this.valid ? this.regions.cellOf : null;
  }

  advance(): boolean {
    const { regions, random, problem } = this;
    const count = 3 + random.int((1.5 * NODES * regions.openCells) / problem.nodeCount);
    const cells = regions.grow(this.firstCells(), count, random);
    const region = regions.cutOut(
      cells,
      cells.flatMap((cell) => this.groupsOf(cell, cells)),
    );
    const maxCells = Math.min(region.problem.maxCells, cells.length + NEW_CELLS);
    const search = new IteratedSearch(
      { ...region.problem, maxCells, tie: problem.tie },
      region.assignment,
      random,
    );
    let improved = false;
    while (search.work < WORK_PER_REGION) improved = search.advance() || improved;
    regions.work += search.work + SETUP_WORK;
    if (improved) regions.putBack(region, search.best.cellOf);
    this.valid ||= regions.isValid();
    return improved;
  }

  /** While any cell is invalid, one of those joins the seeds, since what mends it may be unrelated. */
  private firstCells(): number[] {
    const { regions, random } = this;
    const seeds = regions.seeds(random);
    const invalid = this.valid ? [] : [...regions.members.keys()].filter((it) => regions.fault(it));
    return invalid.length > 0 ? [...seeds, invalid[random.int(invalid.length)]] : seeds;
  }

  /** In a large cell, the nodes that clash or lose least by leaving are the ones that move singly. */
  private groupsOf(cell: number, cells: readonly number[]): number[][] {
    const { regions, random } = this;
    if (regions.members[cell].length <= NODES) return regions.members[cell].map((node) => [node]);
    const gain = (node: number): number =>
      Math.max(...cells.map((to) => (to === cell ? -Infinity : regions.moveGain(node, to))));
    const ranked = regions.members[cell]
      .map((node) => ({
        node,
        score: regions.allows(cell, node) ? gain(node) * random.float() : Infinity,
      }))
      .sort((one, other) => other.score - one.score)
      .map(({ node }) => node);
    return [...ranked.slice(0, NODES).map((node) => [node]), ranked.slice(NODES)];
  }
}
