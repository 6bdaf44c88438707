import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { SCREENS } from "../support/site.js";
import { digestOf, hearsay, linkTo, open } from "../support/suite.js";

const toml = async (lab) => hearsay(["export", await lab.shareLink()]);
const each = (lab, selector, name) =>
  lab.page.locator(selector).evaluateAll((found, key) => found.map((it) => it.getAttribute(key)), name);
const hulls = async (lab) => (await each(lab, ".hulls > g", "data-group")).sort();
const texts = async (lab, selector) =>
  (await lab.page.locator(selector).allTextContents()).map((text) => text.trim());
const sets = (lab, node, side) => texts(lab, `.outputs [data-row="${node}"] .${side} .set`);

test("hulls and the history of views follow a split and a merge", async () => {
  const lab = await open("#split-and-merge");
  assert.equal(await lab.digest(), digestOf("split-and-merge"));
  const held = () => each(lab, '.lineage .view[class*="group-"]', "data-view");
  await lab.seek(500);
  assert.deepEqual(await hulls(lab), ["1–6"]);
  await lab.seek(900);
  assert.deepEqual(await hulls(lab), ["1 2 3", "4 5 6"]);
  assert.deepEqual(await held(), ["2.1", "2.4"]);
  assert.deepEqual(await each(lab, ".lineage .view.future", "data-view"), ["3.1", "3.4", "4.1"]);
  await lab.page.locator('.lineage [data-view="4.1"] rect').click({ force: true });
  assert.match(await lab.page.locator(".narration").innerText(), /installs view 4\.1/);
  await lab.button("Go to end").click();
  assert.deepEqual([await hulls(lab), await held()], [["1–6"], ["4.1"]]);
  assert.equal(await lab.verdict("agm1-1"), "holds");
});

test("partial views are marked, and a node sees only its own group", async () => {
  const lab = await open("#partial-view");
  assert.deepEqual(await each(lab, ".lineage .partial", "data-view"), ["3.1/1.1", "3.1/2.3"]);
  await lab.seek(320);
  assert.deepEqual(await hulls(lab), ["1 2", "3"]);
  await lab.page.locator(".seen-by").getByRole("button", { name: "p1" }).click();
  assert.deepEqual(await hulls(lab), ["1 2 3"]);
});

test("Table 1: the detectors differ, the rules join them, and the views agree", async () => {
  const lab = await open("#detectors-disagree");
  await lab.button("Go to the first join").click();
  const rule = (name) => texts(lab, `.estimates [data-rule="${name}"] td`);
  while (!(await texts(lab, ".estimates .input th"))[0].endsWith("p1")) await lab.button("Next join").click();
  assert.deepEqual(await rule("R1"), ["1 2−3", "4", "∅", "∅"]);
  assert.deepEqual(await rule("R2"), ["1 2", "4", "+3", "+4"]);
  assert.deepEqual(await rule("R4"), ["1 2", "−4", "3", "4"]);
  await lab.button("Detectors").click();
  await lab.seek(735);
  assert.deepEqual(await sets(lab, 1, "said"), ["1 2 3", "4"]);
  assert.deepEqual(await sets(lab, 1, "held"), ["1 2", "3", "4"]);
  await lab.button("Go to end").click();
  for (const node of [1, 2]) {
    const titles = await each(lab, `.outputs [data-row="${node}"] .held .set`, "title");
    assert.deepEqual(titles, ["members", "disconnected", "partitioned"]);
  }
});

test("the printed line 7 shows its lost node, and the repair finds it", async () => {
  const lab = await open("#lost-node");
  await lab.button("Go to end").click();
  assert.equal(await lab.verdict("every-node-placed"), "violated");
  assert.deepEqual(await texts(lab, '.estimates [data-rule="Misprint"] del'), ["−3"]);
  await lab.button("Detectors").click();
  assert.deepEqual(await sets(lab, 1, "held"), ["1 2", "3 in no set"]);
  await lab.page.getByRole("combobox", { name: "Variant" }).selectOption({ index: 0 });
  assert.deepEqual(await sets(lab, 1, "held"), ["1 2", "3"]);
});

test("the believed graph tells a reported cut from a silent one, but not that from a crash", async () => {
  const believed = async (name) => {
    const lab = await open(`#${name}`);
    await lab.button("Go to end").click();
    await lab.page.getByRole("combobox", { name: "As believed by" }).selectOption("p1");
    return each(lab, ".believed-graph > svg > g", "class");
  };
  const [reported, silent] = [await believed("link-fails"), await believed("silent-cut")];
  assert.ok(reported.includes("wire down") && !reported.includes("peer crashed"), String(reported));
  assert.ok(silent.includes("wire silent") && silent.includes("peer crashed"), String(silent));
  assert.deepEqual(await believed("relay-crashes"), silent);
});

test("heartbeats and transport are hidden until they are asked for", async () => {
  const lab = await open("#split-and-merge");
  await lab.seek(1180);
  const dots = async () => (await each(lab, ".stage .routine path", "d")).join("").length;
  const labels = () => lab.page.locator(".stage .flight").count();
  assert.deepEqual([await dots(), (await labels()) > 0], [0, true]);
  await lab.page.locator(".layers summary").click();
  const layer = (name) => lab.page.getByRole("checkbox", { name, exact: true });
  await layer("Transport").check();
  const transport = await dots();
  await layer("Heartbeats").check();
  assert.ok(transport > 0 && (await dots()) > transport);
  await layer("Membership").uncheck();
  assert.equal(await labels(), 0);
});

