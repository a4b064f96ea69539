// Runs the property tests, and prints the command that replays each failure.
import { randomInt } from "node:crypto";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { startVitest } from "vitest/node";

const USAGE = `Usage: pnpm test:properties [FOLDER or FILE]... [options]
  --seed N|random  the seed of every property (default: 1)
  --runs N         the cases for each property (default: 100)
  --name TEXT      only the tests whose name holds this text
  --path PATH      replay the one case that a failure names`;

function refuse(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const text = { type: "string" };
  const options = { seed: text, runs: text, name: text, path: text, help: { type: "boolean" } };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
const { FC_SEED = "1", FC_RUNS = "100", FC_PATH = "" } = process.env;
const { seed: asked = FC_SEED, runs = FC_RUNS, path = FC_PATH, name } = values;
const seed = asked === "random" ? String(randomInt(2 ** 31)) : asked;
if (!/^-?\d+$/.test(seed)) refuse(`The seed must be a whole number or "random", not "${seed}".`);
if (!/^[1-9]\d*$/.test(runs)) refuse(`The runs must be a whole number from 1, not "${runs}".`);
if (!/^(\d+(:\d+)*)?$/.test(path)) refuse(`A path is numbers with colons, not "${path}".`);
Object.assign(process.env, { FC_SEED: seed, FC_RUNS: runs, FC_PATH: path });
console.log(`Seed ${seed}, ${runs} runs for each property.`);

const vitest = await startVitest("test", positionals, {
  root: fileURLToPath(new URL("..", import.meta.url)),
  run: true,
  include: ["{packages,apps}/*/test/**/*.property.test.ts", "test/**/*.property.test.ts"],
  testNamePattern: name?.replace(/[^\w\s]/g, "\\$&"),
  // The time grows with the runs.
  testTimeout: 0,
});

const tests = vitest.state.getTestModules().flatMap((file) => [...file.children.allTests()]);
for (const test of tests) {
  const [, failed] = /path: "([\d:]+)"/.exec(test.result().errors?.[0]?.message ?? "") ?? [];
  if (failed === undefined) continue;
  const quoted = `'${test.fullName.replaceAll(" > ", " ").replaceAll("'", "'\\''")}'`;
  console.log(
    `Replay: pnpm test:properties ${test.module.relativeModuleId} --name ${quoted} --seed=${seed} --path ${failed}`,
  );
}
if (tests.every((test) => test.result().state === "skipped")) {
  console.error("No property test ran. Check the folder and --name.");
  process.exitCode = 1;
}
await vitest.close();
