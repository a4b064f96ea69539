// `npm start`: installs and builds what is missing, then runs the command from the user's folder.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildCommand, root } from "./workspace.mjs";

const cli = `${root}/apps/cli/dist/cli.js`;

if (!existsSync(cli))
  console.error("Installing and building cell; only the first run takes this long.");
buildCommand();

process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(cli).href);
