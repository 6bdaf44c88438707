// Hearsay's simulator for Node and for web pages. types.d.ts describes it.

import init, * as core from "./pkg/hearsay.js";

const MODULE = new URL("pkg/hearsay_bg.wasm", import.meta.url);

/** @type {Promise<unknown> | undefined} */
let loading;

async function load() {
  if (MODULE.protocol !== "file:") return init({ module_or_path: MODULE });
  // In a variable, so that bundlers for the web do not look for it.
  const files = "node:fs/promises";
  const { readFile } = await import(files);
  return init({ module_or_path: await readFile(MODULE) });
}

/**
 * The input, once the module is ready for it.
 * @param {unknown} input
 */
async function checked(input) {
  if (typeof input !== "string") throw new TypeError("the input must be a string: TOML, a link or a scenario's name");
  await (loading ??= load());
  return input;
}

/** @type {typeof import("./types.js").run} */
export async function run(input) {
  return JSON.parse(core.run(await checked(input)));
}

/** @type {typeof import("./types.js").link} */
export async function link(input, { base = "http://127.0.0.1:8080/" } = {}) {
  return core.link(await checked(input), String(base));
}

/** @type {typeof import("./types.js").search} */
export async function search(input, { runs = 20_000, seed = 0, breaking = [], property } = {}) {
  for (const [name, value, least] of /** @type {const} */ ([["runs", runs, 1], ["seed", seed, 0]])) {
    if (!Number.isInteger(value) || value < least || value >= 2 ** 32) {
      throw new RangeError(`${name} needs a whole number from ${least} to 4294967295, not ${value}`);
    }
  }
  const assumptions = typeof breaking === "string" ? [breaking] : [...breaking];
  return JSON.parse(core.search(await checked(input), runs, seed, assumptions.map(String), property?.toString()));
}
