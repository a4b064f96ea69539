import { SolverError } from "@cell/model";
import { messageOf } from "@cell/model/internal";
import { highsPrograms } from "./partition/highs-program.js";
import type { CreateProgram } from "./partition/program.js";

/** By the address of the `.wasm`, so that a sweep loads and compiles HiGHS once. */
const loaded = new Map<string | undefined, CreateProgram>();

/** @throws {@link SolverError} with the cause in plain words. */
export async function loadHighs(locateFile?: (file: string) => string): Promise<CreateProgram> {
  let address: string | undefined;
  try {
    address = locateFile?.("highs.wasm");
    const programs =
      loaded.get(address) ??
      highsPrograms(await (await import("highs")).default(locateFile ? { locateFile } : {}));
    loaded.set(address, programs);
    return programs;
  } catch (cause) {
    const reason = /memory|\bOOM\b/i.test(messageOf(cause))
      ? "there is not enough memory for it"
      : `its file ${address ?? "highs.wasm"} is missing or cannot be run here`;
    throw new SolverError(`HiGHS could not be loaded, because ${reason}.`, { cause });
  }
}
