// AssemblyScript, not TypeScript: `pnpm --filter @cell/anneal kernel` compiles it into
// src/kernel-bytes.ts. It uses no relaxed instruction, so every engine computes the same bits.

/** Byte addresses of the arrays, which src/sweep/kernel.ts describes. `allot` sets them. */
export const gumbels: usize = 0;
export let matrix: usize = 0;
export let table: usize = 0;
export let nodes: usize = 0;
export let cells: usize = 0;
export let apart: usize = 0;
export let moves: usize = 0;

const GUMBEL_BITS: u32 = 12;
let nodeCount: u32 = 0;
let cellCount: u32 = 0;
/** The bytes of an array with one entry per node, and per cell. */
let nodeBytes: usize = 0;
let cellBytes: usize = 0;

/** Lays out the memory for a plant. The strides are multiples of 4. Gives the bytes needed. */
export function allot(n: u32, nodeStride: u32, k: u32, cellStride: u32, pairs: u32): usize {
  nodeCount = n;
  cellCount = k;
  nodeBytes = 4 * nodeStride;
  cellBytes = 4 * cellStride;
  matrix = 4 * ((1 << GUMBEL_BITS) + 4);
  table = matrix + n * nodeBytes;
  nodes = table + cellStride * nodeBytes;
  cells = nodes + 4 * nodeBytes;
  moves = cells + 5 * cellBytes;
  apart = moves + 2 * nodeBytes;
  return apart + 4 * pairs;
}

/** Takes a node's flows from one row of the table, and adds them to another. */
export function transfer(node: u32, from: u32, to: u32): void {
  const end = nodeBytes;
  const flows = matrix + node * end;
  const left = table + from * end;
  const joined = table + to * end;
  for (let at: usize = 0; at < end; at += 16) {
    const flow = v128.load(flows + at);
    v128.store(left + at, i32x4.sub(v128.load(left + at), flow));
    v128.store(joined + at, i32x4.add(v128.load(joined + at), flow));
  }
}

/**
 * The heat bath, four cells at a time: draws each node's cell by Boltzmann's law. Notes each node
 * that moves and its gain, and gives their number.
 */
export function sweep(level: f32, seed: u32): u32 {
  const row = nodeBytes;
  const width = cellBytes;
  const penalties = cells;
  let noise = seed;
  let moved: u32 = 0;
  for (let node: u32 = 0; node < nodeCount; node++) {
    const own = nodes + 4 * node;
    const home = i32x4.splat(load<i32>(own));
    const size = f32x4.splat(load<f32>(own + row));
    const temperature = f32x4.splat(level * load<f32>(own + 2 * row));
    let lanes = i32x4(0, 1, 2, 3);
    let bestCells = home;
    let bests = f32x4.splat(-Infinity);
    let cellFlows = table + 4 * node;
    for (let penalty = penalties; penalty < penalties + width; penalty += 16) {
      let flow = v128.load32_zero(cellFlows);
      flow = v128.load32_lane(cellFlows + row, flow, 1);
      flow = v128.load32_lane(cellFlows + 2 * row, flow, 2);
      flow = v128.load32_lane(cellFlows + 3 * row, flow, 3);
      const low = v128.load(penalty + width);
      const high = v128.load(penalty + 2 * width);
      const without = f32x4.sub(v128.load(penalty), v128.and(size, i32x4.eq(lanes, home)));
      const within = f32x4.add(without, size);
      const before = f32x4.sub(without, f32x4.pmin(f32x4.pmax(without, low), high));
      const after = f32x4.sub(within, f32x4.pmin(f32x4.pmax(within, low), high));
      const squares = f32x4.mul(f32x4.sub(after, before), f32x4.add(after, before));
      const cost = f32x4.mul(v128.load(penalty + 3 * width), squares);
      noise = noise * 1664525 + 1013904223;
      const jitter = f32x4.mul(
        temperature,
        v128.load(gumbels + 4 * (noise >>> (32 - GUMBEL_BITS))),
      );
      const score = f32x4.add(f32x4.sub(f32x4.convert_i32x4_s(flow), cost), jitter);
      bestCells = v128.bitselect(lanes, bestCells, f32x4.gt(score, bests));
      bests = f32x4.pmax(bests, score);
      lanes = i32x4.add(lanes, i32x4.splat(4));
      cellFlows += 4 * row;
    }
    let best = f32x4.pmax(bests, v128.shuffle<f32>(bests, bests, 2, 3, 0, 1));
    best = f32x4.pmax(best, v128.shuffle<f32>(best, best, 1, 0, 3, 2));
    const winners = f32x4.eq(bests, best);
    if (v128.any_true(v128.and(winners, i32x4.eq(bestCells, home)))) continue;
    let chosen = v128.and(winners, bestCells);
    chosen = i32x4.max_s(chosen, v128.shuffle<i32>(chosen, chosen, 2, 3, 0, 1));
    const cell: u32 = max(i32x4.extract_lane(chosen, 0), i32x4.extract_lane(chosen, 1));
    if (cell < cellCount && mayMove(node, cell)) move(node, cell, moved++);
  }
  return moved;
}

/** Whether the node's cell can do without it, and "apart" lets it into the other. */
function mayMove(node: u32, to: u32): bool {
  if (load<i32>(cells + 4 * cellBytes + 4 * load<u32>(nodes + 4 * node)) === 0) return false;
  const start = nodes + 3 * nodeBytes + 4 * node;
  for (let entry = load<u32>(start); entry < load<u32>(start + 4); entry++) {
    if (load<u32>(nodes + 4 * load<u32>(apart + 4 * entry)) === to) return false;
  }
  return true;
}

function move(node: u32, to: u32, place: u32): void {
  const own = nodes + 4 * node;
  const from = load<u32>(own);
  const cellFlows = table + 4 * node;
  store<u32>(moves + 8 * place, node);
  store<i32>(
    moves + 8 * place + 4,
    load<i32>(cellFlows + to * nodeBytes) - load<i32>(cellFlows + from * nodeBytes),
  );
  store<u32>(own, to);
  grow(from, -load<f32>(own + nodeBytes), -1);
  grow(to, load<f32>(own + nodeBytes), 1);
  transfer(node, from, to);
}

function grow(cell: u32, size: f32, count: i32): void {
  const shiftedLoad = cells + 4 * cell;
  const spare = shiftedLoad + 4 * cellBytes;
  store<f32>(shiftedLoad, load<f32>(shiftedLoad) + size);
  store<i32>(spare, load<i32>(spare) + count);
}
