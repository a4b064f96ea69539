import { createLayout, type Layout, type Problem, type Random } from "@cell/model";
import { repair } from "@cell/repair";
import { Floor } from "./floor.js";
import { createLinks } from "./links.js";
import { mergeCells } from "./merge-cells.js";
import { Noise } from "./noise.js";
import { between, log } from "./portable-math.js";
import { Sweeper } from "./sweeper.js";

export class Cooling {
  readonly floor: Floor;
  private readonly sweeper: Sweeper;
  hot: number;
  cold: number;
  from = 0;
  private readonly meanSize: number;
  private readonly meanLink: number;
  private phase = 0;
  private sweeps = 0;
  private best: Int32Array;
  private bestFlow = -1;
  private extraWork = 0;
  private p = {
    soft: 0.8,
    hard: 0.96,
    r0: 0.7,
    r1: 2,
    r2: 300,
    eta: 0.02,
    beta: 0,
    gam: 1,
    rm: 1,
    se: 1e9,
    t2: 0.8,
    rt: 1,
  };

  constructor(
    private readonly problem: Problem,
    first: Layout,
    private readonly random: Random,
  ) {
    const links = createLinks(problem);
    const n = problem.nodeCount;
    const cellCount = Math.min(
      problem.maxCells,
      Math.max(first.cellCount + 1, Math.ceil(1.5 * problem.minCells) + 1),
    );
    const tabled = n <= 2000 && cellCount * n <= 3 * links.weight.length;
    this.floor = new Floor(problem, links, cellCount, tabled);
    this.sweeper = new Sweeper(this.floor, new Noise(random));
    this.floor.arrange(first.assignment);
    this.best = first.assignment.slice();
    this.meanSize = problem.sizes.reduce((a, b) => a + b, 0) / n || 1;
    this.meanLink = links.total.reduce((a, b) => a + b, 0) / n / n;
    const k = first.cellCount;
    const scales = Float64Array.from(links.total, (total, node) => {
      let sq = 0;
      for (let e = links.start[node]; e < links.start[node + 1]; e++)
        sq += links.weight[e] * links.weight[e];
      const spread = Math.sqrt(Math.max(0, sq - (total * total) / n));
      return spread / log(k + 1);
    })
      .filter((s) => s > 0)
      .sort();
    const q = (x: number): number => scales[Math.floor(x * (scales.length - 1))] ?? 1;
    this.hot = 0.3 * q(0.9);
    this.cold = 0.1 * q(0.2);
  }

  get work(): number {
    return this.sweeper.work + this.extraWork;
  }

  begin(layout: Layout, from: number): void {
    const { floor, problem } = this;
    floor.arrange(layout.assignment);
    for (let cell = 0; cell < floor.cellCount; cell++) {
      floor.walls.low[cell] = cell < problem.minCells ? problem.minSize : 0;
      floor.walls.high[cell] = problem.maxSize;
      floor.walls.set(cell, 0, 1);
      floor.walls.slope[cell] = 0;
    }
    this.from = from;
    this.phase = 0;
    this.bestFlow = -1;
    this.extraWork += floor.links.weight.length + 50 * problem.nodeCount;
  }

  step(share: number): void {
    const { floor, p, problem } = this;
    const { walls } = floor;
    if (this.phase === 0 && share >= p.soft) {
      this.phase = 1;
      const bar = problem.minSize * (0.3 + 0.7 * this.random.float());
      for (let cell = problem.minCells; cell < floor.cellCount && problem.minSize > 0; cell++) {
        if (walls.load[cell] >= bar) walls.low[cell] = problem.minSize;
        else walls.high[cell] = 0;
      }
    }
    if (this.phase === 1 && share >= p.hard) {
      this.phase = 2;
      this.settle();
    }
    let temperature: number;
    if (this.phase === 2) temperature = (this.cold * p.t2 * Math.max(0, 1 - share)) / (1 - p.hard);
    else {
      const x = this.from + (1 - this.from) * Math.min(1, share / p.soft);
      const y = Math.max(0, (share - p.soft) / (p.hard - p.soft));
      temperature = between(this.hot, this.cold, x) * between(1, p.t2, y);
      const grow = between(1, p.r2 / p.r1, y);
      const spring = temperature * between(p.r0, p.r1, x);
      const s2 = this.meanSize * this.meanSize;
      for (let cell = 0; cell < floor.cellCount; cell++) {
        const price = walls.price[cell] + (p.eta / grow) * (walls.slope[cell] - walls.price[cell]);
        const load = Math.max(walls.load[cell], problem.maxSize);
        const own =
          (p.beta * 2 * floor.inner[cell]) / (load * load) +
          (p.gam * Math.abs(price)) / problem.maxSize;
        walls.set(
          cell,
          price,
          (p.rm * this.meanLink + spring * grow) / s2 + own * (1 + p.rt * (grow - 1)),
        );
      }
      this.extraWork += 3 * floor.cellCount + 50;
    }
    this.sweeper.sweep(temperature, this.phase > 0 || this.sweeps % p.se === p.se - 1);
    this.sweeps++;
    if (floor.isValid() && floor.intracell() > this.bestFlow) {
      this.bestFlow = floor.intracell();
      this.best.set(floor.cellOf);
    }
  }

  private settle(): void {
    const { floor, problem } = this;
    if (!floor.isValid()) {
      const mended = repair(problem, floor.cellOf, { work: 1000 * problem.nodeCount });
      this.extraWork += mended.work;
      const fits = mended.status === "valid" && new Set(mended.assignment).size <= floor.cellCount;
      floor.arrange(fits ? mended.assignment : this.best);
    }
    mergeCells(floor);
    floor.arrange(floor.cellOf.slice());
    for (let cell = 0; cell < floor.cellCount; cell++) {
      const open = floor.members[cell].length > 0 || problem.minSize === 0;
      floor.walls.low[cell] = open ? problem.minSize : 0;
      floor.walls.high[cell] = open ? problem.maxSize : 0;
      floor.walls.set(cell, 0, 1e200);
    }
  }

  finish(): Layout {
    for (let i = 0; i < 3; i++) this.step(1);
    return createLayout(this.problem, this.best);
  }
}
