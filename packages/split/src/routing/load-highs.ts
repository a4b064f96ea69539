import { SolverError } from "@cell/model";
import { messageOf } from "@cell/model/internal";
import type { Highs } from "highs";
import { scalesOf } from "../plant/demand.js";
import type { Shop } from "../plant/shop.js";

/** It is kept, so that a sweep compiles it once. */
let loaded: { address?: string; highs: Highs } | undefined;

/** Loads HiGHS, unless no layout can overload a machine. */
export async function loadHighsFor(
  shop: Shop,
  locateFile?: (file: string) => string,
): Promise<Highs | null> {
  if (scalesOf(shop).unit.every((capacity) => capacity === 0)) return null;
  const address = locateFile?.("highs.wasm");
  if (loaded && loaded.address === address) return loaded.highs;
  try {
    const highs = await (await import("highs")).default(locateFile ? { locateFile } : {});
    loaded = { address, highs };
    return highs;
  } catch (cause) {
    const remedy = /memory|\bOOM\b/i.test(messageOf(cause))
      ? "Allow the process more memory"
      : `Check that its file ${address ?? "highs.wasm"} is there`;
    throw new SolverError(
      `Routing within capacities needs HiGHS, which could not be loaded. ${remedy}.`,
      { cause },
    );
  }
}
