import type { Solver } from "@cell/model";

/** The options of the exact solver. */
export type ExactOptions = {
  /** `auto`, `partition`, `pairs` or `enumeration`. */
  method: string;
  /** The most cells to list before branching instead. */
  listLimit: number;
};

/** The exact solver's name, description and options, which need no HiGHS. */
export const exactInfo: Required<Omit<Solver<ExactOptions>, "search" | "supports">> &
  Pick<Solver, "supports"> = {
  name: "exact",
  description: "Branch and price on HiGHS: proves the optimum, or bounds the distance to it",
  supports: ["relocate", "budget"],
  options: {
    method: {
      description:
        "The method of proof: partition suits small cells, pairs suits large cells, and enumeration suits small plants; auto runs them in turns",
      default: "auto",
      choices: ["auto", "partition", "pairs", "enumeration"],
    },
    listLimit: {
      description:
        "How many candidate cells the partition method may list to finish a proof; with more, it branches instead",
      default: 40_000,
      min: 0,
      max: 200_000,
      integer: true,
    },
  },
};
