// Trunk's last step: packs the module, then folds the site into hearsay.html, which runs from disk.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const { TRUNK_STAGING_DIR: folder, TRUNK_PROFILE: profile, HEARSAY_XZ_DECODER: decoder } = process.env;
if (!folder || !decoder) throw new Error("build the site with scripts/build or scripts/serve");

/** @param {string} address */
const file = (address) => join(folder, basename(address));
/** @param {string} address */
const read = (address) => readFileSync(file(address));

let page = String(read("index.html"));

/**
 * @param {RegExp} pattern
 * @param {(match: string, ...groups: string[]) => string} replacement
 */
function rewrite(pattern, replacement) {
  if (page.search(pattern) < 0) throw new Error(`index.html has no ${pattern}`);
  page = page.replace(pattern, replacement);
}

// A quarter smaller than a host's gzip, and many hosts do not compress a module at all.
rewrite(/href="([^"]+\.wasm)"/, (_, address) => {
  const effort = profile === "release" ? "9e" : "0";
  execFileSync("xz", ["--check=crc32", `--lzma2=preset=${effort},dict=4MiB,pb=0`, file(address)]);
  return `href="${address}.xz"`;
});
rewrite(/<script id="glue"/, (tag) => {
  const code = readFileSync(decoder);
  const name = `xz-${createHash("sha256").update(code).digest("hex").slice(0, 16)}.js`;
  writeFileSync(file(name), code);
  return `<script defer src="./${name}"></script>${tag}`;
});
writeFileSync(file("index.html"), page);

/** @type {string[]} */
const hashes = [];
rewrite(/<script([^>]*?) src="([^"]+)"([^>]*)><\/script>/g, (_, before, address, after) => {
  const code = String(read(address)).replaceAll("</script", String.raw`<\/script`);
  hashes.push(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  return `<script${before}${after}>${code}</script>`;
});
rewrite(/<link id="wasm"[^>]* href="([^"]+)"[^>]*>/, (_, address) => {
  return `<script id="wasm" type="text/plain">${read(address).toString("base64")}</script>`;
});
rewrite(/href="([^"]+\.svg)"/, (_, address) => `href="data:image/svg+xml;base64,${read(address).toString("base64")}"`);
rewrite(/script-src 'self'/, () => `script-src ${hashes.join(" ")}`);
rewrite(/connect-src 'self'/, () => "connect-src 'none'");
writeFileSync(file("hearsay.html"), page);
