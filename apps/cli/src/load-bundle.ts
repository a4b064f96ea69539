// An `import` of a built-in module would load all that the module exports lazily.
const { existsSync, readFileSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { Script } = process.getBuiltinModule("node:vm");

const BUNDLE = new URL("main.cjs", import.meta.url);
const CACHE = new URL(`${process.version}-${process.platform}-${process.arch}.cache`, BUNDLE);

type Bundle = typeof import("./main.js") & { saveCache(): void };

/**
 * Loads the command with the bytecode that the build saved, because compiling takes longer than
 * solving a small plant. Another version of Node, or another platform, compiles the source instead.
 */
export function loadBundle(): Bundle {
  const script = new Script(
    `(function (module, require, bundleUrl, importModule) {${readFileSync(BUNDLE, "utf8")}\n})`,
    { filename: BUNDLE.href, cachedData: existsSync(CACHE) ? readFileSync(CACHE) : undefined },
  );
  const module = { exports: {} as Bundle };
  script.runInThisContext()(
    module,
    createRequire(BUNDLE),
    BUNDLE.href,
    (url: string) => import(url),
  );
  return { ...module.exports, saveCache: () => writeFileSync(CACHE, script.createCachedData()) };
}
