import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, inject } from "vitest";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const PACKAGES = readdirSync(join(ROOT, "packages"));

export const read = (...path: string[]) => readFileSync(join(...path), "utf8");

export function tarball(name: string) {
  const folder = inject("tarballs");
  return join(
    folder,
    readdirSync(folder).find((file) => new RegExp(`^cell-${name}-\\d`).test(file)),
  );
}

/** The code blocks of a Markdown page that are marked with exactly this language. */
export function blocks(page: string, language: string) {
  return [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms"))].map(
    ([, code]) => code,
  );
}

/** Someone with an empty folder, and none of the workspace's settings. */
export class User {
  readonly home = mkdtempSync(join(tmpdir(), "cell-user-"));
  readonly env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|pnpm_|NODE_PATH$|NODE_ENV$|FORCE_COLOR$)/.test(name) ||
        /registry|cache/.test(name),
    ),
  );

  constructor() {
    this.write("package.json", '{ "type": "module", "private": true }');
    this.env.PATH = `${join(this.home, "node_modules/.bin")}:${this.env.PATH}`;
  }

  write(name: string, text: string) {
    writeFileSync(join(this.home, name), text);
  }

  /** Runs a program that must succeed, and gives its output. */
  run(program: string, ...args: string[]) {
    const done = spawnSync(program, args, {
      cwd: this.home,
      env: this.env,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    expect(done.status, `${program} ${args.join(" ")}\n${done.stdout}${done.stderr}`).toBe(0);
    return done.stdout;
  }

  /** Runs one of the workspace's tools. */
  tool(name: string, ...args: string[]) {
    return this.run(join(ROOT, "node_modules/.bin", name), ...args);
  }

  install(...sources: string[]) {
    this.run("npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...sources);
  }

  /** Checks files under strict TypeScript, and writes their JavaScript beside them. */
  compile(...files: string[]) {
    this.tool(
      "tsc",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "--skipDefaultLibCheck",
      ...files,
    );
  }

  leave() {
    rmSync(this.home, { recursive: true });
  }
}
