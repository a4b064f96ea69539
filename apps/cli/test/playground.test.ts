import { mkdirSync, writeFileSync } from "node:fs";
import { type IncomingMessage, type RequestOptions, request } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serveFolder } from "../src/static-server.js";
import { cell, folderWith } from "./cell.js";

async function serveSite() {
  const folder = folderWith({ "beside.txt": "private" });
  mkdirSync(join(folder, "site/assets"), { recursive: true });
  writeFileSync(join(folder, "site/index.html"), "<p>page");
  writeFileSync(join(folder, "site/assets/a.wasm"), "code");
  const server = await serveFolder(join(folder, "site"), 0);
  onTestFinished(() => void server.close());
  const { address, port } = server.address() as AddressInfo;
  // Not fetch, which would tidy a path before sending it.
  const ask = async (path: string, options: RequestOptions = {}) => {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request({ host: address, port, path, agent: false, ...options }, resolve)
        .on("error", reject)
        .end();
    });
    const body = (await response.toArray()).join("");
    return { status: response.statusCode, headers: response.headers, body };
  };
  return { address, port, ask };
}

test("the site is served on loopback, with its types and shared memory allowed", async () => {
  const { address, ask } = await serveSite();
  expect(address).toBe("127.0.0.1");
  expect(await ask("/?from=somewhere")).toMatchObject({
    status: 200,
    body: "<p>page",
    headers: { "cache-control": "no-cache", "cross-origin-embedder-policy": "require-corp" },
  });
  expect(await ask("/assets/a.wasm", { method: "HEAD" })).toMatchObject({
    body: "",
    headers: { "content-type": "application/wasm", "content-length": "4" },
  });
});

test("nothing else is served", async () => {
  const { ask } = await serveSite();
  for (const path of ["/../beside.txt", "/%2e%2e/beside.txt", "/assets", "/assets/", "/%", "//"]) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask("/", { method: "POST" })).status).toBe(405);
  expect((await ask("/", { headers: { host: "localhost.example" } })).status).toBe(403);
});

test("a busy port and a bad one get a clear message", async () => {
  const { port } = await serveSite();
  expect(cell(["playground", "--port", String(port)])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^error: Port \d+ is in use.*--port.*\n$/),
  });
  const { status, stderr } = cell(["playground", "--port", "70000"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("from 0 to 65535")]);
});
