import type { Solver } from "@cell/model";

/** The options of the exact solver. */
export type ExactOptions = {
  /** `auto`, `partition`, `pairs` or `enumeration`. */
  method: string;
  /** The most cells to list before branching instead. */
  listLimit: number;
};

/** The exact solver's name, description and options, which need no HiGHS. */
export const exactInfo: Required<Omit<Solver<ExactOptions>, "search" | "supports">> = {
  name: "exact",
  description: "Branch and price on HiGHS: proves the optimum, or bounds the distance to it",
  options: {
    method: {
      description:
        "How to prove: partition suits small cells, pairs large ones, enumeration small plants; auto runs all three in turns",
      default: "auto",
      choices: ["auto", "partition", "pairs", "enumeration"],
    },
    listLimit: {
      description:
        "The most cells to list when closing a gap; beyond it, branch. 0 always branches",
      default: 40_000,
      min: 0,
      max: 200_000,
      integer: true,
    },
  },
};
