/** A search that goes on for as long as it is advanced. */
export interface Search {
  /** All work so far. */
  readonly work: number;
  /** The best assignment so far, which the next `advance` may overwrite; null until one is valid. */
  readonly layout: Int32Array | null;
  /** Does a little more work, and says whether the best assignment, valid or not, has improved. */
  advance(): boolean;
}
