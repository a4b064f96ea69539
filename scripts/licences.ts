import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

function licenceOf(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((it) => /^licen[cs]e/i.test(it));
  return `## ${name} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}\n`;
}

/** The licences of the installed packages that hold these files, which a bundle must carry. */
export function licencesOf(files: Iterable<string>): string {
  const folders = [...files].flatMap(
    (file) => PACKAGE_FOLDER.exec(file.replaceAll("\\", "/"))?.[0] ?? [],
  );
  return [...new Set(folders)].map(licenceOf).sort().join("\n");
}
