import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { SCREENS } from "../support/site.js";
import { hearsay, linkTo, open } from "../support/suite.js";

/** @typedef {import("../support/lab.js").Lab} Lab */

const SIZES = [3, 5, 12];

/** @param {string} protocol @param {number} nodes */
const file = (protocol, nodes, rest = "") => `protocol = "${protocol}"\nnodes = ${nodes}\nuntil = 600\n${rest}`;

/** @param {Lab} lab */
async function computed(lab) {
  await lab.ready();
  await lab.page.locator('[aria-busy="true"]').waitFor({ state: "detached" });
}

/** Opens a file at its end. @param {string} toml @param {string} tab */
async function ended(toml, tab) {
  const lab = await open(linkTo(toml));
  await lab.button("Go to end").click();
  await lab.button(tab).click();
  await computed(lab);
  return lab;
}

/** @param {Lab} lab @param {string} selector */
const texts = (lab, selector) => lab.page.locator(`.picture ${selector}`).allTextContents();

/** The cells of each row of a table. @param {Lab} lab @param {string} selector */
const rows = (lab, selector) =>
  lab.page
    .locator(`.picture ${selector}`)
    .evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent?.trim())));

/** What the native program makes of a file. @param {string} toml */
const native = (toml) => JSON.parse(hearsay(["run", "-", "--json"], toml));

/** @param {Lab} lab */
const lit = (lab) =>
  lab.page.locator(".classes td.holds").evaluateAll((all) => all.map((cell) => cell.dataset.class).join(" "));

