// Serves the built site on loopback.

import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".xz": "application/x-xz",
};

/**
 * Only the files that are in `folder` at the start can be asked for.
 * @param {{port: number, path?: string, folder?: URL}} options
 */
export async function serve({ port, path = "/", folder = new URL("../dist/", import.meta.url) }) {
  const files = new Map((await readdir(folder, { recursive: true })).map((name) => [path + name, name]));
  files.set(path, "index.html");
  const server = createServer(async (request, response) => {
    const name = files.get((request.url ?? "").split("?")[0]);
    const body = name ? await readFile(new URL(name, folder)).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, { "content-type": MEDIA_TYPES[extname(name ?? "")] ?? "text/plain" });
    response.end(body ?? "not found\n");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, url: `http://127.0.0.1:${bound.port}${path}` };
}
