import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin, Rolldown } from "vite";

const FONT: string = createRequire(import.meta.url).resolve("@fontsource-variable/inter/LICENSE");
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

const folders: Set<string> = new Set([dirname(FONT)]);

function licenceOf(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  return `## ${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}\n`;
}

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
          const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[0];
          if (folder && !id.startsWith("\0")) folders.add(folder);
        }
      }
      if (bundle === "worker") return;
      const source = [...folders].map(licenceOf).sort().join("\n");
      this.emitFile({ type: "asset", fileName: "licences.txt", source });
    },
  };
}
