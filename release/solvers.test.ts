import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { blocks, ROOT, read, tarball, User } from "./user.js";

function withDependencies(name) {
  const { dependencies = {} } = JSON.parse(read(ROOT, "packages", name, "package.json"));
  const ours = Object.keys(dependencies).filter((it) => it.startsWith("@cell/"));
  return [...new Set([name, ...ours.flatMap((it) => withDependencies(it.slice("@cell/".length)))])];
}

/** Installs a package's tarballs, and gives the names of all that came with them. */
function installAlone(user, name) {
  user.install(...withDependencies(name).map(tarball));
  const paths = Object.keys(JSON.parse(read(user.home, "package-lock.json")).packages);
  return paths
    .filter(Boolean)
    .map((path) => path.replace("node_modules/", ""))
    .sort();
}

const program = (name, imported, solver) => `
import { createPlant, createProblem, solve } from "@cell/model";
import { ${imported} } from "@cell/${name}";
const plant = createPlant({ routes: [{ part: "P", demand: 5, machines: ["A", "B", "A", "C", "D", "C"] }] });
const { moves } = solve(createProblem(plant, { max: 2 }), ${solver});
console.log(moves.intercell);
`;

const EVERY_SOLVER = ["@cell/model", "@cell/repair", "fastest-levenshtein", "pure-rand"];

test.each([
  ["tabu", []],
  ["anneal", []],
  ["pmfa", ["@cell/energy"]],
  ["hopfield", ["@cell/energy"]],
  ["exact", ["highs"]],
])("@cell/%s installs alone, type-checks, solves and bundles", (name, extras) => {
  const user = new User();
  onTestFinished(() => user.leave());
  expect(installAlone(user, name)).toEqual([`@cell/${name}`, ...EVERY_SOLVER, ...extras].sort());

  const exact = name === "exact";
  user.write(
    "main.ts",
    exact ? program(name, "createExact", "await createExact()") : program(name, name, name),
  );
  user.compile("main.ts");
  expect(user.run("node", "main.js")).toBe("5\n");

  const { outputFiles } = buildSync({
    entryPoints: [join(user.home, "main.js")],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    // HiGHS names Node's modules on a branch that browsers never take.
    external: exact ? ["node:*"] : [],
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  console.log(`@cell/${name} bundles to ${size} bytes gzipped`);
  if (exact) return;
  // Annealing also carries its WebAssembly kernel.
  expect(size).toBeLessThan(name === "anneal" ? 32_000 : 28_000);
  user.write("bundle.js", outputFiles[0].text);
  expect(user.run("node", "bundle.js")).toBe("5\n");
});

test.each([
  ["split", [...EVERY_SOLVER, "highs"]],
  ["floor", ["@cell/model", "@tarikjabiri/dxf", "fastest-levenshtein", "pure-rand"]],
])("@cell/%s installs alone, and runs the example in its README", (name, needs) => {
  const user = new User();
  onTestFinished(() => user.leave());
  expect(installAlone(user, name)).toEqual([`@cell/${name}`, ...needs].sort());
  user.write("main.ts", blocks(read(ROOT, "packages", name, "README.md"), "ts")[0]);
  user.compile("main.ts");
  expect(user.run("node", "main.js")).not.toBe("");
});
