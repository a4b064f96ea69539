/**
 * The pull of a cell on a node is the flow between the node and the cell's members.
 * After `focus(node)`, that of a listed cell is `values[offset + cell * stride]`.
 */
export interface Pulls {
  /** The cells that the node in focus might join. Its own may be among them. */
  readonly cells: Int32Array;
  readonly values: Int32Array;
  readonly offset: number;
  readonly stride: number;
  /** All work so far. */
  readonly work: number;
  /** Lists the cells for a node, `extra` among them, and gives their number. */
  focus(node: number, extra: number): number;
  /** The pull of any cell on any node. */
  of(node: number, cell: number): number;
  /**
   * What `node` adds by moving to the cell of `partner`, once that has come to its own. A gain that
   * is not above `bar` may be given as −∞.
   */
  gainInPlaceOf(node: number, partner: number, bar: number): number;
  /** Takes note of a move. */
  moved(node: number, from: number, to: number): void;
  /** Takes note that any node may have moved. */
  reset(): void;
}
