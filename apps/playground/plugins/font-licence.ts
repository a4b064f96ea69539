import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

/** The font's licence must travel with it, and Vite lists only those of scripts. */
export function fontLicence(): Plugin {
  return {
    name: "font-licence",
    generateBundle(): void {
      const path = createRequire(import.meta.url).resolve("@fontsource-variable/inter/LICENSE");
      this.emitFile({ type: "asset", fileName: "font-licence.txt", source: readFileSync(path) });
    },
  };
}
