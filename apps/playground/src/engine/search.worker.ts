import { serveSearches } from "@cell/planner";

const serve = serveSearches((message: unknown): void => postMessage(message));

addEventListener("message", ({ data }: MessageEvent<unknown>): void => serve(data));