for (const nodes of SIZES) {
  test(`the spread shows a dying sender and every delivery, with ${nodes} nodes`, async () => {
    const lab = await ended(file("reliable-broadcast", nodes, "event = [{at = 0, crash = 1, after_sends = 1}]"), "Spread");
    assert.equal(await lab.page.locator(".arrival.crashed").getAttribute("data-node"), "1");
    assert.equal(await lab.page.locator(".arrival.delivered").count(), nodes - 1);
    assert.match((await texts(lab, ".legend span"))[0], new RegExp(`by ${nodes - 1} of ${nodes}`));
    await lab.seek(1);
    assert.match((await texts(lab, ".legend span"))[0], /by 0 of/);
  });

  test(`the vectors fill round by round, with ${nodes} nodes`, async () => {
    const toml = file("consensus-perfect", nodes, "params.f = 1\nevent = [{at = 0, crash = 1}]");
    const lab = await ended(toml, "Vectors");
    const others = Array.from({ length: nodes - 1 }, (_, index) => String(20 + 10 * index));
    assert.deepEqual(await texts(lab, ".title"), ["At the start", "Round 1", "Round 2"]);
    assert.deepEqual(await texts(lab, '[data-round="0"] text.new'), others);
    assert.equal((await texts(lab, '[data-round="1"] text.new')).length, (nodes - 1) * (nodes - 2));
    assert.deepEqual(await texts(lab, '[data-round="2"] text.kept'), others.flatMap(() => others));
    assert.deepEqual(await texts(lab, ".decision"), others.map(() => "→ 20"));
    await lab.seek(1);
    assert.deepEqual(await texts(lab, ".title"), ["At the start", "Round 1"]);
    assert.deepEqual(await texts(lab, '[data-round="1"] text.new'), []);
  });

  test(`beliefs and classes follow the detector chosen, with ${nodes} nodes`, async () => {
    const lab = await ended(file("failure-detectors", nodes, "event = [{at = 90, crash = 2}]"), "Classes");
    assert.equal(await lit(lab), "P S ◇P ◇S Q W ◇Q ◇W");
    await lab.page.getByRole("combobox", { name: "Detector" }).selectOption("Q oracle");
    assert.equal(await lit(lab), "Q W ◇Q ◇W");
    await lab.button("Beliefs").click();
    assert.equal(await lab.page.locator(".matrix .wrong").count(), nodes - 2);
    await lab.page.getByLabel("gossip").check();
    assert.equal(await lab.page.locator(".matrix .wrong").count(), 0);
  });

  test(`the timeout slider trades mistakes for delay, with ${nodes} nodes`, async () => {
    const lab = await ended(file("failure-detectors", nodes, "event = [{at = 300, crash = 2}]"), "Timeouts");
    const figures = async () => (await texts(lab, "dd")).map(Number);
    const curve = () => lab.page.locator(".trials").getAttribute("d");
    assert.deepEqual(await figures(), [0, 21]);
    const before = await curve();
    assert.equal(before?.match(/M/g)?.length, 15);
    await lab.page.locator(".picture").getByRole("slider").fill("12");
    const [mistakes, delay] = await figures();
    assert.ok(mistakes > 0 && delay < 21, `${mistakes}, ${delay}`);
    assert.equal(await curve(), before);
    assert.equal(await lab.verdict("strong-accuracy"), "violated");
  });

  test(`the rounds show a failed coordinator and the next one’s quorums, with ${nodes} nodes`, async () => {
    const toml = file("consensus-rotating", nodes, "params.mistakes = 0\nevent = [{at = 0, crash = 2}]");
    const lab = await ended(toml, "Rounds");
    const quorum = Math.floor(nodes / 2) + 1;
    assert.deepEqual((await texts(lab, "caption")).slice(0, 2), ["Round 1 · p2 leads", "Round 2 · p3 leads · decided"]);
    assert.equal((await texts(lab, '[data-round="1"] .nack')).length, nodes - 1);
    assert.deepEqual(await texts(lab, '[data-round="2"] .leads'), ["p3"]);
    assert.deepEqual(await texts(lab, '[data-round="2"] .decides'), [String(native(toml).nodes[2].output.decision)]);
    assert.ok((await texts(lab, '[data-round="2"] .vote.counted')).length >= quorum);
    assert.equal((await texts(lab, '[data-round="2"] .ack.counted')).length, quorum);
    assert.deepEqual(new Set(await texts(lab, '[data-round="2"] sub')), new Set(["0"]));
  });

  test(`the views show a success without a decision, with ${nodes} nodes`, async () => {
    const lab = await ended(file("paxos", nodes, "network.delay = [30, 30]\nevent = [{at = 100, crash = 1}]"), "Views");
    const votes = Array(nodes - 1).fill("10");
    assert.deepEqual(await rows(lab, "tbody tr"), [
      ["1 · p1", "10", "10", ...votes, "success"],
      ["2 · p2", "10", "init", ...votes, "decided"],
    ]);
    assert.deepEqual(await texts(lab, ".allowed b"), ["it may propose only 10:"]);
  });

  test(`the comparison agrees with the native program, with ${nodes} nodes`, async () => {
    const crash = "event = [{at = 0, crash = 1}]";
    const lab = await ended(file("paxos", nodes, crash), "Compare");
    const table = await rows(lab, "tbody tr");
    assert.deepEqual(table.filter((row) => row[1]?.includes("stuck")).map((row) => row[0]), ["Coordinator", "Symmetric"]);
    for (const protocol of ["consensus-perfect", "consensus-rotating", "paxos"]) {
      const outputs = native(file(protocol, nodes, crash)).nodes.map((node) => node.output);
      const [[, outcome, time]] = await rows(lab, `[data-protocol="${protocol}"]`);
      assert.equal(outcome, `✓ ${outputs[1].decision}`);
      assert.equal(Number(time), Math.max(...outputs.map((output) => output.decided_at)));
    }
  });
}

test("Lampson’s table answers for each set of agents heard", async () => {
  const lab = await open("#lampson-run-1");
  await lab.seek(460);
  assert.deepEqual((await rows(lab, "tbody tr")).map((row) => row.slice(2, 5).join(" ")), [
    "7 out out",
    "8 out out",
    "out out 9",
    "init init init",
  ]);
  const answers = [await texts(lab, ".allowed b")];
  for (const toggled of [["p3"], ["p3", "p2"], ["p2", "p1"], ["p2"]]) {
    for (const name of toggled) await lab.page.locator(".heard").getByRole("button", { name }).click();
    answers.push(await texts(lab, ".allowed b"));
  }
  assert.deepEqual(answers.flat(), [
    "it may propose 7, 8, 9 or any other:",
    "it may propose only 8:",
    "it may propose only 9:",
    "it may propose only 9:",
    "it cannot propose:",
  ]);
  await lab.button("2 · p2").click();
  assert.deepEqual(await texts(lab, '.heard [aria-pressed="true"]'), ["p2", "p3"]);
  assert.deepEqual(await texts(lab, ".allowed b"), ["it may propose any value:"]);
});

