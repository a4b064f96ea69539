// Runs the workspace's tools with nothing but Node and npm installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));

/** Runs the pinned pnpm, and exits if it fails. When `quiet`, only a failure prints anything. */
export function pnpm(args, { quiet = false, cwd = root } = {}) {
  const done = spawnSync("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd,
    // Standard input is left for the command itself.
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["ignore", "inherit", "inherit"],
    maxBuffer: 2 ** 28,
    shell: process.platform === "win32",
    // `npm -s` would otherwise silence pnpm's errors too.
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", npm_config_loglevel: "warn" },
  });
  if (done.status === 0) return;
  process.stderr.write(`${done.stdout ?? ""}${done.stderr ?? ""}${done.error?.message ?? ""}\n`);
  process.exit(done.status ?? 1);
}

export function install(options) {
  pnpm(
    ["install", "--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"],
    options,
  );
}

/** Installs and builds what the command needs, in silence unless that fails. */
export function buildCommand() {
  install({ quiet: true });
  pnpm(["exec", "turbo", "run", "build", "--filter=@cell/cli"], { quiet: true });
}
