import { parentPort } from "node:worker_threads";
import { serveSearches } from "@cell/planner";

parentPort?.on(
  "message",
  serveSearches((message) => parentPort?.postMessage(message)),
);