test("a stuck run says why, and only while it is stuck", async () => {
  const lab = await open("#two-of-three");
  const why = "p2 has 2 of the 3 estimates it needs; p3 has crashed, and p4 and p5 are cut off.";
  const shown = () => lab.page.locator(".narration.stalled span:last-child, .stalls p").allTextContents();
  await lab.seek(10);
  assert.deepEqual(await shown(), []);
  await lab.seek(200);
  assert.deepEqual(await shown(), [why, `No progress: ${why}`]);
  await lab.button("Step back").click();
  assert.doesNotMatch(await lab.page.locator(".narration").innerText(), /held up/);
  await lab.seek(300);
  assert.deepEqual(await shown(), []);

  await lab.visit("#lost-majority");
  await lab.button("Go to end").click();
  assert.match(await lab.page.locator(".stalls p").innerText(), /No progress: p\d .*; p\d/);
});

test("a forced mistake takes the oracle out of its class", async () => {
  const lab = await open(linkTo(file("failure-detectors", 3, 'picture = "classes"\nparams.detector = "P"')));
  await lab.seek(100);
  await lab.page.locator(".actions summary").click();
  await lab.button("Suspect p2").click();
  assert.equal(await lit(lab), "S ◇S W ◇W");
});

test("another detector voids the theorem, and the right one restores it", async () => {
  const lab = await open("#not-perfect");
  await lab.button("Go to end").click();
  const verdicts = () => Promise.all(["agreement", "detector-class"].map((name) => lab.verdict(name)));
  assert.deepEqual(await verdicts(), ["violated", "broken"]);
  await lab.page.getByRole("combobox", { name: "Detector" }).selectOption("P oracle");
  assert.deepEqual(await verdicts(), ["holds", "holds"]);
});

test("a back-off ends the duel", async () => {
  const lab = await open("#duelling-primaries");
  await lab.button("Go to end").click();
  assert.match(await lab.page.locator(".stalls").innerText(), /no primary completes/);
  await lab.slide("Growth of the timeout", 0.5);
  assert.equal(await lab.verdict("termination"), "holds");
});

test("a row of the comparison opens its run", async () => {
  const lab = await open("#one-value-missing");
  await lab.button("Compare").click();
  await computed(lab);
  await lab.button("Paxos").click();
  await lab.button("Go to end").click();
  assert.equal(await lab.verdict("termination"), "holds");
  assert.match(await lab.look(4), /crashed/);
});

test("a protocol is offered the actions that it can take, and no others", async () => {
  const offers = {
    paxos: ["Recover", "Lead"],
    "reliable-broadcast": ["Broadcast"],
    "consensus-rotating": ["Suspect p2"],
    "consensus-symmetric": [],
  };
  for (const [protocol, expected] of Object.entries(offers)) {
    const lab = await open(linkTo(file(protocol, 3, "event = [{at = 0, crash = 1}]")));
    await lab.seek(1);
    await lab.page.keyboard.press("1");
    await lab.page.locator(".inspector .who").filter({ hasText: "p1" }).waitFor();
    const buttons = (await lab.page.locator(".actions button").allTextContents()).map((text) => text.trim());
    assert.deepEqual(["Recover", "Lead", "Broadcast", "Suspect p2"].filter((name) => buttons.includes(name)), expected);
  }
});

test("a node can be made to lead, or to broadcast", async () => {
  const lab = await open(linkTo(file("paxos", 3)));
  await lab.seek(2);
  await lab.page.keyboard.press("3");
  await lab.button("Lead").click();
  assert.deepEqual(await texts(lab, "tbody th"), ["1 · p1", "3 · p3"]);

  await lab.visit(linkTo(file("reliable-broadcast", 3)));
  await lab.seek(100);
  await lab.page.keyboard.press("2");
  await lab.button("Broadcast").click();
  await lab.button("Go to end").click();
  assert.deepEqual(await texts(lab, "option"), ["10 from p1", "20 from p2"]);
  assert.equal(await lab.page.locator(".arrival.delivered").count(), 3);
});

