import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { CLI } from "../../cli/test/cell.js";
import { Visit } from "./visit.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
const NO_CHROMIUM = "no Chromium is on PATH, and CHROMIUM_PATH names none";

function findChromium() {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  const places = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return (CHROMIUM_PATH ? [CHROMIUM_PATH] : places).find((path) => existsSync(path));
}

type Options = BrowserContextOptions & { url?: string; before?: () => void };

/**
 * Tests in Chromium against `cell playground`. Each visit starts with empty storage, and fails its
 * test on an error in the page or a request to any other origin.
 */
export function inBrowser(
  title: string,
  tests: (visit: (options?: Options) => Promise<Visit>) => void,
) {
  const executablePath = findChromium();
  if (!executablePath && process.env.REQUIRE_CHROMIUM === "1") {
    return test(title, () => expect.fail(`REQUIRE_CHROMIUM is set, but ${NO_CHROMIUM}.`));
  }
  if (!executablePath) {
    process.stderr.write(`SKIPPED: the browser tests of ${title}, since ${NO_CHROMIUM}.\n`);
  }
  return describe.skipIf(!executablePath)(title, { timeout: 300_000 }, () => {
    let server: ReturnType<typeof spawn>;
    let browser: Browser;
    let served: string;
    beforeAll(async () => {
      server = spawn(process.execPath, [CLI, "playground", "--port", "0"]);
      served = await Promise.race([
        once(server.stdout ?? server, "data").then((data) => String(data).trim()),
        once(server, "exit").then(() => expect.fail("cell playground ended. Is it built?")),
      ]);
      browser = await chromium.launch({
        executablePath,
        args: ["--disable-gpu", "--disable-quic"],
      });
    });
    afterAll(async () => {
      await browser?.close();
      server?.kill();
    });

    tests(async ({ url = served, before, ...options } = {}) => {
      const context = await browser.newContext({
        viewport: { width: 1440, height: 1100 },
        ...options,
      });
      context.setDefaultTimeout(120_000);
      if (before) await context.addInitScript(before);
      const visit = new Visit(await context.newPage());
      const faults: string[] = [];
      context.on("request", (request) => visit.requests.push(request.url()));
      visit.page.on("pageerror", (error) => faults.push(error.message));
      // A request that the page's policy blocks shows only here.
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      onTestFinished(async () => {
        await context.close();
        expect(faults).toEqual([]);
        const { origin } = new URL(url);
        expect(visit.requests.filter((it) => new URL(it).origin !== origin)).toEqual([]);
      });
      await visit.page.goto(url);
      await visit.page.locator(".picture svg").waitFor();
      await visit.settled();
      return visit;
    });
  });
}
