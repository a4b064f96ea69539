// npm runs this when it installs the repository from a git URL: it builds the command.
import { buildCommand } from "./workspace.mjs";

// pnpm runs it too, on every install, including the one that the build starts.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  // These describe the user's install, and would misdirect the workspace's own.
  for (const setting of ["global", "location", "prefix", "force", "omit"]) {
    delete process.env[`npm_config_${setting}`];
  }
  buildCommand();
}
