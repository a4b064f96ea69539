import type { Random } from "@cell/model";
import { Kernel } from "../sweep/kernel.js";
import { Noise } from "./noise.js";

/** What all coolings of one search share. */
export interface Tools {
  readonly random: Random;
  readonly noise: Noise;
  readonly kernel: Kernel | null;
}

/** Without `simd`, or where WebAssembly cannot run, there is no kernel. */
export function createTools(random: Random, simd: boolean): Tools {
  const noise = new Noise(random);
  return { random, noise, kernel: simd ? Kernel.load(noise) : null };
}
