// The page's size, speed and memory in Chromium. scripts/bench builds what it needs.
// Two optional patterns narrow it: to some measures, and those to some scenarios or protocols.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { serve } from "../../js/server.js";
import { startSite } from "../support/site.js";

/** @typedef {import("../support/lab.js").Lab} Lab */

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const PROGRAM = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "release/hearsay");
const MILLION = 'protocol = "heartbeat"\nnodes = 16\nuntil = 200000';
/** One node's sliders, and all the others. */
const SLIDERS = ":is(.faults .scroll .row:first-child, .faults .network, .pictures, .timeline) input[type=range]";
const site = await startSite();

/** @param {string[]} args @param {string} [input] */
const hearsay = (args, input) => spawnSync(PROGRAM, args, { input, encoding: "utf8" }).stdout;
/** @param {string} toml */
const linkTo = (toml) => hearsay(["link", "-", "--base", site.url], toml).trim();
/** @param {string} what @param {string} figure */
const report = (what, figure) => console.log(`${what.padEnd(58)}${figure}`);

/**
 * Frames a second. With a position among the `SLIDERS`, that one is moved at every frame.
 * @param {import("playwright-core").Page} page
 * @param {number} duration
 * @param {number} [index]
 */
function frameRate(page, duration, index = -1) {
  return page.evaluate(async ({ duration, index, sliders }) => {
    const frame = () => new Promise(requestAnimationFrame);
    const input = /** @type {HTMLInputElement | undefined} */ (document.querySelectorAll(sliders)[index]);
    const start = await frame();
    let [frames, now] = [0, start];
    for (; now - start < duration; frames++) {
      if (input) {
        input.valueAsNumber = Number(input.max) * (0.95 - (frames % 45) / 50);
        input.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }
      now = await frame();
    }
    return (1000 * frames) / (now - start);
  }, { duration, index, sliders: SLIDERS });
}

/**
 * The program's milliseconds, less those that it takes to start.
 * @param {string[]} args
 * @param {string} input
 */
function timed(args, input) {
  const [whole, ...starts] = [args, ["--version"], ["--version"], ["--version"]].map((each) => {
    const start = performance.now();
    hearsay(each, input);
    return performance.now() - start;
  });
  return whole - Math.min(...starts);
}

function firstLoad() {
  const files = readdirSync(resolve(ROOT, "dist")).filter((name) => /^index\.html$|\.(js|xz|svg)$/.test(name));
  const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(resolve(ROOT, "dist", name)), { level: 9 }).length, 0);
  report("First load, gzipped", `${Math.round(bytes / 1000)} KB`);
}

/** @param {Lab} lab */
async function wasmAgainstNative(lab) {
  const { server, url } = await serve({ port: 0, folder: new URL("../../js/", import.meta.url) });
  await lab.page.goto(`${url}index.js`);
  const best = { native: Infinity, wasm: Infinity };
  for (let sample = 0; sample < 9; sample++) {
    best.native = Math.min(best.native, timed(["run", "-"], MILLION));
    best.wasm = Math.min(best.wasm, await lab.page.evaluate(async (toml) => {
      const { run } = await import(location.href);
      const start = performance.now();
      await run(toml);
      return performance.now() - start;
    }, MILLION));
  }
  server.close();
  report("heartbeat, 16 nodes: WebAssembly ÷ native", `${(best.wasm / best.native).toFixed(2)}×`);
}

/**
 * The page's own module is built for size. Its worker searches without recording, as the program does.
 * @param {Lab} lab
 */
async function pageAgainstNative(lab) {
  const [toml, runs] = ['protocol = "heartbeat"\nnodes = 16', 60];
  await lab.visit("");
  const best = { native: Infinity, wasm: Infinity };
  for (let sample = 0; sample < 9; sample++) {
    best.native = Math.min(best.native, timed(["search", "-", "--threads", "1", "--runs", `${runs}`], toml));
    best.wasm = Math.min(best.wasm, await lab.page.evaluate(async (request) => {
      const worker = Reflect.get(window, "worker") ?? Object.assign(window, { worker: window.hearsayWorker?.() }).worker;
      const start = performance.now();
      worker.postMessage(request, []);
      await new Promise((done) => worker.addEventListener("message", (/** @type {MessageEvent} */ { data }) => data.startsWith("nothing") && done(0)));
      return performance.now() - start;
    }, ["search", toml, runs, 0, "", "", ""].join("\x1e")));
  }
  report("  the page's own module ÷ native", `${(best.wasm / best.native).toFixed(2)}×`);
}

/**
 * Times tasks from the next page load on.
 * @param {Lab} lab
 * @returns {Promise<() => Promise<number>>} the longest since it was last asked, or 0 if all took under 50 ms
 */
async function watchTasks({ page }) {
  await page.addInitScript(() => {
    const tasks = /** @type {number[]} */ ([]);
    Object.assign(window, { tasks });
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({ type: "longtask" });
  });
  return async () => {
    await page.waitForTimeout(300);
    return page.evaluate(() => Math.max(0, ...Reflect.get(window, "tasks").splice(0)));
  };
}

