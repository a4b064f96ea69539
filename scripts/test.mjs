// `npm test`: installs and tests everything, and builds what the tests run. Arguments go to vitest.
import { install, pnpm } from "./workspace.mjs";

install();
pnpm(["exec", "vitest", "run", ...process.argv.slice(2)]);