test("a detector is dictated from the page, then released", async () => {
  const lab = await open(linkTo('protocol = "membership"\nnodes = 3\nuntil = 1500\npicture = "outputs"'));
  await lab.seek(400);
  await lab.node(1).click();
  await lab.page.locator(".dictate summary").click();
  await lab.page.getByRole("combobox", { name: "Set of p3" }).selectOption("disconnected");
  assert.deepEqual(await sets(lab, 1, "said"), ["1 2", "3"]);
  assert.equal(await lab.verdict("scripts-end"), "broken");
  await lab.seek(600);
  await lab.button("Release the detector").click();
  await lab.button("Go to end").click();
  assert.deepEqual(await hulls(lab), ["1 2 3"]);
  assert.match(await toml(lab), /dictate = 1\nfailed = \[\]\ndisconnected = \[3\][^]*release = 1/);
});

test("each shape is one click, for any protocol with links", async () => {
  const lab = await open(linkTo('protocol = "heartbeat"\nnodes = 4\nuntil = 300'));
  const shapes = {
    Chain: "[[1, 2], [2, 3], [3, 4]]",
    Ring: "[[1, 2], [1, 4], [2, 3], [3, 4]]",
    Star: "[[1, 2], [1, 3], [1, 4]]",
    "Two clusters": "[[1, 2], [2, 3], [3, 4]]",
    Complete: undefined,
  };
  for (const [shape, links] of Object.entries(shapes)) {
    await lab.page.locator(".topology summary").click();
    await lab.button(shape).click();
    assert.equal(await lab.button(shape).getAttribute("aria-pressed"), "true");
    assert.equal(/^links = (.*)$/m.exec(await toml(lab))?.[1], links);
  }
});

test("a link can be made one-way", async () => {
  const lab = await open(linkTo('protocol = "membership"\nnodes = 3\n[network]\nlinks = [[1, 2], [2, 3]]'));
  await lab.page.locator(".topology summary").click();
  await lab.page.getByRole("combobox", { name: "Node to edit" }).selectOption("p1");
  await lab.page.getByLabel("One way only, from p1").check();
  const peers = lab.page.getByRole("group", { name: "Links of p1" }).getByRole("button");
  await peers.nth(0).click();
  await peers.nth(1).click();
  assert.deepEqual(await peers.allInnerTexts(), ["← p2", "→ p3"]);
  assert.match(await toml(lab), /^one_way_links = \[\[2, 1\], \[1, 3\]\]$/m);
});

test("nodes and links come and go, and undo brings them back", async () => {
  const lab = await open("#relay-crashes", { reducedMotion: "reduce" });
  const untouched = await lab.digest();
  await lab.button("Go to end").click();
  await lab.page.locator(".topology summary").click();
  await lab.button("Add a node").click();
  assert.deepEqual(await hulls(lab), ["1 2", "4 5"]);
  await lab.page.getByRole("combobox", { name: "Node to edit" }).selectOption("p2");
  await lab.page.getByRole("group", { name: "Links of p2" }).getByRole("button", { name: "p4" }).click();
  assert.deepEqual(await hulls(lab), ["1 2 4 5"]);
  await lab.button("Remove p2").click();
  assert.match(await lab.look(2), /crashed/, "the crash follows its node");
  await lab.page.keyboard.press("Escape");

  const [a, b] = [await lab.centre(lab.node(3).locator(".body")), await lab.centre(lab.node(4).locator(".body"))];
  await lab.page.mouse.click((a.x + b.x) / 2, (a.y + b.y) / 2);
  await lab.button("Remove the link").click();
  assert.deepEqual(await hulls(lab), ["1", "3", "4"]);
  for (let edit = 0; edit < 4; edit++) await lab.button("Undo").click();
  assert.equal(await lab.digest(), untouched);
});

test("an impossible edit, or a link to an unknown node, is refused in words", async () => {
  const lab = await open(linkTo('protocol = "membership"\nnodes = 1\nuntil = 100'));
  await lab.page.locator(".topology summary").click();
  await lab.button("Remove p1").click();
  assert.match(await lab.page.getByRole("alert").innerText(), /the last node cannot be removed/);
  await lab.openFile("bad.toml", 'protocol = "membership"\n[network]\nlinks = [[1, 9]]');
  assert.match(await lab.page.getByRole("alert").innerText(), /line 3.*names node 9.*1 to 5/);
});

test("every picture and menu passes axe, in both themes and on a phone", async () => {
  for (const options of [{ colorScheme: "light" }, { colorScheme: "dark", locale: "fr-FR", ...SCREENS.phone }]) {
    const lab = await open("#detectors-disagree", options);
    await lab.seek(735);
    await lab.page.evaluate(axe.source);
    const tabs = (await lab.page.locator(".tabs button").all()).slice(0, 4);
    for (const control of [...tabs, ...(await lab.page.locator(":is(.topology, .layers, .dictate) > summary").all())]) {
      await control.click();
      const { violations } = await lab.page.evaluate(() => window.axe.run());
      assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), []);
      assert.ok(await lab.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      assert.doesNotMatch(await lab.page.locator(".app").innerText(), /⟦/);
      await lab.page.keyboard.press("Escape");
    }
  }
});
