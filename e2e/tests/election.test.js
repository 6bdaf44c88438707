import assert from "node:assert/strict";
import { test } from "node:test";
import { digestOf, linkTo, open } from "../support/suite.js";

const leaders = (lab) =>
  lab.page.locator("[data-elector]").evaluateAll((all) => all.map((node) => Number(node.dataset.leader)));
const timer = async (lab, node, which) =>
  Number(await lab.page.locator(`[data-elector="${node}"] .timer.${which}`).getAttribute("data-value"));
const count = (lab, selector) => lab.page.locator(`.electors ${selector}`).count();
const links = (lab) => lab.page.locator(".picture .legend b").innerText();

test("arrows point at a crashed leader and at one that does not exist, then at p1", async () => {
  const lab = await open("#ghost-leaders");
  await lab.seek(20);
  assert.deepEqual(await leaders(lab), [1, 5, 4]);
  assert.equal(await lab.page.locator(".ghost text").textContent(), "p5?");
  assert.deepEqual([await count(lab, ".crown"), await count(lab, ".arrow.astray")], [1, 2]);
  await lab.page.locator(".seen-by").getByRole("button", { name: "p3" }).click();
  assert.deepEqual([await leaders(lab), await count(lab, ".astray")], [[4], 0], "p3 cannot see the crash");
  await lab.button("the truth").click();
  await lab.button("Go to end").click();
  assert.deepEqual([await leaders(lab), await count(lab, ".arrow:not(.astray)")], [[1, 1, 1], 2]);
});

test("the gauges fill after the leader's crash, and the links fall to n - 1", async () => {
  const lab = await open("#leader-crashes");
  for (const [tick, expected] of [[50, 20], [150, 4], [400, 0], [580, 16], [700, 4]]) {
    await lab.seek(tick);
    assert.equal(await links(lab), `${expected} links in use`);
  }
  await lab.seek(300);
  const before = await timer(lab, 3, "receive");
  await lab.seek(410);
  assert.deepEqual([await timer(lab, 3, "receive"), await timer(lab, 3, "send")], [before + 110, 411 % 40]);
});

test("Scramble upsets every node in one undo step, and they settle again", async () => {
  const lab = await open(linkTo('protocol = "election"\nnodes = 6\nuntil = 1000'));
  const untouched = await lab.digest();
  await lab.seek(300);
  await lab.button("Scramble").click();
  assert.ok(new Set(await leaders(lab)).size > 2);
  assert.equal(await lab.verdict("convergence"), "pending");
  assert.equal(digestOf(await lab.shareLink()), await lab.digest());
  await lab.button("Go to end").click();
  assert.equal(new Set(await leaders(lab)).size, 1);
  assert.deepEqual([await lab.verdict("closure"), await links(lab)], ["holds", "5 links in use"]);
  await lab.button("Undo").click();
  assert.equal(await lab.digest(), untouched);
});

test("one node's variables can be edited, within their range", async () => {
  const lab = await open("#two-claimants");
  await lab.seek(150);
  await lab.node(3).click();
  await lab.page.locator(".corrupt summary").click();
  const set = async (name, value) => {
    await lab.page.getByRole("spinbutton", { name, exact: true }).fill(value);
    await lab.page.keyboard.press("Enter");
  };
  await set("leader", "42");
  await set("receive_timer", "300");
  assert.deepEqual([await leaders(lab), await timer(lab, 3, "receive")], [[1, 1, 42, 1], 300]);
  const edited = await lab.digest();
  await set("leader", "-1");
  assert.match(await lab.page.getByRole("alert").innerText(), /leader needs a whole number from 0 to 65535/);
  assert.equal(await lab.page.getByRole("spinbutton", { name: "leader", exact: true }).inputValue(), "42");
  assert.equal(await lab.digest(), edited);
});
