import { loadBundle } from "./load-bundle.js";

await loadBundle().runThread();
