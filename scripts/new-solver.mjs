// Creates packages/NAME from scripts/solver-template: a solver that already passes the suite.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const template = join(root, "scripts/solver-template");
const [name = "", ...surplus] = process.argv.slice(2);
const folder = join(root, "packages", name);
const identifier = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

function refuse(message) {
  console.error(message);
  process.exit(2);
}

/** The template's files, by path, under the new name. */
function renamedTemplate() {
  const spellings = {
    "my-solver": name,
    mySolver: identifier,
    MySolver: identifier[0].toUpperCase() + identifier.slice(1),
  };
  const rename = (text) => text.replace(/my-solver|[mM]ySolver/g, (found) => spellings[found]);
  return readdirSync(template, { recursive: true })
    .filter((path) => statSync(join(template, path)).isFile())
    .map((path) => [rename(path), rename(readFileSync(join(template, path), "utf8"))]);
}

/** Modelled on a solver that exists, so that the two cannot drift apart. */
function manifest() {
  const model = JSON.parse(readFileSync(join(root, "packages/tabu/package.json"), "utf8"));
  const own = {
    name: `@cell/${name}`,
    version: "0.0.0",
    description: `The ${name} solver for cell formation`,
    dependencies: { "@cell/model": "workspace:*", "@cell/repair": "workspace:*" },
    devDependencies: { "@cell/testkit": "workspace:^" },
  };
  return `${JSON.stringify({ ...model, ...own }, null, 2)}\n`;
}

/** Whether the name can be exported: it is no keyword, and the template does not use it. */
async function isFree() {
  const used = [
    "index",
    "auto",
    "search",
    "construct",
    "descend",
    "conformance",
    "test",
    "name",
    "run",
    "solve",
    "problem",
    "routes",
    "console",
    "undefined",
    "createPlant",
    "createProblem",
  ];
  const declaration = `data:text/javascript,export const ${identifier} = 0;`;
  return !used.includes(identifier) && (await import(declaration).catch(() => null)) !== null;
}

if (surplus.length > 0 || !/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name.length > 40) {
  refuse(
    "Usage: pnpm new-solver NAME, with up to 40 small letters, digits and hyphens, as in ant-colony.",
  );
}
if (existsSync(folder) || existsSync(join(root, "apps", name))) {
  refuse(`The workspace already has @cell/${name}. Choose another name.`);
}
if (!(await isFree())) refuse(`The code cannot use "${name}" as a name. Try ${name}-solver.`);

for (const [path, text] of [...renamedTemplate(), ["package.json", manifest()]]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}
console.log(`Created packages/${name}. The search is in src/${name}.ts. Next:

  pnpm install --no-frozen-lockfile
  pnpm test:properties packages/${name}
  pnpm --filter "@cell/${name}..." build
  npm start -s -- solve examples/workshop.csv --solver ./packages/${name}/dist/index.js`);
