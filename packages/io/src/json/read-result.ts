import type { Result } from "@cell/model";
import { openFile } from "../bytes/open-file.js";
import type { Source } from "../options.js";
import { type Origin, refuse } from "../origin.js";

/**
 * Opens a result that {@link writeResult} saved. Fields that were added later are kept.
 * @throws {@link ReadError} for another kind of file, an unknown version, or a field that is wrong.
 */
export async function readResult({ name, bytes }: Source): Promise<Result> {
  const origin: Origin = { name, bytes, kind: "plant", options: {}, hints: {} };
  const content = openFile(origin);
  if (content.container !== "json") {
    refuse(origin, "it is not a JSON result. Save one with cell solve --out FILE.json.");
  }
  const [{ checkSaved, openSaved }, { resultSchema }] = await Promise.all([
    import("./parse-json.js"),
    import("./result-schema.js"),
  ]);
  // Version 2 differs only in its rules, so a result keeps the version that it was saved with.
  const saved = openSaved(origin, content.text, "cell-result", [(first) => first]);
  return checkSaved(origin, saved, resultSchema);
}
