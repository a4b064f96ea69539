// `npm run pack-solver tabu FOLDER`: builds a package and those it needs, and packs them as tarballs.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { install, pnpm, root } from "./workspace.mjs";

const [name, folder = "tarballs"] = process.argv.slice(2);
if (!name || !existsSync(join(root, "packages", name, "package.json"))) {
  console.error('Name a folder of packages/, as in "npm run pack-solver tabu".');
  process.exit(2);
}
const destination = resolve(process.env.INIT_CWD ?? ".", folder);
install({ quiet: true });
pnpm(["--filter-prod", `@cell/${name}...`, "pack", "--pack-destination", destination], {
  quiet: true,
});
console.log(`Install them together: npm install ${join(destination, "*.tgz")}`);
