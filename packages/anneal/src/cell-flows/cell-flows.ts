/**
 * The flow between a node and the members of a cell, for every node and cell.
 * After `focus(node)`, that to a listed cell is `values[offset + cell * stride]`.
 */
export interface CellFlows {
  /** The cells that the node in focus might join. Its own may be among them. */
  readonly cells: Int32Array;
  readonly values: Int32Array;
  readonly offset: number;
  readonly stride: number;
  /** All work so far. */
  readonly work: number;
  /** Lists the cells for a node, `extra` among them, and gives their number. */
  focus(node: number, extra: number): number;
  /** The flow between any node and any cell. */
  of(node: number, cell: number): number;
  /**
   * What `node` adds by moving to the cell of `partner`, once that has come to its own. A gain that
   * is not above `threshold` may be given as −∞.
   */
  gainInPlaceOf(node: number, partner: number, threshold: number): number;
  /** Takes note of a move. */
  moved(node: number, from: number, to: number): void;
  /** Takes note that any node may have moved. */
  reset(): void;
}
