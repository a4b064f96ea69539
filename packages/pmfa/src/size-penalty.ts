import { type State, sizeTerm, type Term } from "@cell/energy";

/** The size term of a Potts network, and how it follows the cells' loads. */
export interface SizePenalty {
  readonly term: Term;
  /** Called before each node's update. */
  beforeUpdate(): void;
  /** Called after each sweep. Gives whether the loads are good enough to go on cooling. */
  afterSweep(temperature: number): boolean;
}

/** The paper's penalty: one γ, and the target (M_min + M_max) / 2, which cancels in the softmax. */
export function fixedPenalty({ problem, cellCount }: State, gamma: number): SizePenalty {
  const forAll = (value: number): Float64Array => new Float64Array(cellCount).fill(value);
  return {
    term: sizeTerm(forAll((problem.minSize + problem.maxSize) / 2), forAll(gamma)),
    beforeUpdate: (): void => {},
    afterSweep: (): boolean => true,
  };
}
