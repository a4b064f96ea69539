import { fileURLToPath } from "node:url";
import { type Alias, createLogger, defineConfig, type Logger } from "vite";
import { licences } from "./plugins/licences.js";
import { openingResult } from "./plugins/opening-result.js";

const packages: string = fileURLToPath(new URL("../../packages", import.meta.url));
const alias: Alias[] = [
  { find: /^@cell\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^@cell\/([\w-]+)\/internal$/, replacement: `${packages}/$1/src/internal.ts` },
];

const rolldownOptions = { checks: { bundlerTimings: false, ineffectiveChunkOptimization: false } };

// HiGHS names a module of Node's, in a branch that no browser takes.
const logger: Logger = createLogger("warn");
const customLogger: Logger = {
  ...logger,
  warn: (text: string): void => {
    if (!/externalized.*highs\.mjs/.test(text)) logger.warn(text);
  },
};

export default defineConfig({
  // Relative addresses, so that the site works under any path.
  base: "./",
  resolve: { alias },
  customLogger,
  plugins: [openingResult(alias), licences("page")],
  // As modules, workers are split into chunks and load each solver on demand.
  worker: { format: "es", plugins: () => [licences("worker")], rolldownOptions },
  build: {
    rolldownOptions,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
});
