// Folds the built site into hearsay.html, which runs from disk. Trunk calls it.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
/** @param {string} address */
const read = (address) => readFileSync(join(folder, basename(address)));

let page = String(read("index.html"));

/**
 * @param {RegExp} pattern
 * @param {(match: string, ...groups: string[]) => string} replacement
 */
function rewrite(pattern, replacement) {
  if (page.search(pattern) < 0) throw new Error(`index.html has no ${pattern}`);
  page = page.replace(pattern, replacement);
}

/** @type {string[]} */
const hashes = [];
rewrite(/<script([^>]*?) src="([^"]+)"([^>]*)><\/script>/g, (_, before, address, after) => {
  const code = String(read(address)).replaceAll("</script", String.raw`<\/script`);
  hashes.push(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  return `<script${before}${after}>${code}</script>`;
});
rewrite(/<link id="wasm"[^>]* href="([^"]+)"[^>]*>/, (_, address) => {
  return `<script id="wasm" type="text/plain">${gzipSync(read(address)).toString("base64")}</script>`;
});
rewrite(/href="([^"]+\.svg)"/, (_, address) => `href="data:image/svg+xml;base64,${read(address).toString("base64")}"`);
rewrite(/script-src 'self'/, () => `script-src ${hashes.join(" ")}`);
rewrite(/connect-src 'self'/, () => "connect-src 'none'");
writeFileSync(join(folder, "hearsay.html"), page);
