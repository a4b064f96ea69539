import { Command } from "commander";
import { version } from "../package.json";
import {
  addCommonFlags,
  addEffortFlags,
  addHallFlags,
  addRuleFlags,
  addSearchFlags,
  collect,
  parseNumber,
  parseSizes,
} from "./flags.js";
import { addGenerateFlags } from "./generate-flags.js";
import { addReadingFlags } from "./reading-flags.js";
import { note, write } from "./terminal.js";

const FILE =
  'the routings: CSV, text, .xlsx or a JSON plant; several make one plant; "-" is standard input';

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  cell ${line}`).join("\n")}`;
}

const SWEEP_RANGE = `
Give one of --max, --relocate, --budget and --buy the values to try, as in
3-10, 20-60:10 or 4,6,8.`;

const EXIT_STATUS = `
Exit status: 0 an answer; 2 bad input or usage; 3 no layout can keep the rules;
4 none was found, and none ruled out; 130 interrupted, with the best so far.`;

/** The commands and their flags. Each one's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new Command("cell")
    .description("Groups a factory's machines into cells that keep material flow inside.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: write, outputError: (text) => note(text.trimEnd()) })
    .showHelpAfterError('Run "cell --help", or "cell COMMAND --help", for the usage.')
    .addHelpText(
      "after",
      examples(
        "solve routes.csv --max 5",
        "solve export.xlsx --max 6 --machines today.csv --out report.html",
        "inspect export.xlsx",
        "sweep routes.csv --max 3-10",
      ),
    )
    .addHelpText("after", EXIT_STATUS);

  const solve = program
    .command("solve")
    .description("find the best cells")
    .argument("<files...>", FILE)
    .addHelpText(
      "after",
      examples(
        "solve routes.csv --max 5",
        "solve routes.csv --min 2 --max 7 --cells fewest --json",
        "solve export.xlsx --max 40 --machines machines.csv --out report.html",
        "solve routes.csv --together Saw,Lathe --apart Grinder,CMM --time 30",
        "solve routes.csv --solver pmfa --set size-penalty=fixed",
      ),
    )
    .addHelpText("after", EXIT_STATUS)
    .action(async (files, flags) => (await import("./commands/solve.js")).run(files, flags));
  addCommonFlags(solve, parseNumber);
  for (const add of [addReadingFlags, addHallFlags, addRuleFlags, addSearchFlags]) add(solve);

  const evaluate = program
    .command("evaluate")
    .description("score a given layout, and list the rules that it breaks")
    .argument("<files...>", FILE)
    .optionsGroup("Common:")
    .option(
      "--result <file>",
      'a saved JSON result to score, instead of the "cell" column of --machines',
    )
    .addHelpText(
      "after",
      examples(
        "evaluate routes.csv --machines layout.csv --max 5",
        "evaluate next-year.csv --result cells.json --out report.html",
      ),
    )
    .action(async (files, flags) => (await import("./commands/evaluate.js")).run(files, flags));
  addCommonFlags(evaluate, parseNumber);
  for (const add of [addReadingFlags, addHallFlags, addRuleFlags, addEffortFlags]) add(evaluate);

  const sweep = program
    .command("sweep")
    .description("show what larger cells, more moves or more money buy")
    .argument("<files...>", FILE)
    .addHelpText("after", SWEEP_RANGE)
    .addHelpText(
      "after",
      examples(
        "sweep routes.csv --max 3-10 --out curve.svg",
        "sweep routes.csv --machines today.csv --max 6 --relocate 0-10",
        "sweep routes.csv --machines machines.csv --max 6 --buy 0-4",
      ),
    )
    .action(async (files, flags) => (await import("./commands/sweep.js")).run(files, flags));
  addCommonFlags(sweep, parseSizes);
  for (const add of [addReadingFlags, addRuleFlags, addSearchFlags]) add(sweep);

  const inspect = program
    .command("inspect")
    .description("show how a file is read, without solving")
    .argument("<files...>", FILE)
    .addHelpText(
      "after",
      examples(
        "inspect export.xlsx",
        'inspect export.csv --column "machine=Work Ctr" --out plant.json',
      ),
    )
    .action(async (files, flags) => (await import("./commands/inspect.js")).run(files, flags));
  addReadingFlags(inspect);
  inspect
    .optionsGroup("Output:")
    .option("--json", "print JSON instead of text")
    .option("--out <file>", "write the plant as .json", collect);

  addGenerateFlags(program.command("generate"))
    .description("make a random plant, as a routes table")
    .action(async (kind, flags) => (await import("./commands/generate.js")).run(kind, flags));

  program
    .command("solvers")
    .description("list the solvers, with their options and defaults")
    .argument("[names...]", "only these, which may be paths or packages")
    .option("--json", "print JSON")
    .action(async (names, flags) => (await import("./commands/solvers.js")).run(names, flags));

  program
    .command("playground")
    .description("serve the playground, a page that plans cells in your browser")
    .option(
      "--port <number>",
      "the port on 127.0.0.1; 0 takes any free one (default: 2355)",
      parseNumber,
    )
    .action(async (flags) => (await import("./commands/playground.js")).run(flags));

  return program;
}
