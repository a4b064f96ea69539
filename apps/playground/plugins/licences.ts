import { createRequire } from "node:module";
import type { Plugin, Rolldown } from "vite";
import { licencesOf } from "../../../scripts/licences.js";

const FONT: string = createRequire(import.meta.url).resolve("@fontsource-variable/inter/LICENSE");

const bundled: Set<string> = new Set([FONT]);

/**
 * Writes the licences of all that is bundled. Vite's own list leaves out workers and fonts. Workers
 * are bundled first, and only add to the list.
 */
export function licences(bundle: "page" | "worker"): Plugin {
  return {
    name: "licences",
    generateBundle(_: unknown, files: Rolldown.OutputBundle): void {
      for (const file of Object.values(files)) {
        for (const id of file.type === "chunk" ? file.moduleIds : []) {
          if (!id.startsWith("\0")) bundled.add(id);
        }
      }
      if (bundle === "worker") return;
      this.emitFile({ type: "asset", fileName: "licences.txt", source: licencesOf(bundled) });
    },
  };
}
