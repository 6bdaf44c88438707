import assert from "node:assert/strict";
import { test } from "node:test";
import { SCREENS } from "../support/site.js";
import { hearsay, open } from "../support/suite.js";

const still = { reducedMotion: "reduce" };
const toml = async (lab) => hearsay(["export", await lab.shareLink()]);

test("the crash-time slider moves one crash, and undo and redo retrace it", async () => {
  const lab = await open();
  const untouched = await lab.digest();
  await lab.seek(600);
  await lab.slide("Crash time of p3", 0.25, async () => assert.match(await lab.look(3), /crashed/));
  const crashed = await lab.digest();
  await lab.slide("Crash time of p3", 0.75);
  assert.doesNotMatch(await lab.look(3), /crashed/);
  assert.equal((await toml(lab)).match(/crash = /g).length, 1);
  assert.equal(await lab.page.locator(".mark.crash").count(), 1);

  await lab.page.keyboard.press("Control+z");
  assert.equal(await lab.digest(), crashed);
  await lab.button("Undo").click();
  assert.equal(await lab.digest(), untouched);
  await lab.button("Redo").click();
  assert.equal(await lab.digest(), crashed);
  await lab.slide("Crash time of p3", 1.1);
  assert.equal(await lab.digest(), untouched, "the far end means never");
});

test("the partition slider draws the chosen groups apart, cuts them, and heals", async () => {
  const lab = await open("", still);
  const side = (name) => lab.page.locator(".sides").getByRole("button", { name });
  await side("p5").click();
  await side("p2").click();
  const apart = async () => Math.abs((await lab.centre(lab.node(2))).x - (await lab.centre(lab.node(3))).x);
  const before = await apart();
  await lab.slide("Partition", 0.3);
  assert.doesNotMatch(await lab.look(2), /cut off/);
  await lab.slide("Partition", 1, async () => assert.match(await lab.look(2), /cut off/));
  assert.match(await lab.look(4), /cut off/);
  assert.ok((await apart()) > before + 80);
  assert.match(await toml(lab), /partition = \[\[1, 3, 5\], \[2, 4\]\]/);
  assert.equal(await lab.verdict("no-partition"), "broken");

  await lab.seek(800);
  assert.doesNotMatch(await lab.look(2), /decided/);
  await lab.slide("Partition", 0);
  await lab.button("Go to end").click();
  assert.match(await lab.look(2), /decided/);
});

test("the delay and loss sliders act from the moment shown", async () => {
  const lab = await open();
  await lab.seek(50);
  await lab.slide("Delay", 0.8);
  await lab.slide("Loss", 0.5);
  const file = await toml(lab);
  assert.match(file, /at = 5[01]\ndelay = \[\d+, 4\d\d\]/);
  assert.match(file, /at = 5[01]\nloss = (49|50|51)/);
  await lab.button("Go to start").click();
  assert.equal(await lab.slider("Loss").inputValue(), "0");
});

test("direct actions on a node and on a link", async () => {
  const lab = await open("", still);
  await lab.node(4).click();
  for (const [action, look] of [
    ["Freeze", /frozen/],
    ["Resume", /^p4, proposes/],
    ["Disconnect", /off the air/],
    ["Reconnect", /^p4, dropped out/],
    ["Crash", /crashed/],
  ]) {
    await lab.button(action).click();
    assert.match(await lab.look(4), look);
  }
  assert.equal(await lab.button("Recover").count(), 0, "this protocol has no stable storage");

  const [a, b] = await Promise.all([1, 2].map((node) => lab.centre(lab.node(node).locator(".body"))));
  await lab.page.mouse.click((a.x + b.x) / 2, (a.y + b.y) / 2);
  await lab.button("Cut p2 → p1 only").click();
  assert.match(await toml(lab), /cut = \[2, 1\]\none_way = true/);
  await lab.node(2).click();
  await lab.page.getByText("Peers").click();
  await lab.button("Mend link to p1").click();
  assert.equal(await lab.verdict("no-partition"), "holds");
});

test("“seen by” shows a node's beliefs and marks the wrong ones", async () => {
  const lab = await open("#partition-heals");
  await lab.seek(800);
  assert.match(await lab.look(4), /decided/);
  await lab.page.locator(".seen-by").getByRole("button", { name: "p1" }).click();
  assert.equal(await lab.look(4), "p4, suspected, in truth: up");
  assert.equal(await lab.page.locator(".stage .node.wrong").count(), 3);
  await lab.button("Go to end").click();
  assert.equal(await lab.page.locator(".stage .node.wrong").count(), 0);
});

test("thresholds can be dragged in both plots, stay in order, and change the run", async () => {
  const lab = await open("#hysteresis");
  const value = async (name) => Number(await lab.slider(name).getAttribute("aria-valuenow"));
  const untouched = await lab.digest();
  const tag = await lab.centre(lab.slider("low_up").locator("rect"));
  await lab.drag(tag, { x: tag.x, y: tag.y + 150 }, async () => {
    assert.notEqual(await lab.digest(), untouched);
  });
  assert.equal(await value("low_up"), 21, "it stops above low_down");
  const foot = await lab.centre(lab.page.locator(".threshold.sideways rect").nth(3));
  await lab.drag(foot, { x: foot.x + 12, y: foot.y });
  assert.ok((await value("high_up")) > 83);
  await lab.slider("high_down").press("ArrowUp");
  assert.equal(await value("high_down"), 61);
  for (let undo = 0; undo < 3; undo++) await lab.button("Undo").click();
  assert.equal(await lab.digest(), untouched);
});

test("a dragged node stays where it is put, in links too, and the run is the same", async () => {
  const lab = await open("", still);
  const untouched = await lab.digest();
  const place = (of) => of.centre(of.node(1).locator(".body"));
  const from = await place(lab);
  await lab.drag(from, { x: from.x - 60, y: from.y + 90 });
  const moved = await place(await open(await lab.shareLink(), still));
  assert.ok(Math.hypot(moved.x - from.x + 60, moved.y - from.y - 90) < 3);
  assert.equal(await lab.digest(), untouched);
});

test("a finger drags nodes and sliders", async () => {
  const lab = await open("", { ...SCREENS.phone, ...still });
  const touch = await lab.page.context().newCDPSession(lab.page);
  const swipe = async ({ x, y }, dx, dy) => {
    const send = (type, touchPoints) => touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", [{ x, y }]);
    for (let part = 0.2; part <= 1; part += 0.2) await send("touchMove", [{ x: x + dx * part, y: y + dy * part }]);
    await send("touchEnd", []);
    await lab.ready();
  };
  const from = await lab.centre(lab.node(4).locator(".body"));
  await swipe(from, 0, -100);
  assert.ok(Math.abs((await lab.centre(lab.node(4).locator(".body"))).y - from.y + 100) < 5);
  assert.equal(await lab.page.evaluate(() => scrollY), 0);
  const slider = await lab.centre(lab.slider("Signal of p1"));
  await swipe({ x: slider.x + slider.width / 2 - 8, y: slider.y }, -70, 0);
  assert.ok(Number(await lab.slider("Signal of p1").inputValue()) < 60);
});
