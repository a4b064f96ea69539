import { ImpossibleError, NotFoundError, type Plant, type Result, type RuleSet } from "@cell/model";
import { formatNumber, plural } from "@cell/model/internal";
import type { PlanOptions } from "./plan-options.js";

type Form = (plant: Plant, options: PlanOptions) => Promise<Result>;
type Failure = ImpossibleError | NotFoundError;

/** The search for the least limit gives its best so far after so many tries. */
const MOST_TRIES = 12;

/** Whether an error says that there is no layout, or that none was found. */
export function isFailure(error: unknown): error is Failure {
  return error instanceof ImpossibleError || error instanceof NotFoundError;
}

function failureOnly(error: unknown): Failure {
  if (isFailure(error)) return error;
  throw error;
}

/** Forms the cells. Where a limit on moving machines is too low, the error names one that works. */
export async function explainLimits(
  form: Form,
  plant: Plant,
  options: PlanOptions,
): Promise<Result> {
  const outcome = await form(plant, options).catch(failureOnly);
  if (!isFailure(outcome)) return outcome;
  const { rules = {}, signal, locateFile } = options;
  // Without flows every layout is optimal, so the one that changes least wins.
  const still = { ...plant, routes: [], flows: [] };
  const attempt = (limit: RuleSet): Promise<Result | Failure> =>
    form(still, { rules: { ...rules, ...limit }, signal, locateFile }).catch(failureOnly);

  for (const rule of ["relocate", "budget"] as const) {
    const given = rules[rule];
    if (given === undefined || signal?.aborted) continue;
    let [least, proved] = [Infinity, false];
    for (
      let tries = 0, limit = Number.MAX_SAFE_INTEGER;
      tries < MOST_TRIES && limit >= 0;
      tries++
    ) {
      const found = await attempt({ [rule]: limit });
      proved = found instanceof ImpossibleError;
      if (isFailure(found)) break;
      const moved = found.current?.relocations.filter(({ from }) => from !== null).length ?? 0;
      least = rule === "relocate" ? moved : (found.spent ?? 0);
      if (least <= given) throw outcome;
      limit = rule === "relocate" ? least - 1 : least * (1 - 1e-9);
    }
    if (least === Infinity) continue;
    const [low, enough] =
      rule === "relocate"
        ? [`by moving at most ${plural(given, "machine")}`, `--relocate ${least}`]
        : [
            `within a budget of ${formatNumber(given)}`,
            `--budget ${Number(least.toPrecision(14))}`,
          ];
    const certain = proved || outcome instanceof ImpossibleError;
    throw new (certain ? ImpossibleError : NotFoundError)(
      `Today's layout breaks the rules, and ${certain ? "it cannot be mended" : "no way was found to mend it"} ${low}. The least limit that ${proved ? "works" : "was found to work"} is ${enough}.`,
    );
  }
  throw outcome;
}
