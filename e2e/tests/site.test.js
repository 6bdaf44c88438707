import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { digestOf, open, site } from "../support/suite.js";

const SINGLE_FILE = new URL("../../dist/hearsay.html", import.meta.url).href;

test("the single file runs from disk, offline, and asks for nothing", async () => {
  const lab = await open();
  await lab.page.context().setOffline(true);
  lab.url = SINGLE_FILE;
  const requests = [];
  lab.page.on("request", (request) => requests.push(request.url()));
  await lab.visit(`${SINGLE_FILE}#partition-heals`);
  assert.equal(await lab.digest(), digestOf("partition-heals"));
  await lab.button("Crash").click();
  const [digest, link] = [await lab.digest(), await lab.shareLink()];
  assert.equal(digestOf(link), digest);
  await lab.page.reload();
  assert.equal(await lab.digest(), digest);
  assert.deepEqual(requests.filter((url) => !url.startsWith(SINGLE_FILE)), []);
});

test("the policy allows no other origin and no inline script, and the page needs neither", async () => {
  const lab = await open();
  const policy = await lab.page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  assert.match(policy, /default-src 'none'/);
  assert.doesNotMatch(policy, /https?:|\*/);
  const loaded = await lab.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.ok(loaded.length >= 3 && loaded.every((url) => url.startsWith(site.url)), String(loaded));
  await assert.rejects(lab.page.addScriptTag({ content: "window.ran = true" }));
  assert.equal(await lab.page.evaluate(() => window.ran), undefined);
  assert.match(lab.problems.splice(0).join(), /Content Security Policy/);
});

test("a first visit downloads at most 800 KB from a host that gzips", async () => {
  const lab = await open();
  const loaded = await lab.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  assert.ok(loaded.some((url) => url.endsWith(".wasm.xz")));
  let bytes = 0;
  for (const url of new Set([site.url, ...loaded])) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  assert.ok(bytes <= 800_000, `${bytes} bytes`);
});

test("a module that is missing or cut short is reported", async () => {
  const lab = await open();
  const cutShort = async (route) => route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, 50_000) });
  for (const [answer, cause] of [[(route) => route.fulfill({ status: 404 }), /status 404/], [cutShort, /./]]) {
    await lab.page.route("**/*.wasm.xz", answer);
    await lab.page.reload();
    await lab.page.getByRole("heading", { name: "Hearsay has stopped" }).waitFor();
    assert.match(await lab.page.locator("#failure-cause").innerText(), cause);
  }
  lab.problems.splice(0);
});

test("something is drawn before the module arrives, and a failed load says so", async () => {
  const lab = await open();
  const held = new Promise((resolve) => lab.page.route("**/*.wasm.xz", resolve));
  await lab.page.reload({ waitUntil: "domcontentloaded" });
  assert.ok(await lab.page.locator("#splash b").isVisible());
  await (await held).fulfill({ status: 200, body: "not a module" });
  await lab.page.getByRole("heading", { name: "Hearsay has stopped" }).waitFor();
});

test("if the page fails, it says so and offers the scenario", async () => {
  const lab = await open();
  await lab.button("Crash").click();
  const digest = await lab.digest();
  await lab.page.waitForURL(/#v=1/);
  await lab.page.evaluate(() => {
    const original = window.requestAnimationFrame;
    // Only the module's own request fails; the test's driver needs frames too.
    window.requestAnimationFrame = (callback) => {
      if (/wasm/.test(new Error("frame").stack)) throw new Error("no frames");
      return original(callback);
    };
  });
  await lab.page.keyboard.press("k");
  const [file] = await Promise.all([lab.page.waitForEvent("download"), lab.page.getByRole("link", { name: "Save it" }).click()]);
  assert.equal(digestOf("-", await readFile(await file.path())), digest);
  await lab.page.getByRole("button", { name: "Start again" }).click();
  await lab.ready();
  await lab.button("Undo").click();
  assert.equal(await lab.digest(), digest);
  assert.ok(lab.problems.splice(0).length > 0);
});
