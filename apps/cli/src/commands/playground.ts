import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@cell/model";
import { LOOPBACK, serveFolder } from "../static-server.js";
import { note, print } from "../terminal.js";

/** Always the same one, since a browser keeps a study only for the address that it was made at. */
const USUAL_PORT = 2355;

export async function run({ port = USUAL_PORT }: { port?: number }): Promise<void> {
  if (!(Number.isInteger(port) && port >= 0 && port <= 65_535)) {
    throw new InputError(`The port must be a whole number from 0 to 65535, not ${port}.`);
  }
  const folder = fileURLToPath(new URL("playground", import.meta.url));
  if (!existsSync(join(folder, "index.html"))) {
    throw new InputError(
      'This build of cell has no playground. Run "npm start -- playground" in the repository, which builds it.',
    );
  }
  const server = await serveFolder(folder, port);
  print([`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`]);
  note("Open that address in a browser. Nothing leaves this machine. Ctrl-C stops the server.");
}
