import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pnpm } from "../scripts/workspace.mjs";

/** Packs every public package once, for all the tests. */
export default function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "cell-tarballs-"));
  pnpm(
    ["--filter", "./packages/*", "--filter", "@cell/cli", "pack", "--pack-destination", folder],
    { quiet: true },
  );
  provide("tarballs", folder);
  return () => rmSync(folder, { recursive: true });
}
