import { fileURLToPath } from "node:url";
import { type Alias, type Plugin, runnerImport } from "vite";

const ID = /virtual:opening-result$/;
const SOLVER: string = fileURLToPath(new URL("../src/study/solve-opening.ts", import.meta.url));

/** Solves the opening example during the build, so that a first visit fetches no solver. */
export function openingResult(alias: Alias[]): Plugin {
  return {
    name: "opening-result",
    resolveId: { filter: { id: ID }, handler: (id: string): string => `\0${id}` },
    load: {
      filter: { id: ID },
      async handler(): Promise<string> {
        const { module } = await runnerImport<{ default: unknown }>(SOLVER, { resolve: { alias } });
        return `export default ${JSON.stringify(module.default)};`;
      },
    },
  };
}
