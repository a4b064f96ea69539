import { InputError, type OptionSpec, type Solver } from "@cell/model";
import { listNames, messageOf } from "@cell/model/internal";

function isSolver(value: unknown): value is Solver {
  const solver = value as Partial<Solver> | null | undefined;
  return typeof solver?.name === "string" && typeof solver.search === "function";
}

function isSpec(spec: Partial<OptionSpec> | null): boolean {
  return spec?.default === null || ["number", "string", "boolean"].includes(typeof spec?.default);
}

/**
 * The solver of an imported module: its default export, which may be a function that makes the
 * solver, or else the one solver among its named exports. `source` names the module in errors.
 */
export async function solverFromModule(
  exports: Readonly<Record<string, unknown>>,
  source: string,
): Promise<Solver> {
  let main = exports.default;
  try {
    if (typeof main === "function" && !isSolver(main)) main = await main();
  } catch (cause) {
    throw new InputError(`The solver ${source} could not be made: ${messageOf(cause)}`, { cause });
  }
  const found = isSolver(main) ? [main] : [...new Set(Object.values(exports).filter(isSolver))];
  if (found.length === 0) {
    throw new InputError(
      `${source} is no solver. Its default export must be an object with a "name" and a generator "search(problem, context)", or a function that returns one.`,
    );
  }
  if (found.length > 1) {
    const names = listNames(found.map(({ name }) => name));
    throw new InputError(`${source} exports the solvers ${names}. Make one its default export.`);
  }
  const { supports = [] } = found[0];
  if (!Array.isArray(supports) || supports.some((rule) => typeof rule !== "string")) {
    throw new InputError(
      `The "supports" of ${source} must be a list of the names of rules, such as ["relocate"].`,
    );
  }
  for (const [name, spec] of Object.entries(found[0].options ?? {})) {
    if (!isSpec(spec)) {
      throw new InputError(
        `The option ${name} of ${source} must be an object with a "description" and a "default".`,
      );
    }
  }
  return found[0];
}
