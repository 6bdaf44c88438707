import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv";
import { parse } from "smol-toml";
import { digestOf, hearsay, open, site } from "../support/suite.js";

const CORE = new URL("../../core/", import.meta.url);
const read = (path) => readFileSync(new URL(path, CORE), "utf8");
const schema = await (await fetch(`${site.url}scenario.schema.json`)).json();
const valid = new Ajv({ strictTypes: false }).compile(schema);

test("the published schema is the program's, and accepts every scenario of the project", () => {
  assert.deepEqual(schema, JSON.parse(hearsay(["schema"])), "run: hearsay schema > static/scenario.schema.json");
  for (const folder of ["scenarios/", "tests/format-1/"]) {
    for (const name of readdirSync(new URL(folder, CORE)).filter((it) => it.endsWith(".toml"))) {
      assert.ok(valid(parse(read(folder + name))), `${name}: ${JSON.stringify(valid.errors)}`);
    }
  }
});

test("the schema refuses what the reader refuses", () => {
  for (const entry of ["nodez = 3", "nodes = 65", 'variant = "x"', "params.k = 2", "network.loss = 101", "event = [{ crash = 1 }]"]) {
    assert.ok(!valid(parse(`protocol = "heartbeat"\n${entry}`)), entry);
  }
});

test("browser storage of format 1 opens whole", async () => {
  const stored = JSON.parse(read("tests/format-1/storage.json"));
  const lab = await open();
  await lab.page.evaluate((entries) => Object.assign(localStorage, entries), stored);
  await lab.page.reload();
  const digestIn = (fragment) => /digest=(\w+)/.exec(fragment)[1];
  assert.equal(await lab.digest(), digestIn(stored["hearsay.v1.work"]));
  assert.equal(await lab.page.locator(".branches [type=radio]").count(), 2);
  assert.deepEqual(await lab.page.evaluate(() => [document.documentElement.lang, document.documentElement.dataset.theme]), ["fr", "dark"]);
  const library = Object.keys(stored).filter((key) => key.includes("library")).toSorted().toReversed();
  assert.ok(library.length > 2);
  for (const [index, key] of library.entries()) {
    await lab.page.keyboard.press("g");
    await lab.page.locator(".shelf .card").nth(index).click();
    await lab.shows(digestIn(stored[key]));
    assert.equal(await lab.page.getByRole("alert").count(), 0);
  }
});

test("finished lessons and an unfinished draft of format 1 are still there", async () => {
  const stored = JSON.parse(read("tests/format-1/guides/storage.json"));
  const lab = await open();
  await lab.page.evaluate((entries) => Object.assign(localStorage, entries), stored);
  await lab.page.reload();
  await lab.button("Lessons").click();
  const done = await lab.page.locator(".card:has(.done)").evaluateAll((cards) => cards.map((card) => card.dataset.name));
  assert.deepEqual(done, ["slow-or-dead", "false-suspicion"]);
  await lab.button("Close").click();
  await lab.page.keyboard.press("e");
  assert.equal(await lab.page.locator(".source textarea").inputValue(), stored["hearsay.v1.draft"]);
});

test("files as editors save them, and links as mail delivers them, give the native run", async () => {
  const text = 'title = "Été"\nPROTOCOL = " Paxos "\nnodes = 3\n';
  const digest = digestOf("-", text);
  const lab = await open();
  const crlf = text.replaceAll("\n", "\r\n");
  for (const bytes of [Buffer.from(`\ufeff${crlf}`), Buffer.from(`\ufeff${crlf}`, "utf16le"), Buffer.from(crlf, "latin1")]) {
    await lab.openFile("saved.toml", bytes);
    assert.deepEqual([await lab.digest(), await lab.page.locator(".scenario b").innerText()], [digest, "Été"]);
    await lab.button("Undo").click();
  }
  const [, fragment] = hearsay(["link", "-"], text).trim().split("#");
  for (const mangled of [encodeURIComponent(fragment), `${fragment.slice(0, 50)}%0D%0A${fragment.slice(50)}).`, `${fragment}?utm_source=x`]) {
    await lab.visit(`#${mangled}`);
    await lab.shows(digest);
    await lab.button("Undo").click();
  }
});