/** @param {Lab} lab */
async function millionEvents(lab) {
  await lab.page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    Object.assign(WebAssembly, {
      instantiate: async (/** @type {WebAssembly.Module} */ module, /** @type {WebAssembly.Imports} */ imports) => {
        const instance = await instantiate(module, imports);
        // The decoder is instantiated from bytes, and so in another shape.
        Object.assign(window, { memory: instance.exports?.memory });
        return instance;
      },
    });
  });
  const longestTask = await watchTasks(lab);
  await lab.visit("");
  await longestTask();
  await lab.visit(linkTo(MILLION));
  await lab.page.keyboard.press("End");
  await lab.page.locator('.app[data-tick="199999"]').waitFor();
  const bytes = await lab.page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength + Reflect.get(performance, "memory").usedJSHeapSize);
  const longest = await longestTask();
  report(`A run of ${await lab.step()} events: memory`, `${Math.round(bytes / 1e6)} MB`);
  report("  the longest task while it is computed", longest ? `${longest} ms` : "under 50 ms");
}

/**
 * Each protocol with all the nodes that it allows: each picture, at the start and at the end.
 * @param {Lab} lab
 */
async function largestNetworks(lab) {
  const longestTask = await watchTasks(lab);
  await lab.visit("");
  const tasks = [];
  for (const rule of JSON.parse(readFileSync(resolve(ROOT, "static/scenario.schema.json"), "utf8")).allOf) {
    const [id, nodes] = [rule.if.properties.protocol.const, rule.then.properties.nodes.maximum];
    if (!id.match(process.argv[3] ?? "")) continue;
    await longestTask();
    await lab.visit(linkTo(`protocol = "${id}"\nnodes = ${nodes}`));
    tasks.push({ what: `${id}, opening`, time: await longestTask() });
    for (const tab of await lab.page.locator(".pictures .tabs button").all()) {
      await tab.click();
      await lab.page.locator('.picture [aria-busy="true"]').waitFor({ state: "detached", timeout: 120_000 });
      await lab.seek(Number(await lab.page.locator(".timeline input").getAttribute("max")));
      await lab.ready();
      await lab.seek(0);
      tasks.push({ what: `${id}, ${await tab.textContent()}`, time: await longestTask() });
    }
  }
  tasks.sort((a, b) => b.time - a.time);
  report("The largest networks: views with a task over 50 ms", `${tasks.filter(({ time }) => time).length} of ${tasks.length}`);
  for (const { what, time } of tasks.slice(0, 3)) report(`  ${what}`, `${time} ms`);
}

/** @param {Lab} lab */
async function frameRates(lab) {
  await lab.page.setContent("<style>@keyframes a { to { opacity: 0 } } p { animation: a 1s infinite }</style><p>·</p>");
  const empty = await frameRate(lab.page, 2000);
  /** @param {number} rate */
  const share = (rate) => `${Math.round((100 * rate) / empty)}%`;
  report("An empty animated page", `${empty.toFixed(1)} frames a second`);
  await lab.page.goto("about:blank");
  for (const [what, toml] of [
    ["Playing 32 nodes with all heartbeats drawn", 'protocol = "heartbeat"\nnodes = 32\n[network]\ndelay = [30, 50]'],
    ["Playing 1,000 sensors", 'protocol = "radio-maximum"\nnodes = 1000'],
  ]) {
    await lab.visit(linkTo(toml));
    await lab.button("Play").click();
    report(what, share(await frameRate(lab.page, 4000)));
  }
  const rates = [];
  for (const { name } of JSON.parse(hearsay(["list", "--json"])).scenarios) {
    if (!name.match(process.argv[3] ?? "")) continue;
    for (let index = 0, count = 1; index < count; index++) {
      await lab.visit("#");
      await lab.visit(`#${name}`);
      await lab.seek(Math.round(Number(await lab.page.locator(".timeline input").getAttribute("max")) / 3));
      const sliders = await lab.page.locator(SLIDERS).all();
      count = sliders.length;
      const slider = await sliders[index].getAttribute("aria-label");
      const first = await frameRate(lab.page, 600, index);
      // So short a drag is at the mercy of a few frames: a longer one replaces it, better or worse.
      rates.push({ what: `${name}, ${slider}`, rate: first < 0.95 * empty ? await frameRate(lab.page, 4000, index) : first });
    }
  }
  rates.sort((a, b) => a.rate - b.rate);
  report(`Dragging, median of ${rates.length} sliders`, share(rates[rates.length >> 1].rate));
  rates.filter(({ rate }, rank) => rank === 0 || rate < 0.9 * empty).forEach(({ what, rate }) => report(`  ${what}`, share(rate)));
}

firstLoad();
for (const measure of [wasmAgainstNative, pageAgainstNative, millionEvents, largestNetworks, frameRates].filter(({ name }) => name.match(process.argv[2] ?? ""))) {
  const lab = await site.open();
  await lab.page.goto("about:blank");
  await measure(lab);
  await lab.page.context().close();
}
await site.stop();
