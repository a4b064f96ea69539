/** The most that is read. Past these, a file is refused before it can exhaust the memory. */
export const LIMITS: Readonly<
  Record<
    | "bytes"
    | "unpackedBytes"
    | "rows"
    | "columns"
    | "cells"
    | "machines"
    | "count"
    | "eligible"
    | "routings"
    | "moves",
    number
  >
> = {
  bytes: 400_000_000,
  unpackedBytes: 1_000_000_000,
  rows: 4_000_000,
  columns: 60_000,
  cells: 100_000_000,
  machines: 50_000,
  count: 1000,
  eligible: 200,
  routings: 100,
  moves: 20_000_000,
};
