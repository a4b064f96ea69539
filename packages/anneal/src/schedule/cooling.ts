import { createLayout, type Layout } from "@cell/model";
import { repair } from "@cell/repair";
import type { ScaledProblem } from "../state/scaled-problem.js";
import { State } from "../state/state.js";
import { between } from "../support/portable-math.js";
import type { Tools } from "../support/tools.js";
import { mergeCells } from "../sweep/merge-cells.js";
import { Sweeper } from "../sweep/sweeper.js";
import { VectorSweeper } from "../sweep/vector-sweeper.js";
import {
  adaptPenalties,
  decideSpareCells,
  setHardLimits,
  setSoftLimits,
} from "./penalty-control.js";
import { Temperature } from "./temperature.js";

/** The progress at which the second and third phases begin. */
const TIGHTEN_FROM = 0.8;
const QUENCH_FROM = 0.96;
/** The stiffness of the size penalties, in temperatures, at the hot end and at the cold one. */
const HOT_STIFFNESS = 1.5;
const COLD_STIFFNESS = 4;
/** The factors on the stiffness and on the temperature at the end of the second phase. */
const FULL_TIGHTENING = 75;
const TIGHTENED_LEVEL = 0.7;
/** Prices adapt at this rate, divided by the square root of the number of sweeps. */
const PRICE_PACE = 2.5;
/** The cost of a sweep by the kernel, in plain sweeps. */
const VECTOR_SWEEP = 0.25;

/** Where a cooling begins. */
export interface CoolingStart {
  /** A valid layout. */
  readonly layout: Layout;
  /** From 0, at which the layout is forgotten, to 1, at which it hardly changes. */
  readonly coldness: number;
  /** The most cells to use; no fewer than the layout has. */
  readonly cellCount: number;
}

/**
 * One pass from hot to cold, in three phases. Under soft size limits, single nodes move. Then the
 * penalties rise until the limits hold, and swaps join in. Last comes a quench under hard limits.
 */
export class Cooling {
  private readonly state: State;
  private readonly sweeper: Sweeper;
  private readonly vectors: VectorSweeper | null;
  private readonly temperature: Temperature;
  private phase: "soft" | "tighten" | "quench" = "soft";
  private progress = 0;
  private acceptance = 0;
  /** The best valid layout met on the way; until there is one, that of the start. */
  private readonly best: Int32Array;
  private bestFlow = -1;
  private ownWork: number;

  constructor(
    private readonly scaled: ScaledProblem,
    private readonly start: CoolingStart,
    private readonly tools: Tools,
  ) {
    this.state = new State(scaled, start.cellCount, tools.kernel);
    this.state.arrange(start.layout.assignment);
    setSoftLimits(this.state);
    this.sweeper = new Sweeper(this.state, scaled.baseTemperature, tools.noise);
    const { workspace } = this.state;
    this.vectors = workspace && new VectorSweeper(this.state, workspace, scaled, tools.noise);
    this.temperature = new Temperature(start.coldness);
    this.best = start.layout.assignment.slice();
    this.ownWork = 3000 + 60 * scaled.problem.nodeCount + scaled.flows.weight.length;
  }

  /** All work so far. */
  get work(): number {
    return this.ownWork + this.sweeper.work + (this.vectors?.work ?? 0);
  }

  /** One sweep, at a `progress` from 0 to 1 that never falls. Gives its cost in plain sweeps. */
  sweep(progress: number): number {
    if (this.phase === "soft" && progress >= TIGHTEN_FROM) this.beginTightening();
    if (this.phase === "tighten" && progress >= QUENCH_FROM) this.beginQuench();
    const level =
      this.phase === "quench"
        ? (this.temperature.level * TIGHTENED_LEVEL * (1 - progress)) / (1 - QUENCH_FROM)
        : this.adapt(progress);
    const soft = this.phase === "soft";
    const vectors = soft ? this.vectors : null;
    const moved = vectors ? vectors.sweep(level) : this.sweeper.sweep(level, !soft);
    this.acceptance = moved / this.scaled.busyCount;
    this.progress = progress;
    this.ownWork += 40 + 3 * this.state.cellCount;
    if (this.state.intracell > this.bestFlow && this.state.isValid()) {
      this.bestFlow = this.state.intracell;
      this.best.set(this.state.cellOf);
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
    return createLayout(this.scaled.problem, this.best);
  }

  /** Sets the penalties for the next sweep, and gives its level of temperature. */
  private adapt(progress: number): number {
    const { start, temperature } = this;
    const stride = progress - this.progress;
    const coldness = start.coldness + (1 - start.coldness) * Math.min(1, progress / TIGHTEN_FROM);
    const tightened = Math.max(0, (progress - TIGHTEN_FROM) / (QUENCH_FROM - TIGHTEN_FROM));
    if (this.phase === "soft") temperature.adapt(coldness, this.acceptance, stride);
    const level = temperature.level * between(1, TIGHTENED_LEVEL, tightened);
    adaptPenalties(this.state, this.scaled, {
      // Slow prices disturb the search least, but a short cooling cannot wait for them.
      pace: Math.min(0.5, PRICE_PACE * Math.sqrt(stride)),
      stiffness: level * between(HOT_STIFFNESS, COLD_STIFFNESS, coldness),
      tightening: between(1, FULL_TIGHTENING, tightened),
    });
    return level;
  }

  private beginTightening(): void {
    this.phase = "tighten";
    // A random threshold lets the coolings of one search try different numbers of cells.
    decideSpareCells(
      this.state,
      this.scaled.problem.minSize * (0.3 + 0.7 * this.tools.random.float()),
    );
  }

  private beginQuench(): void {
    this.phase = "quench";
    const { state } = this;
    if (!state.isValid()) state.arrange(this.mended() ?? this.best);
    if (mergeCells(state)) state.arrange(state.cellOf.slice());
    setHardLimits(state);
  }

  private mended(): Int32Array | null {
    const { problem, cellOf, cellCount } = this.state;
    const outcome = repair({ ...problem, maxCells: cellCount }, cellOf, {
      work: 1000 * problem.nodeCount,
    });
    this.ownWork += outcome.work + 40 * problem.nodeCount;
    return outcome.status === "valid" ? outcome.assignment : null;
  }
}
