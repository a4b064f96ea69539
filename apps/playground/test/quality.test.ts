import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { hiddenCellsPlant, paperPlant, routesCsv } from "@cell/generate";
import axe from "axe-core";
import { expect, onTestFinished, test } from "vitest";
import { inBrowser } from "./browser.js";

const SITE = new URL("../dist/", import.meta.url);
const TYPES = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};

/** A plain host, with the site under a path and no special headers. It notes what it sends. */
async function plainHost() {
  const sent = new Map<string, Buffer>();
  const server = createServer(({ url = "" }, response) => {
    const path = url.replace("/some/path/", "") || "index.html";
    try {
      sent.set(path, readFileSync(new URL(path, SITE)));
      response.setHeader("Content-Type", TYPES[extname(path)] ?? "text/html").end(sent.get(path));
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { sent, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/some/path/` };
}

inBrowser("quality", (visit) => {
  test("on a plain host, the first load is under 220 kB, and HiGHS and threads follow", async ({
    annotate,
  }) => {
    const { sent, url } = await plainHost();
    const user = await visit({ url });
    await user.page.evaluate(() => document.fonts.ready);
    const names = () => [...sent.keys()].join(" ");
    expect(await user.summary()).toContain("Proved optimal");
    expect(names()).toMatch(/engine\.worker/);
    expect(names()).toMatch(/woff2/);
    expect(names()).not.toMatch(/highs/);
    const bytes = [...sent.values()].reduce((sum, file) => sum + gzipSync(file).length, 0);
    await annotate(`The first load is ${bytes} bytes gzipped, in ${sent.size} files.`);
    expect(bytes).toBeLessThan(220_000);

    expect(await user.page.evaluate(() => crossOriginIsolated)).toBe(false);
    await user.unfold("Like machines and budget");
    await user.choose("Choose routings", "random.csv", routesCsv(paperPlant({ machines: 30 })));
    expect(await user.result()).toMatchObject({ status: "optimal", warnings: [] });
    await user.choose("Choose routings", "like.csv", "part,demand,route\nP,5,A B\nQ,3,A C\n");
    await user.choose("Choose machines", "counts.csv", "machine,count\nA,2\n");
    await user.set("Largest cell", 2);
    await user.tick("Divide like machines among the cells");
    expect(await user.figure("Intercell moves")).toBe(0);
    expect(names()).toMatch(/highs.*\.wasm/);
    await user.press("New study");
    await user.choose("Choose a file", "small.csv", "part,route\nP,A B\n");
    await user.unfold("Search");
    await user.set("Seconds", 1);
    const large = routesCsv(hiddenCellsPlant({ machines: 200, parts: 600 }));
    await user.choose("Choose routings", "large.csv", large);
    expect(await user.result()).toMatchObject({ status: "feasible", warnings: [] });
    const cores = await user.page.evaluate(() => navigator.hardwareConcurrency);
    expect(/search\.worker/.test(names())).toBe(cores > 1);
  });

  test.for([
    ["light", 1440],
    ["dark", 400],
  ] as const)(
    "axe finds nothing, and nothing sticks out: %s, %i px",
    async ([colorScheme, width]) => {
      const user = await visit({
        colorScheme,
        viewport: { width, height: 900 },
        reducedMotion: "reduce",
      });
      const { page } = user;
      await page.evaluate(axe.source);
      const check = async (state: string) => {
        const found = await page.evaluate(async () => {
          const { violations } = await (globalThis as unknown as { axe: typeof axe }).axe.run({
            resultTypes: ["violations"],
          });
          return violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          );
        });
        expect.soft(found, state).toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), state)
          .toBeLessThanOrEqual(width);
      };

      for (const title of ["Cell count, together, apart", "Cost of a move", "Search"])
        await user.unfold(title);
      await user.machine("Broach").click();
      await page.locator(".offer").first().waitFor();
      await check("holding a machine");
      await user.cell("Finishing").locator(".offer").click();
      await user.settled();
      await check("a broken limit");
      for (const title of ["Cell count, together, apart", "Cost of a move"])
        await user.unfold(title);
      await user.go("Curves");
      await user.set("Values to try", "10, 70");
      await user.press("Draw the curve");
      await check("the curve");
      for (const view of ["Today", "Load", "Floor", "Data", "Export"]) {
        await user.go(view);
        await check(view);
      }

      await user.select("Solver", "tabu");
      await user.set("Seconds", 3600);
      await user.go("Cells");
      await user.button("Solve").click();
      await page.locator(".cell-cards[inert]").waitFor();
      await check("busy");
      await user.press("Stop");
      await user.go("Learn");
      await page.getByText(/^Step 0 of \d+$/).waitFor();
      await user.press("To the end");
      await check("a network");
      await user.go("Race the solvers");
      await page.locator(".lane").first().waitFor({ state: "attached" });
      await check("the race");
      await user.press("New study");
      await check("empty");
      await user.choose("Choose a file", "odd.csv", "Foo,Bar\nx y,1\n");
      await page.getByRole("alert").waitFor();
      await check("a bad file");
    },
  );
});
