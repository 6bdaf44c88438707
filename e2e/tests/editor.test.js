import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import axe from "axe-core";
import { digestOf, hearsay, linkTo, open } from "../support/suite.js";

const source = (lab) => lab.page.getByRole("textbox", { name: "File text" });
const field = (lab, name) => lab.page.getByRole("textbox", { name, exact: true });

async function enter(lab, name, value) {
  await field(lab, name).fill(value);
  await lab.page.keyboard.press("Enter");
}

async function download(lab, button) {
  const [file] = await Promise.all([lab.page.waitForEvent("download"), lab.button(button).click()]);
  return readFile(await file.path());
}

test("forms, events and text stay in step", async () => {
  const lab = await open("#lost-majority");
  await lab.button("Edit the scenario").click();
  await enter(lab, "Nodes", "6");
  await enter(lab, "Values", "6, 5, 4, 3, 2, 1");
  await enter(lab, "period", "80");
  await enter(lab, "Tick of: p2 crashes.", "250");
  await lab.button("Remove: The user of p4 disconnects.").click();
  await lab.page.locator("dialog").getByRole("combobox", { name: "Variant" }).selectOption({ index: 1 });
  let text = await source(lab).inputValue();
  for (const line of ["nodes = 6", "values = [6, 5, 4, 3, 2, 1]", "\nperiod = 80", "at = 250\ncrash = 2", "as-printed"]) {
    assert.ok(text.includes(line), line);
  }
  assert.doesNotMatch(text, /disconnect = 4/);
  assert.equal(await lab.digest(), digestOf("-", text));

  await enter(lab, "low_down", "70");
  assert.match(await lab.page.getByRole("alert").innerText(), /needs low_down \(70\) below low_up/);
  assert.equal(await source(lab).inputValue(), text);
  await lab.page.getByRole("combobox", { name: "Protocol" }).selectOption({ label: "Heartbeats (HB)" });
  assert.match(await source(lab).inputValue(), /protocol = "heartbeat"[^]*crash = 2/);

  text = '# mine\nprotocol = "paxos"\nnodes = 3\nseed = 9\n';
  await source(lab).fill(text);
  assert.equal(await field(lab, "Seed").inputValue(), "9");
  assert.equal(await source(lab).inputValue(), text, "comments stay");
  assert.equal(await lab.digest(), digestOf("-", text));
});

test("a field keeps what is being typed when the run before it finishes", async () => {
  const lab = await open(linkTo('protocol = "heartbeat"\nnodes = 32'));
  await lab.button("Edit the scenario").click();
  await field(lab, "Length in ticks").fill("60000");
  // Leaving the length applies it. In one task, so that no machine finishes the run first.
  const computing = await field(lab, "Seed").evaluate(async (seed) => {
    seed.focus();
    seed.select();
    document.execCommand("insertText", false, "77");
    for (let turn = 0; turn < 20; turn++) {
      await new Promise((done) => setTimeout(done));
      if (!document.querySelector(".app[data-digest]")) return true;
    }
    return false;
  });
  assert.ok(computing, "the run is still being computed");
  await lab.ready();
  assert.equal(await field(lab, "Seed").inputValue(), "77");
  await lab.page.keyboard.press("Enter");
  assert.match(await source(lab).inputValue(), /seed = 77/);
});

test("events hold still while they are edited, and Escape discards the typing", async () => {
  const lab = await open("#lost-majority");
  await lab.button("Edit the scenario").click();
  const rows = lab.page.locator(".events li");
  const ticks = () => rows.locator("input").evaluateAll((all) => all.map((input) => Number(input.value)));
  const [, , ...others] = await ticks();
  await rows.first().locator("input").fill("600");
  await lab.page.keyboard.press("Enter");
  assert.equal(await lab.page.evaluate(() => document.activeElement.value), "600");
  await rows.first().locator("input").fill("700");
  await rows.nth(1).getByRole("button").click();
  assert.deepEqual(await ticks(), [...others, 700]);

  await enter(lab, "Seed", "x");
  await lab.page.getByRole("alert").waitFor();
  await source(lab).fill('protocol = "paxos"\nnodes = 5');
  await lab.page.getByRole("alert").waitFor({ state: "detached" });
  await lab.ready();
  const digest = await lab.digest();
  await field(lab, "Nodes").fill("3");
  await lab.page.keyboard.press("Escape");
  await lab.page.locator("dialog").waitFor({ state: "detached" });
  await lab.ready();
  assert.equal(await lab.digest(), digest);
});

