import { type Cell, createRandom, ImpossibleError, NotFoundError, type RuleSet } from "@cell/model";
import { askedCells } from "@cell/model/internal";
import { needsFilling } from "../plant/offers.js";
import { plainRules, type Shop } from "../plant/shop.js";
import { dealtPlant } from "./families.js";
import type { Host } from "./host.js";

/** A solver's layout without purchases. Where only purchases can fill the cells, it leaves them short. */
export async function findStart(
  shop: Shop,
  host: Host,
  canBuy: boolean,
): Promise<{ start: readonly Cell[] | null; failure?: Error }> {
  const [plant, rules] = [dealtPlant(shop, createRandom(host.seed)), plainRules(shop)];
  const attempt = (given: RuleSet): Promise<readonly Cell[] | Error> =>
    host.solve(plant, given).catch((error: unknown) => {
      if (error instanceof ImpossibleError || error instanceof NotFoundError) return error;
      throw error;
    });
  const failure = await attempt(rules);
  if (!(failure instanceof Error)) return { start: failure };
  const { max } = askedCells(shop.rules);
  const start =
    canBuy && needsFilling(shop)
      ? await attempt({ ...rules, min: 0, cells: max < Infinity ? { min: 1, max } : null })
      : failure;
  if (start instanceof ImpossibleError) throw failure instanceof ImpossibleError ? failure : start;
  return { start: start instanceof Error ? null : start, failure };
}

/** The error for a search without a layout. `failure` is the solver's, for the plant without purchases. */
export function noLayout(proved: boolean, failure?: Error): Error {
  if (failure instanceof (proved ? ImpossibleError : NotFoundError)) return failure;
  return proved
    ? new ImpossibleError(
        "No layout can keep these rules at once, as a complete search shows. Loosen or drop one of them.",
      )
    : new NotFoundError(
        `The search found no purchases that make a layout possible, though there may be some. Without them: ${failure?.message}`,
      );
}
