// Holds each built package's public API against its committed api.md; --write renews those files.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "cell-api-"));
const folders = readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));
const entryOf = (folder) => join(folder, "dist/index.d.ts");

function configOf(folder) {
  const compilerOptions = {
    module: "esnext",
    moduleResolution: "bundler",
    target: "es2022",
    types: [],
  };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entryOf(folder),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(folder)] } },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: scratch,
        reportTempFolder: join(scratch, "temp"),
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
}

const compilerState = CompilerState.create(configOf(folders[0]), {
  additionalEntryPoints: folders.map(entryOf),
});
const faults = [];
for (const folder of folders) {
  Extractor.invoke(configOf(folder), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => {
      message.handled = true;
    },
  });
  const report = readFileSync(join(scratch, "report.api.md"), "utf8");
  const committed = join(folder, "api.md");
  for (const [, line] of report.matchAll(/^\/\/ @public \(undocumented\)\n(export .*)/gm)) {
    faults.push(`${folder} lacks a doc comment on: ${line}`);
  }
  if (process.argv.includes("--write")) writeFileSync(committed, report);
  else if (!existsSync(committed) || readFileSync(committed, "utf8") !== report) {
    faults.push(
      `The API of ${folder} has changed. If that is meant, run "pnpm api" and commit api.md.`,
    );
  }
}
rmSync(scratch, { recursive: true });
console.log(faults.join("\n") || `The API of ${folders.length} packages is as reported.`);
process.exitCode = faults.length > 0 ? 1 : 0;
