import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { serve } from "../../js/server.js";
import { hearsay, open } from "../support/suite.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const home = mkdtempSync(join(tmpdir(), "hearsay-"));
after(() => rmSync(home, { recursive: true }));

// Packs what is already built: with its scripts, npm would build it all again.
const source = join(home, "source");
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json")));
for (const folder of ["dist", "js"]) cpSync(join(ROOT, folder), join(source, folder), { recursive: true });
writeFileSync(join(source, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
const npm = (...args) => execFileSync("npm", [...args, "--silent"], { cwd: home, encoding: "utf8" }).trim();
writeFileSync(join(home, "package.json"), '{ "type": "module" }');
npm("install", "--offline", "--no-audit", npm("pack", source));
writeFileSync(join(home, "course.js"), `export * from "${manifest.name}";`);
const api = await import(pathToFileURL(join(home, "course.js")));
const COMMAND = join(home, "node_modules/.bin/hearsay-serve");

test("in Node, every built-in scenario has its native outcome", async () => {
  for (const { name } of JSON.parse(hearsay(["list", "--json"])).scenarios) {
    assert.deepEqual(await api.run(name), JSON.parse(hearsay(["run", name, "--json"])), name);
  }
});

test("links equal the command line's, and bad input rejects with its place", async () => {
  const toml = 'protocol = "paxos"\nnodes = 3';
  const link = await api.link(toml, { base: "https://example.org/lab/" });
  assert.equal(link, hearsay(["link", "-", "--base", "https://example.org/lab/"], toml).trim());
  assert.deepEqual(await api.run(link), await api.run(toml));
  await assert.rejects(api.run(`${toml}\nsead = 1`), /line 3.*did you mean “seed”/);
  const lesson = "https://example.org/#lesson=paxos&n=3";
  assert.deepEqual(await api.run(lesson), JSON.parse(hearsay(["run", lesson, "--json"])));
  await assert.rejects(api.run({}), TypeError);
});

test("a search gives the command line's answer", async () => {
  const toml = 'protocol = "paxos"\nvariant = "own-value"\nnodes = 3';
  const report = await api.search(toml, { seed: 4 });
  assert.deepEqual(report, JSON.parse(hearsay(["search", "-", "--seed", "4", "--json"], toml)));
  assert.ok((await api.run(report.counterexample.scenario)).properties.some(({ verdict }) => verdict === "violated"));
  await assert.rejects(api.search(toml, { breaking: "nonsense" }), /“nonsense”/);
  await assert.rejects(api.search(toml, { runs: -1 }), RangeError);
});

test("a course page can import it", async (context) => {
  const { server, url } = await serve({ port: 0, folder: pathToFileURL(join(home, "node_modules", manifest.name, "js/")) });
  context.after(() => server.close());
  const lab = await open();
  lab.url = url;
  await lab.page.route(url, (route) => route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }));
  await lab.page.goto(url);
  const digest = await lab.page.evaluate(async () => (await (await import("./index.js")).run("five-agree")).digest);
  assert.equal(digest, (await api.run("five-agree")).digest);
});

test("its command serves the page on loopback, and nothing but the page", async (context) => {
  const child = spawn(COMMAND, ["--port", "0"]);
  context.after(() => child.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(child.stdout, "data"));
  const lab = await open();
  lab.url = url;
  await lab.visit("");
  assert.equal(await lab.digest(), (await api.run("five-agree")).digest);
  assert.equal((await fetch(`${url}..%2Fpackage.json`)).status, 404);
  for (const [value, cause] of [[port, /in use/], ["eighty", /needs a number/]]) {
    const { status, stderr } = spawnSync(COMMAND, ["--port", value], { encoding: "utf8" });
    assert.deepEqual([status, cause.test(stderr)], [2, true]);
  }
});
