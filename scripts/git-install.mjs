// Installs the last commit from its git URL, and runs the tests of the installed command on it.
import { pathToFileURL } from "node:url";
import { pnpm, root } from "./workspace.mjs";

process.env.CELL_INSTALL_FROM = `git+${pathToFileURL(root).href.replace(/\/$/, "")}`;
pnpm(["exec", "vitest", "run", "--config", "release/vitest.config.ts", "command"]);
