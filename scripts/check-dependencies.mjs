// Holds the direction of dependencies that docs/architecture.md describes.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, resolve, sep } from "node:path";
import ts from "typescript";

const packages = resolve(process.argv[2] ?? ".", "packages");
const names = readdirSync(packages).filter((name) =>
  existsSync(join(packages, name, "package.json")),
);

/** What each package that is no solver may use. Any other package is a solver. */
const ALLOWED = {
  model: [],
  energy: ["model"],
  repair: ["model"],
  generate: ["model"],
  io: ["model"],
  analysis: ["model"],
  testkit: ["model"],
  report: ["model", "analysis"],
  split: ["model", "repair"],
  floor: ["model"],
  planner: ["model", "repair", "analysis", "split", "floor"],
};
const FOR_SOLVERS = ["model", "repair", "energy"];
ALLOWED.planner.push(...names.filter((name) => !(name in ALLOWED)));

function* faultsOf(name) {
  const manifest = JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  for (const dependency of declared.filter((it) => it.startsWith("@cell/"))) {
    if (!(ALLOWED[name] ?? FOR_SOLVERS).includes(dependency.slice("@cell/".length))) {
      yield `@cell/${name} may not depend on ${dependency}`;
    }
  }
  const source = join(packages, name, "src");
  for (const file of readdirSync(source, { recursive: true }).filter((it) => it.endsWith(".ts"))) {
    const path = join(source, file);
    const where = `packages/${name}/src/${file}`;
    for (const { fileName: target } of ts.preProcessFile(readFileSync(path, "utf8"))
      .importedFiles) {
      if (target.startsWith(".")) {
        const inside = resolve(path, "..", target).startsWith(join(packages, name) + sep);
        if (!inside) yield `${where} reaches out of its package for ${target}`;
      } else if (isBuiltin(target)) {
        yield `${where} imports ${target}, which browsers lack`;
      } else if (!declared.some((it) => target === it || target.startsWith(`${it}/`))) {
        yield `${where} imports ${target}, which its package.json does not declare`;
      }
    }
  }
}

const faults = names.flatMap((name) => [...faultsOf(name)]);
console.log(
  faults.join("\n") || `The dependencies of ${names.length} packages point the right way.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
