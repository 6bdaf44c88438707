// What every test file needs: the site, the native program, and a check that
// no page logged an error.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { after, afterEach } from "node:test";
import { fileURLToPath } from "node:url";
import { settleActions } from "./settle.js";
import { startSite } from "./site.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const PROGRAM = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "debug/hearsay");

export const site = await startSite();

/** @type {import("./lab.js").Lab[]} */
const opened = [];

/** @type {typeof site.open} */
export async function open(target, options) {
  const lab = await site.open(target, options);
  settleActions(lab.page);
  opened.push(lab);
  return lab;
}

/**
 * A page with a change that is not saved yet, its digest and its step.
 * @returns {Promise<[import("./lab.js").Lab, string | null, number]>}
 */
export async function atWork() {
  const lab = await open();
  await lab.seek(60);
  await lab.slide("Signal of p2", 0.1);
  return [lab, await lab.digest(), await lab.step()];
}

/**
 * Runs the native `hearsay` and returns what it prints.
 * @param {string[]} args
 * @param {string} [input]
 */
export function hearsay(args, input) {
  const { status, stdout, stderr, error } = spawnSync(PROGRAM, args, { input, encoding: "utf8" });
  assert.ok(status === 0 || status === 1, error?.message ?? stderr);
  return stdout;
}

/**
 * The digest of the native run of a link, a built-in name, or "-" for `input`.
 * @param {string} target
 * @param {string} [input]
 * @returns {string}
 */
export function digestOf(target, input) {
  return JSON.parse(hearsay(["run", target, "--json"], input)).digest;
}

/**
 * The link to a scenario's start.
 * @param {string} toml
 */
export function linkTo(toml) {
  return hearsay(["link", "-", "--base", site.url], toml).trim();
}

afterEach(async () => {
  const labs = opened.splice(0);
  await Promise.all(labs.map((lab) => lab.page.context().close()));
  assert.deepEqual(labs.flatMap((lab) => lab.problems), []);
});

after(() => site.stop());
