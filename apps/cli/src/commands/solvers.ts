import type { OptionSpec } from "@cell/model";
import { optionFlag } from "@cell/model/internal";
import { describeSolver, SOLVER_NAMES, type SolverInfo } from "@cell/planner";
import { labelled, wrap } from "../columns.js";
import { loadOutsideSolver } from "../outside-solver.js";
import { colours, print } from "../terminal.js";

async function find(name: string): Promise<SolverInfo> {
  const builtIn = SOLVER_NAMES.find((known) => known === name);
  return builtIn ? describeSolver(builtIn) : loadOutsideSolver(name);
}

function optionsOf({ options = {} }: SolverInfo): (OptionSpec & { name: string })[] {
  return Object.entries(options).map(([name, spec]) => ({ name: optionFlag(name), ...spec }));
}

function describe(solver: SolverInfo): string[] {
  const options = optionsOf(solver).flatMap(({ name, description, choices, default: value }) => {
    const text = `${description ?? ""}${choices ? ` (${choices.join(" or ")})` : ""}`;
    return labelled(`  ${name}=${value ?? "(derived)"}`, 30, text.split(" "));
  });
  return [
    ...wrap(`${solver.name}: ${solver.description ?? "no description"}`).map(colours().bold),
    ...options,
    "",
  ];
}

export async function run(names: string[], flags: { json?: boolean }): Promise<void> {
  const solvers = await Promise.all((names.length > 0 ? names : SOLVER_NAMES).map(find));
  if (flags.json) {
    const listed = solvers.map((it) => ({
      name: it.name,
      description: it.description ?? "",
      options: optionsOf(it),
    }));
    print([JSON.stringify({ solvers: listed }, null, 2)]);
  } else {
    print([
      ...solvers.flatMap(describe),
      "Choose one with --solver NAME, and change an option with --set KEY=VALUE.",
    ]);
  }
}