test("a mistake in the text shows at its line, changes nothing, and survives a reload", async () => {
  const lab = await open();
  const digest = await lab.digest();
  await lab.button("Edit the scenario").click();
  const text = 'protocol = "heartbeat"\nnodes = 4\nseeed = 3\n';
  await source(lab).fill(text);
  assert.match(await lab.page.getByRole("alert").innerText(), /line 3.*did you mean “seed”/);
  assert.equal(await lab.page.locator(".source mark").getAttribute("data-line"), "3");
  assert.equal(await lab.digest(), digest);
  await lab.page.reload();
  await lab.button("Edit the scenario").click();
  assert.equal(await source(lab).inputValue(), text);
  await lab.button("Discard this text").click();
  assert.match(await source(lab).inputValue(), /consensus-disconnection/);
});

test("a dropped file opens", async () => {
  const lab = await open();
  const text = 'protocol = "election"';
  const dataTransfer = await lab.page.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], "dropped.toml"));
    return data;
  }, text);
  await lab.page.dispatchEvent(".stage", "drop", { dataTransfer });
  await lab.shows(digestOf("-", text));
});

test("the library keeps scenarios across visits, and says when storage is full", async () => {
  const lab = await open("#hysteresis");
  await lab.button("Crash").click();
  const digest = await lab.digest();
  await lab.button("Share").click();
  await lab.button("Add to my library").click();
  await lab.page.goto("about:blank");
  await lab.visit("#five-agree");
  await lab.page.keyboard.press("g");
  const shelf = lab.page.locator(".shelf");
  await shelf.getByRole("button", { name: /^Remove/ }).click();
  await shelf.getByRole("button", { name: /^Put back/ }).click();
  await shelf.locator(".card").click();
  assert.equal(await lab.digest(), digest);

  await lab.page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; key++) {
      try { localStorage.setItem(key, "x".repeat(size)); } catch { size >>= 1; }
    }
  });
  await lab.button("Share").click();
  await lab.button("Add to my library").click();
  assert.match(await lab.page.locator(".keep").innerText(), /full or blocked/);
  await lab.button("Close").click();
  await lab.button("Undo").click();
  assert.notEqual(await lab.digest(), digest);
});

test("every export is made, equals the command line's, and keeps a title as text", async () => {
  const title = String.raw`<script>x</script> & "q" ]]> \input{x} 50% $_^#~`;
  const toml = hearsay(["export", "coordinator-leaves"]).replace(/title = .*/, () => `title = '${title}'`);
  const link = linkTo(toml);
  const lab = await open(link);
  await lab.seek(130);
  await lab.button("Export").click();
  for (const [button, ...args] of [
    ["Space-time diagram, SVG", "svg"],
    ["Space-time diagram, TikZ", "tikz"],
    ["Levels and modes, SVG", "svg", "--view", "levels"],
    ["Traffic, SVG", "svg", "--view", "traffic"],
    ["Events, JSON Lines", "jsonl"],
    ["Events, ShiViz", "shiviz"],
  ]) {
    assert.equal(String(await download(lab, button)), hearsay(["export", link, "--format", ...args]), button);
  }
  for (const [what, text] of [["Stage", "dropped out"], ["Picture shown", "low_down"], ["Space-time diagram", "p5"]]) {
    const read = await lab.page.evaluate((svg) => {
      const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
      return { title: root.querySelector("title").textContent, bad: root.querySelector("script, parsererror"), text: root.textContent };
    }, String(await download(lab, `${what}, SVG`)));
    assert.deepEqual([read.title, read.bad, read.text.includes(text)], [title, null, true]);
    const png = await download(lab, `${what}, PNG`);
    assert.ok(png.subarray(1, 4).toString() === "PNG" && png.readUInt32BE(16) > 1000 && png.length > 15_000, what);
  }
  await lab.page.getByLabel("From tick").fill("100");
  await lab.page.getByLabel("To tick").fill("120");
  const ticks = String(await download(lab, "Events, JSON Lines")).trim().split("\n").map((line) => JSON.parse(line).tick);
  assert.deepEqual([ticks[0], ticks.at(-1)], [100, 120]);
  for (const bound of ["From tick", "To tick"]) {
    await lab.page.getByLabel(bound).clear();
    assert.equal(await lab.page.getByLabel(bound).inputValue(), "");
  }
  assert.equal(String(await download(lab, "Events, JSON Lines")), hearsay(["export", link, "--format", "jsonl"]));
});

test("axe finds no violation in the debugger", async () => {
  const lab = await open("#two-decisions");
  await lab.page.evaluate(axe.source);
  await lab.seek(500);
  for (const act of [
    () => lab.button("Space-time").click(),
    () => lab.page.locator(".verdicts").getByRole("button", { name: "Why?" }).click(),
    () => lab.button("Log").click(),
    () => lab.button("Export").click(),
    () => lab.button("Close").click().then(() => lab.button("Edit the scenario").click()),
  ]) {
    await act();
    const { violations } = await lab.page.evaluate(() => window.axe.run());
    assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), []);
  }
});
