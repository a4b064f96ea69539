import { KERNEL_BYTES } from "../kernel-bytes.js";
import type { Noise } from "../support/noise.js";

type Address = "gumbels" | "matrix" | "table" | "nodes" | "cells" | "apart" | "moves";

interface Exports extends Record<Address, WebAssembly.Global> {
  readonly memory: WebAssembly.Memory;
  allot(
    nodes: number,
    nodeStride: number,
    cells: number,
    cellStride: number,
    pairs: number,
  ): number;
  transfer(node: number, from: number, to: number): void;
  sweep(level: number, seed: number): number;
}

/** The kernel's memory, laid out for one plant, and its two functions. */
export interface Workspace extends Pick<Exports, "transfer" | "sweep"> {
  /** The length of a row of `matrix` and `table`. */
  readonly stride: number;
  /** The flows, nodes by nodes. */
  readonly matrix: Int32Array;
  /** The flows, cells by nodes. */
  readonly table: Int32Array;
  readonly cellOf: Int32Array;
  readonly sizes: Float32Array;
  readonly baseTemperature: Float32Array;
  readonly apartStart: Int32Array;
  readonly apartNeighbour: Int32Array;
  /** Each cell's load plus its price's shift, its limits, and half of its stiffness. */
  readonly shiftedLoad: Float32Array;
  readonly low: Float32Array;
  readonly high: Float32Array;
  readonly stiffness: Float32Array;
  /** How many nodes each cell can still lose. */
  readonly spare: Int32Array;
  /** A node and its gain for each move of the last sweep. */
  readonly moves: Int32Array;
}

const PAGE = 65536;
const LEAST_INTEGER = -(2 ** 31);

/** The inner loops for dense plants, in WebAssembly with vector instructions. */
export class Kernel {
  private constructor(private readonly exports: Exports) {}

  /** Null where the engine has no such instructions, or a page's policy forbids WebAssembly. */
  static load(noise: Noise): Kernel | null {
    const bytes = Uint8Array.from(atob(KERNEL_BYTES), (letter) => letter.charCodeAt(0));
    let instance: WebAssembly.Instance;
    try {
      instance = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    } catch {
      return null;
    }
    const kernel = new Kernel(instance.exports as unknown as Exports);
    kernel.reserve(PAGE);
    // The kernel reads four neighbouring values at a time, so their order must be random.
    const quantiles = noise.gumbels;
    const gumbels = kernel.floats("gumbels", 0, quantiles.length + 4);
    for (let place = 0; place < gumbels.length; place++) {
      const other = (noise.bits() >>> 1) % (place + 1);
      gumbels[place] = gumbels[other];
      gumbels[other] = quantiles[place] ?? noise.gumbel();
    }
    return kernel;
  }

  /** A blank workspace, which takes the place of the last. */
  allot(nodeCount: number, cellCount: number, apartCount: number): Workspace {
    // Rows of a power of two in length would compete for the same lines of the cache.
    const stride = ((nodeCount + 4) & ~3) | 4;
    const width = (cellCount + 3) & ~3;
    const { allot, transfer, sweep, memory, matrix } = this.exports;
    const end = allot(nodeCount, stride, cellCount, width, apartCount);
    this.reserve(end);
    new Uint8Array(memory.buffer).fill(0, matrix.value, end);
    // The cells that pad the last vector must never be chosen.
    this.integers("table", 0, width * stride).fill(LEAST_INTEGER, cellCount * stride);
    return {
      transfer,
      sweep,
      stride,
      matrix: this.integers("matrix", 0, nodeCount * stride),
      table: this.integers("table", 0, cellCount * stride),
      cellOf: this.integers("nodes", 0, stride),
      sizes: this.floats("nodes", 1, stride),
      baseTemperature: this.floats("nodes", 2, stride),
      apartStart: this.integers("nodes", 3, stride),
      apartNeighbour: this.integers("apart", 0, apartCount),
      shiftedLoad: this.floats("cells", 0, width),
      low: this.floats("cells", 1, width),
      high: this.floats("cells", 2, width),
      stiffness: this.floats("cells", 3, width),
      spare: this.integers("cells", 4, width),
      moves: this.integers("moves", 0, 2 * stride),
    };
  }

  private reserve(bytes: number): void {
    const { memory } = this.exports;
    const missing = bytes - memory.buffer.byteLength;
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE));
  }

  /** One of the rows of equal length that begin at an address. */
  private integers(address: Address, row: number, length: number): Int32Array {
    const { memory, [address]: begin } = this.exports;
    return new Int32Array(memory.buffer, begin.value + 4 * row * length, length);
  }

  private floats(address: Address, row: number, length: number): Float32Array {
    const { buffer, byteOffset } = this.integers(address, row, length);
    return new Float32Array(buffer, byteOffset, length);
  }
}
