import type { Solver } from "@cell/model";

/** The options of the exact solver. */
export type ExactOptions = {
  /** `auto`, `partition` or `enumeration`. */
  method: string;
  /** The most cells to list before branching instead. */
  listLimit: number;
};

/** The exact solver's name, description and options, which need no HiGHS. */
export const exactInfo: Required<Omit<Solver<ExactOptions>, "search">> = {
  name: "exact",
  description: "Branch and price on HiGHS: proves the optimum, or bounds the distance to it",
  options: {
    method: {
      description:
        "partition: a program over possible cells; enumeration: a search over layouts, for small plants or few cells; auto: whichever suits",
      default: "auto",
      choices: ["auto", "partition", "enumeration"],
    },
    listLimit: {
      description:
        "The most cells to list when closing a gap; beyond it, branch. 0 always branches",
      default: 40_000,
      min: 0,
      max: 500_000,
      integer: true,
    },
  },
};
