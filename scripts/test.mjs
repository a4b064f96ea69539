// `npm test`: installs, builds and tests everything. Arguments go to vitest.
import { install, pnpm } from "./workspace.mjs";

install();
pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only", "--concurrency=100%"]);
pnpm(["exec", "vitest", "run", ...process.argv.slice(2)]);
