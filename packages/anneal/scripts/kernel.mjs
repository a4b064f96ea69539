// Compiles assembly/kernel.ts into src/kernel-bytes.ts. With --check, it only compares them.
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const source = readFileSync(new URL("../assembly/kernel.ts", import.meta.url), "utf8");
const target = new URL("../src/kernel-bytes.ts", import.meta.url);

const { error, stderr, binary } = await asc.compileString(source, {
  optimizeLevel: 3,
  runtime: "stub",
  noAssert: true,
  enable: ["simd"],
});
if (error) throw new Error(stderr.toString());

const lines = Buffer.from(binary)
  .toString("base64")
  .match(/.{1,96}/g);
const module = `// Generated from assembly/kernel.ts by \`pnpm --filter @cell/anneal kernel\`. Do not edit.

/** The WebAssembly module, in base 64. */
export const KERNEL_BYTES: string = \`
${lines.join("\n")}
\`;
`;

if (!process.argv.includes("--check")) writeFileSync(target, module);
else if (readFileSync(target, "utf8") !== module) {
  console.error("src/kernel-bytes.ts is out of date: run pnpm --filter @cell/anneal kernel");
  process.exitCode = 1;
}
