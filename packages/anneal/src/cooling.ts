import { createLayout, type Layout } from "@cell/model";
import { repair } from "@cell/repair";
import { Floor } from "./floor.js";
import type { Material } from "./material.js";
import { mergeCells } from "./merge-cells.js";
import { between } from "./portable-math.js";
import { Sweeper } from "./sweeper.js";
import { Thermostat } from "./thermostat.js";
import type { Tools } from "./tools.js";
import { VectorSweeper } from "./vector-sweeper.js";
import { adaptWalls, decideSpareCells, makeRigid, raiseWalls } from "./wall-control.js";

/** The progress at which the second and third phases begin. */
const SQUEEZE_FROM = 0.8;
const QUENCH_FROM = 0.96;
/** The springs, in temperatures, at the hot end and at the cold one. */
const HOT_SPRING = 1.5;
const COLD_SPRING = 4;
/** The factors on the springs and on the temperature at the end of the squeeze. */
const FULL_SQUEEZE = 75;
const SQUEEZE_CHILL = 0.7;
/** The pace of prices, times the root of the number of sweeps. */
const PRICE_PACE = 2.5;
/** What a sweep by the kernel counts for. */
const VECTOR_SWEEP = 0.25;

/** Where a cooling begins. */
export interface Onset {
  /** A valid layout. */
  readonly layout: Layout;
  /** From 0, which melts the layout, to 1, which hardly stirs it. */
  readonly coldness: number;
  /** The most cells to use; no fewer than the layout has. */
  readonly cellCount: number;
}

/**
 * One pass from hot to cold, in three phases. Between soft walls, single nodes move. Then the walls
 * squeeze the layout into its limits, and swaps join in. Last comes a quench between rigid walls.
 */
export class Cooling {
  private readonly floor: Floor;
  private readonly sweeper: Sweeper;
  private readonly vectors: VectorSweeper | null;
  private readonly thermostat: Thermostat;
  private phase: "soft" | "squeeze" | "quench" = "soft";
  private progress = 0;
  private mobility = 0;
  /** The best valid layout met on the way; until there is one, that of the onset. */
  private readonly best: Int32Array;
  private bestFlow = -1;
  private ownWork: number;

  constructor(
    private readonly material: Material,
    private readonly onset: Onset,
    private readonly tools: Tools,
  ) {
    this.floor = new Floor(material, onset.cellCount, tools.kernel);
    this.floor.arrange(onset.layout.assignment);
    raiseWalls(this.floor);
    this.sweeper = new Sweeper(this.floor, material.heat, tools.noise);
    const { workspace } = this.floor;
    this.vectors = workspace && new VectorSweeper(this.floor, workspace, material, tools.noise);
    this.thermostat = new Thermostat(onset.coldness);
    this.best = onset.layout.assignment.slice();
    this.ownWork = 3000 + 60 * material.problem.nodeCount + material.links.weight.length;
  }

  /** All work so far. */
  get work(): number {
    return this.ownWork + this.sweeper.work + (this.vectors?.work ?? 0);
  }

  /** One sweep, at a `progress` from 0 to 1 that never falls. Gives its cost in plain sweeps. */
  sweep(progress: number): number {
    if (this.phase === "soft" && progress >= SQUEEZE_FROM) this.beginSqueeze();
    if (this.phase === "squeeze" && progress >= QUENCH_FROM) this.beginQuench();
    const level =
      this.phase === "quench"
        ? (this.thermostat.level * SQUEEZE_CHILL * (1 - progress)) / (1 - QUENCH_FROM)
        : this.adapt(progress);
    const soft = this.phase === "soft";
    const vectors = soft ? this.vectors : null;
    const moved = vectors ? vectors.sweep(level) : this.sweeper.sweep(level, !soft);
    this.mobility = moved / this.material.busyCount;
    this.progress = progress;
    this.ownWork += 40 + 3 * this.floor.cellCount;
    if (this.floor.intracell > this.bestFlow && this.floor.isValid()) {
      this.bestFlow = this.floor.intracell;
      this.best.set(this.floor.cellOf);
    }
    return vectors ? VECTOR_SWEEP : 1;
  }

  /** Quenches the layout, wherever the cooling stands, and gives the best one met. */
  finish(): Layout {
    let before: number;
    do {
      before = this.bestFlow;
      this.sweep(1);
    } while (this.bestFlow > before);
    return createLayout(this.material.problem, this.best);
  }

  /** Sets the walls for the next sweep, and gives its level of temperature. */
  private adapt(progress: number): number {
    const { onset, thermostat } = this;
    const stride = progress - this.progress;
    const coldness = onset.coldness + (1 - onset.coldness) * Math.min(1, progress / SQUEEZE_FROM);
    const squeezed = Math.max(0, (progress - SQUEEZE_FROM) / (QUENCH_FROM - SQUEEZE_FROM));
    if (this.phase === "soft") thermostat.steer(coldness, this.mobility, stride);
    const level = thermostat.level * between(1, SQUEEZE_CHILL, squeezed);
    adaptWalls(this.floor, this.material, {
      // Slow prices disturb the search least, but a short cooling cannot wait for them.
      pace: Math.min(0.5, PRICE_PACE * Math.sqrt(stride)),
      spring: level * between(HOT_SPRING, COLD_SPRING, coldness),
      squeeze: between(1, FULL_SQUEEZE, squeezed),
    });
    return level;
  }

  private beginSqueeze(): void {
    this.phase = "squeeze";
    // A random bar lets the coolings of one search try different numbers of cells.
    decideSpareCells(
      this.floor,
      this.material.problem.minSize * (0.3 + 0.7 * this.tools.random.float()),
    );
  }

  private beginQuench(): void {
    this.phase = "quench";
    const { floor } = this;
    if (!floor.isValid()) floor.arrange(this.mended() ?? this.best);
    if (mergeCells(floor)) floor.arrange(floor.cellOf.slice());
    makeRigid(floor);
  }

  private mended(): Int32Array | null {
    const { problem, cellOf, cellCount } = this.floor;
    const outcome = repair({ ...problem, maxCells: cellCount }, cellOf, {
      work: 1000 * problem.nodeCount,
    });
    this.ownWork += outcome.work + 40 * problem.nodeCount;
    return outcome.status === "valid" ? outcome.assignment : null;
  }
}
