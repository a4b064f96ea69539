import type { Problem, SparseMatrix } from "@cell/model";
import { numericProblem } from "@cell/model/internal";

/**
 * The problem with its flows in shared memory, so that threads read one copy. A page that is not
 * cross-origin isolated has no such memory: there each thread gets one copy for all its tasks.
 */
export function shareProblem(problem: Problem): Problem {
  const numbers = numericProblem(problem);
  if (typeof SharedArrayBuffer === "undefined") return numbers;
  return { ...numbers, flows: shareMatrix(problem.flows), apart: shareMatrix(problem.apart) };
}

function shareMatrix({ start, neighbour, weight }: SparseMatrix): SparseMatrix {
  const shared = {
    start: new Int32Array(new SharedArrayBuffer(start.byteLength)),
    neighbour: new Int32Array(new SharedArrayBuffer(neighbour.byteLength)),
    weight: new Float64Array(new SharedArrayBuffer(weight.byteLength)),
  };
  shared.start.set(start);
  shared.neighbour.set(neighbour);
  shared.weight.set(weight);
  return shared;
}