test("every picture is worded, accessible and within the page", async () => {
  const scenes = [
    ["the-long-way-round", 100, [0]],
    ["wrongly-suspected", 300, [0, 2]],
    ["eight-classes", 250, [1, 2]],
    ["two-of-three", 200, [0]],
    ["rotating-coordinator", 300, [0]],
    ["forgetful-agent", 400, [0, 1]],
  ];
  for (const options of [
    { ...SCREENS.laptop, colorScheme: "light", locale: "en-GB" },
    { ...SCREENS.phone, colorScheme: "dark", locale: "fr-FR" },
  ]) {
    const lab = await open("", options);
    await lab.page.evaluate(axe.source);
    for (const [name, tick, tabs] of scenes) {
      await lab.visit(`#${name}`);
      await lab.seek(tick);
      for (const tab of tabs) {
        await lab.page.locator(".tabs button").nth(tab).click();
        await computed(lab);
        const { violations } = await lab.page.evaluate(() => window.axe.run());
        assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}, ${id}: ${html}`)), []);
        assert.doesNotMatch(await lab.page.locator(".app").innerHTML(), /⟦/, name);
        assert.equal(await lab.page.evaluate(() => document.documentElement.scrollWidth), options.viewport.width);
      }
    }
  }
});

test("beliefs of 64 nodes mark each wrong one, and their strips cover the run", async () => {
  const lab = await ended('protocol = "failure-detectors"\nnodes = 64\nuntil = 200\nevent = [{at = 100, crash = 2}]', "Beliefs");
  const dotted = lab.page.locator(".matrix .dotted");
  assert.equal(await dotted.count(), 0);
  await lab.seek(101);
  await lab.ready();
  assert.equal(await dotted.count(), 63, "no survivor knows yet");
  const [strips, crashed] = await Promise.all([".strips .strip.up", ".strips .strip.crashed"].map((it) => lab.centre(lab.page.locator(it))));
  assert.ok(Math.abs(crashed.width / strips.width - 0.5) < 0.05, `${crashed.width} of ${strips.width}`);
});

test("the belief strips stay whole during a drag", async () => {
  const lab = await ended(file("failure-detectors", 24, "event = [{at = 300, crash = 2}]"), "Beliefs");
  await lab.page.evaluate(() => {
    const widths = [];
    const measure = () => widths.push(Math.round(document.querySelector(".strips .strip.up").getBBox().width));
    new MutationObserver(measure).observe(document.querySelector(".picture"), { subtree: true, attributes: true, childList: true });
    Object.assign(window, { widths });
  });
  const { x, y } = await lab.centre(lab.page.locator(".faults .row input[type=range]").nth(1));
  await lab.drag({ x, y }, { x: x - 20, y });
  await computed(lab);
  const widths = await lab.page.evaluate(() => window.widths);
  assert.ok(widths.length > 3 && Math.max(...widths) - Math.min(...widths) <= 1, widths.join());
});

test("the belief strips of a long run show a brief mistake", async () => {
  const lab = await ended('protocol = "failure-detectors"\nuntil = 200000\nevent = [{at = 1010, pause = 3}, {at = 1110, resume = 3}]', "Beliefs");
  assert.ok((await lab.step()) > 50_000);
  await lab.node(1).click();
  await computed(lab);
  assert.equal(await lab.page.locator(".strips .mistaken").count(), 1);
});

test("a long sweep gives the open run's figures first, then shows its progress", async () => {
  const lab = await ended(file("failure-detectors", 4), "Timeouts");
  await lab.visit(linkTo('protocol = "failure-detectors"\nnodes = 48\npicture = "timeouts"'));
  const dots = async () => (await lab.page.locator(".trials").getAttribute("d")).split("M").length - 1;
  assert.ok((await dots()) < 3, "the last scenario's curve is gone");
  await lab.page.locator(".working", { hasText: /Working: [1-9]/ }).waitFor();
  assert.ok(!(await texts(lab, "dd")).includes("–"));
  assert.ok((await dots()) > 0);
});

test("an edit keeps the sweep on show, and another scenario of the same size clears it", async () => {
  const lab = await ended(file("failure-detectors", 4), "Timeouts");
  const curve = await lab.page.locator(".trials").elementHandle();
  const digest = await lab.digest();
  await lab.seek(100);
  await lab.slide("Loss", 0.3);
  await computed(lab);
  assert.notEqual(await lab.digest(), digest);
  assert.ok(await curve.evaluate((it) => it.isConnected));
  await lab.visit(linkTo(file("failure-detectors", 4, 'seed = 3\npicture = "timeouts"')));
  assert.ok(!(await curve.evaluate((it) => it.isConnected)));
});
