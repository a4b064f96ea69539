import { resolve } from "node:path";
import { hiddenCellsPlant, hiddenCsv, jobShopPlant, paperPlant, routesCsv } from "@cell/generate";
import { InputError } from "@cell/model";
import { plural } from "@cell/model/internal";
import type { GenerateFlags, Kind } from "../generate-flags.js";
import { checkOutFiles, writeWhole } from "../out-files.js";
import { note, write } from "../terminal.js";

const GENERATORS = { paper: paperPlant, hidden: hiddenCellsPlant, shop: jobShopPlant };
const KIND_OF_FLAG = [
  ["delta", "paper"],
  ["max", "hidden"],
  ["layout", "hidden"],
] as const;

function checkFlags(kind: Kind, flags: GenerateFlags): void {
  for (const [flag, owner] of KIND_OF_FLAG) {
    if (flags[flag] === undefined || kind === owner) continue;
    throw new InputError(
      `--${flag} belongs to "cell generate ${owner}". Drop it, or use that kind.`,
    );
  }
  const paths = [flags.out, flags.layout].filter((path) => path !== undefined);
  if (new Set(paths.map((path) => resolve(path))).size < paths.length) {
    throw new InputError(`--out and --layout both name ${flags.out}. Give each its own file.`);
  }
  checkOutFiles(paths, ["csv"], []);
}

export function run(kind: Kind, flags: GenerateFlags): void {
  checkFlags(kind, flags);
  const withCells = kind === "hidden" ? hiddenCellsPlant(flags) : null;
  const generated = withCells ?? GENERATORS[kind](flags);
  const { plant, rules } = generated;
  const limits = Object.entries(rules).map(([rule, value]) => `--${rule} ${value}`);
  note(
    `Generated ${plural(plant.machines.length, "machine")} and ${plural(plant.routes.length, "part")}, meant for ${limits.join(" ")}.`,
  );
  if (withCells && flags.layout) writeWhole(flags.layout, hiddenCsv(withCells));
  if (flags.out) writeWhole(flags.out, routesCsv(generated));
  else write(routesCsv(generated));
}
