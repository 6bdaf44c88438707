// Serves the built site under a sub-path on loopback, and opens it in Chromium.

import { chromium } from "playwright-core";
import { serve } from "../../js/server.js";
import { Lab } from "./lab.js";

export const SCREENS = {
  laptop: { viewport: { width: 1280, height: 720 } },
  hall: { viewport: { width: 1920, height: 1080 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

export async function startSite() {
  const { server, url } = await serve({ port: 0, path: "/courses/distributed/" });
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
