import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { InputError } from "@cell/model";
import { messageOf, printable } from "@cell/model/internal";
import { solverFromModule } from "@cell/planner";
import { METHODS, type Method } from "./experiment.js";

async function importFile(path: string): Promise<Record<string, unknown>> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(
      `There is no solver file at ${path}. Give the path of a built module, such as dist/index.js.`,
    );
  }
  try {
    return await import(pathToFileURL(path).href);
  } catch (cause) {
    const reason = messageOf(cause).split("\n")[0];
    throw new InputError(`The solver ${path} could not be loaded: ${reason}`, { cause });
  }
}

/** The built-in methods, then the solver in each file. A name that is taken gets a number. */
export async function methodsWith(paths: readonly string[]): Promise<Method[]> {
  const methods = [...METHODS];
  for (const path of paths) {
    const solver = await solverFromModule(await importFile(path), path);
    let name = printable(solver.name);
    for (let copy = 2; methods.some((method) => method.name === name); copy++) {
      name = `${printable(solver.name)} ${copy}`;
    }
    methods.push({ name, solver });
  }
  return methods;
}
