// Runs in the build, not in the browser.
import type { Result } from "@cell/model";
import { plan } from "@cell/planner";
import { loadPlant } from "../engine/plants.js";
import { exampleStudy, OPENING } from "./examples.js";

const { files, pins, settings } = await exampleStudy(OPENING);
const { plant, warnings } = await loadPlant({ key: 0, files, pins });
const result: Result = await plan(plant, { rules: settings.rules, warnings });

export default result;
