import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join, relative, sep } from "node:path";
import { InputError } from "@cell/model";

export const LOOPBACK = "127.0.0.1";

const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

const HEADERS: Readonly<Record<string, string>> = {
  // These two let a page's workers share memory.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

/** Each file by its address. Requests are looked up here, so none can reach the disk. */
type Site = ReadonlyMap<string, Buffer>;

function loadSite(folder: string): Site {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const addressOf = (path: string): string => `/${relative(folder, path).replaceAll(sep, "/")}`;
  return new Map(files.map((path) => [encodeURI(addressOf(path)), readFileSync(path)]));
}

function answer(site: Site, request: IncomingMessage, response: ServerResponse): void {
  const { method, url = "/", headers } = request;
  const refuse = (status: number, reason: string): void => {
    response.writeHead(status, { ...HEADERS, "Content-Type": TYPES[".txt"], Allow: "GET, HEAD" });
    response.end(`${reason}\n`);
  };
  const address = url.replace(/\?.*/, "").replace(/^\/$/, "/index.html");
  const body = site.get(address);
  // Another name means that some site has pointed its own at this machine.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) {
    refuse(403, `Open the playground at ${LOOPBACK} or localhost.`);
  } else if (method !== "GET" && method !== "HEAD") refuse(405, "Nothing can be uploaded here.");
  else if (!body) refuse(404, "Not found.");
  else {
    response.writeHead(200, {
      ...HEADERS,
      "Content-Type": TYPES[extname(address)] ?? "application/octet-stream",
      "Content-Length": body.length,
      // An asset's name holds a hash of its content.
      "Cache-Control": address.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
    });
    response.end(body);
  }
}

/**
 * Serves a folder's files on loopback. Port 0 takes any that is free.
 * @throws {@link InputError} for a port that is busy or forbidden.
 */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const site = loadSite(folder);
  const server = createServer((request, response) => answer(site, request, response));
  try {
    await once(server.listen(port, LOOPBACK), "listening");
    return server;
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw cause;
    const reason =
      code === "EACCES" ? "needs more rights than you have" : "is in use by another program";
    throw new InputError(
      `Port ${port} ${reason}. Choose another with --port, or let --port 0 take any free one.`,
      { cause },
    );
  }
}
