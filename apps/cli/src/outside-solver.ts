import { existsSync, statSync } from "node:fs";
import { isAbsolute, join, resolve as resolvePath } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type Solver } from "@cell/model";
import { listNames, messageOf, nearestName } from "@cell/model/internal";
import { SOLVER_NAMES, solverFromModule } from "@cell/planner";
import { resolve } from "import-meta-resolve";

function locate(name: string): string {
  if (name.startsWith(".") || isAbsolute(name) || (/\.[cm]?js$/.test(name) && existsSync(name))) {
    if (statSync(name, { throwIfNoEntry: false })?.isFile())
      return pathToFileURL(resolvePath(name)).href;
    throw new InputError(
      `There is no solver file at ${name}. Give the path of a module, starting from ${process.cwd()}.`,
    );
  }
  try {
    const url = resolve(name, pathToFileURL(join(process.cwd(), "/")).href);
    if (url.startsWith("file:")) return url;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
  }
  throw new InputError(
    `There is no solver "${name}": it is not built in (${listNames(SOLVER_NAMES, 10)}), and no built package of that name is installed here. Did you mean "${nearestName(name, SOLVER_NAMES)}"?`,
  );
}

/** Loads a solver from a file or a package, as seen from the user's folder. */
export async function loadOutsideSolver(name: string): Promise<Solver> {
  let exports: Record<string, unknown>;
  try {
    exports = await import(locate(name));
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(
      `The solver ${name} could not be loaded: ${messageOf(cause).split("\n")[0]}`,
      { cause },
    );
  }
  return solverFromModule(exports, name);
}
