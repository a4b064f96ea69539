// Released exports that users should not need. They stay for the programs that use them.

import * as cost from "./plant/cost.js";
import * as problem from "./problem/create-problem.js";
import * as options from "./solving/options.js";
import * as progress from "./solving/progress.js";
import * as staging from "./solving/stages.js";
import * as errors from "./support/errors.js";
import * as nearest from "./support/nearest-name.js";
import * as text from "./support/text.js";

/** @deprecated It serves this project's own messages. */
export const formatNumber: typeof text.formatNumber = text.formatNumber;
/** @deprecated It serves this project's own messages. */
export const isPlaceholder: typeof text.isPlaceholder = text.isPlaceholder;
/** @deprecated It serves this project's own messages. */
export const listNames: typeof text.listNames = text.listNames;
/** @deprecated It serves this project's own messages. */
export const nameKey: typeof text.nameKey = text.nameKey;
/** @deprecated It serves this project's own messages. */
export const plural: typeof text.plural = text.plural;
/** @deprecated It serves this project's own messages. */
export const printable: typeof text.printable = text.printable;
/** @deprecated It serves this project's own messages. */
export const nearestName: typeof nearest.nearestName = nearest.nearestName;
/** @deprecated It serves this project's own messages. */
export const messageOf: typeof errors.messageOf = errors.messageOf;
/** @deprecated The runner checks a solver's options itself. */
export const optionFlag: typeof options.optionFlag = options.optionFlag;
/** @deprecated The runner checks a solver's options itself. */
export const resolveOptions: typeof options.resolveOptions = options.resolveOptions;
/** @deprecated The planner fills in the costs itself. */
export const resolveCosts: typeof cost.resolveCosts = cost.resolveCosts;
/** @deprecated The runner hands a solver the numbers alone. */
export const numericProblem: typeof problem.numericProblem = problem.numericProblem;
/** @deprecated Use `run`, which keeps the progress. */
export const combineProgress: typeof progress.combineProgress = progress.combineProgress;
/** @deprecated Use `run`, which keeps the progress. */
export const NO_PROGRESS: typeof progress.NO_PROGRESS = progress.NO_PROGRESS;
/** @deprecated Use `run`, which keeps the progress. */
export const progressAt: typeof progress.progressAt = progress.progressAt;
/** @deprecated Use `solve`, which goes through the stages. */
export const stages: typeof staging.stages = staging.stages;
