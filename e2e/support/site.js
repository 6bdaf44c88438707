// Serves the built site under a sub-path on loopback, and opens it in Chromium.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { chromium } from "playwright-core";
import { Lab } from "./lab.js";

const DIST = new URL("../../dist/", import.meta.url);
const SUB_PATH = "/courses/distributed/";

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export const SCREENS = {
  laptop: { viewport: { width: 1280, height: 720 } },
  hall: { viewport: { width: 1920, height: 1080 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

/** @type {import("node:http").RequestListener} */
async function respond(request, response) {
  const path = (request.url ?? "").split("?")[0];
  const name = path === SUB_PATH ? "index.html" : basename(path);
  const inSite = path === SUB_PATH || path === SUB_PATH + name;
  const body = inSite ? await readFile(new URL(name, DIST)).catch(() => null) : null;
  response.writeHead(body ? 200 : 404, { "content-type": MEDIA_TYPES[extname(name)] ?? "text/plain" });
  response.end(body);
}

export async function startSite() {
  const server = createServer(respond).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const url = `http://127.0.0.1:${port}${SUB_PATH}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
  return {
    url,
    /**
     * A first visit, in a browser profile of its own.
     * @param {string} [target] a whole link, a fragment, or nothing
     * @param {import("playwright-core").BrowserContextOptions} [options]
     */
    async open(target = "", options = {}) {
      const context = await browser.newContext({ ...SCREENS.laptop, locale: "en-GB", ...options });
      const lab = new Lab(await context.newPage(), url);
      await lab.visit(target);
      return lab;
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
