import assert from "node:assert/strict";
import { test } from "node:test";
import { SCREENS } from "../support/site.js";
import { hearsay, linkTo, open } from "../support/suite.js";

const card = (lab) => lab.page.locator(".in-focus");
const narration = (lab) => lab.page.locator(".narration").innerText();
const view = async (lab) => {
  const diagram = lab.page.locator("svg.space-time");
  return { from: +(await diagram.getAttribute("data-from")), span: +(await diagram.getAttribute("data-span")) };
};

async function runUntil(lab, what) {
  if (!(await lab.button(what).isVisible())) await lab.page.locator(".until summary").click();
  await lab.button(what).click();
  await lab.page.keyboard.press("Escape");
}

/** The middle of the first outline that a pen of this colour drew. */
const outline = (lab, style) =>
  lab.page.locator(`.space-time .figure path[style="${style}"][opacity="1.0"]`).first().evaluate((path) => {
    const numbers = path.getAttribute("d").split("M")[1].split(/[L ]/).map(Number);
    const mean = (axis) => numbers.filter((_, at) => at % 2 === axis).reduce((a, b) => a + b) / (numbers.length / 2);
    const { x, y } = new DOMPoint(mean(0), mean(1)).matrixTransform(path.getScreenCTM());
    return { x, y };
  });

test("the diagram zooms, pans, seeks on a click, and follows the position", async () => {
  const lab = await open();
  await lab.button("Space-time").click();
  const start = await view(lab);
  const centre = await lab.centre(lab.page.locator("svg.space-time"));
  await lab.page.mouse.move(centre.x, centre.y);
  await lab.page.mouse.wheel(0, -100);
  await lab.page.locator(`svg.space-time:not([data-span="${start.span}.0"])`).waitFor();
  await lab.button("Zoom in").click();
  const zoomed = await view(lab);
  assert.ok(zoomed.span < start.span / 2);
  await lab.drag(centre, { x: centre.x - 150, y: centre.y });
  const panned = await view(lab);
  assert.ok(panned.from > zoomed.from + zoomed.span / 5);
  assert.equal(await lab.step(), 0, "a drag is not a click");

  await lab.page.mouse.click(centre.x, centre.y + centre.height / 2 - 6);
  assert.ok(Math.abs((await lab.tick()) - panned.from - panned.span / 2) < panned.span / 10);
  await lab.seek(1100);
  const moved = await view(lab);
  assert.ok(moved.from < 1100 && 1100 < moved.from + moved.span);
  await lab.button("Show the whole run").click();
  assert.deepEqual(await view(lab), { from: 0, span: 1200 });

  const labels = () => lab.page.locator(".space-time text").allTextContents();
  assert.ok((await labels()).includes("ESTIMATE"));
  await lab.page.locator(".layers summary").click();
  await lab.page.getByLabel("The algorithm").uncheck();
  assert.ok(!(await labels()).includes("ESTIMATE"));
});

test("an event shows its causal past, its vector clock, and why it happened", async () => {
  const lab = await open();
  await lab.button("Space-time").click();
  const decision = await outline(lab, "fill:var(--green)");
  await lab.page.mouse.click(decision.x, decision.y);
  assert.match(await narration(lab), /decides/);
  const clock = await card(lab).locator(".clock dd").allInnerTexts();
  const shiviz = hearsay(["export", "five-agree", "--format", "shiviz"]).split("\n");
  const native = JSON.parse(shiviz[2 * (await lab.step())].slice(3));
  assert.deepEqual(clock.map(Number), [1, 2, 3, 4, 5].map((node) => native[`p${node}`]));
  assert.equal((await lab.page.locator(".highlight .past").getAttribute("d")).split("z").length, 6);

  await lab.page.locator("button.ask").click();
  const chain = await card(lab).locator("li").allInnerTexts();
  assert.deepEqual(chain.map((line) => /receives (\w+)/.exec(line)?.[1]), [undefined, "ESTIMATE", "PROPOSE", "ACK"]);
  await card(lab).locator("li button").nth(1).click();
  assert.match(await narration(lab), /receives ESTIMATE/);
});

test("why: a suspicion and a violation", async () => {
  const lab = await open("#slow-or-dead");
  await runUntil(lab, "The next suspicion");
  await lab.page.locator("button.ask").click();
  assert.match(await card(lab).innerText(), /last word before the silence[^]*suspects/);
  await lab.visit("#two-decisions");
  await runUntil(lab, "The next violation");
  await lab.page.locator(".verdicts").getByRole("button", { name: "Why?" }).click();
  assert.match(await card(lab).innerText(), /decides 10[^]*decides 30/);
});

test("a message picked on the stage can be read, held, delivered, duplicated, delayed and dropped", async () => {
  const lab = await open();
  await lab.seek(40);
  await lab.page.locator(".flight", { hasText: "ESTIMATE 10" }).click();
  assert.match(await card(lab).innerText(), /ESTIMATE p1 → p2[^]*value\s+10[^]*Arrives at tick/);
  const arrivals = async () => [...(await card(lab).innerText()).matchAll(/Arrives at tick (\d+)/g)].map((it) => +it[1]);
  const [usual] = await arrivals();

  await lab.button("Hold").click();
  assert.match(await lab.page.locator(".verdicts").innerText(), /no longer applies[^]*is held back/);
  await lab.button("Deliver next").click();
  assert.match(await narration(lab), /p2 receives ESTIMATE from p1/);
  assert.equal(await lab.verdict("reliable-links"), "holds");
  for (const [action, check] of [
    ["Delay by", async () => assert.deepEqual(await arrivals(), [usual + 220])],
    ["Duplicate", async () => assert.equal((await arrivals()).length, 2)],
    ["Drop", async () => assert.match(await lab.page.locator(".verdicts").innerText(), /was lost/)],
  ]) {
    while (await lab.button("Undo").isEnabled()) await lab.button("Undo").click();
    await lab.button(action).click();
    await check();
  }
  await lab.button("Undo").click();
  await lab.page.getByLabel("Ticks of delay").clear();
  assert.ok(await lab.button("Delay by").isDisabled());
  assert.match(await card(lab).getByRole("alert").innerText(), /from 1 to/);
  await lab.page.keyboard.type("35");
  await lab.button("Delay by").click();
  assert.deepEqual(await arrivals(), [usual + 35]);
});

test("a message picked on the diagram can be dropped after the fact, in a branch", async () => {
  const lab = await open();
  const untouched = await lab.digest();
  await lab.seek(500);
  await lab.button("Space-time").click();
  const arrow = await outline(lab, "stroke:var(--ink);fill:none");
  await lab.page.mouse.click(arrow.x, arrow.y);
  await lab.button("Drop").click();
  assert.match(await card(lab).innerText(), /Lost at tick/);
  await lab.page.locator(".branches summary").click();
  await lab.page.getByLabel("Show branch A").check();
  assert.equal(await lab.digest(), untouched);
  assert.match(await card(lab).innerText(), /Arrives at tick/);
  await lab.seek(500);
  assert.match(await card(lab).innerText(), /Received at tick/);
});

test("branches are named, compared, shared and deleted", async () => {
  const lab = await open();
  await lab.button("Go to end").click();
  const first = await lab.digest();
  await lab.seek(60);
  await lab.page.keyboard.press("2");
  await lab.button("Crash").click();
  const [second, parting] = [await lab.digest(), await lab.step()];
  await lab.page.locator(".branches summary").click();
  await lab.page.getByLabel("Name of branch B").fill("<i>p2</i> dies");
  await lab.page.keyboard.press("Enter");
  await lab.button("Compare two branches").click();
  const dialog = lab.page.locator("dialog");
  await dialog.getByRole("status").filter({ hasText: `step ${parting},` }).waitFor();
  assert.match(await dialog.locator(".outcome").nth(1).innerText(), /p2 crashes/);
  await dialog.locator(".parting").nth(1).waitFor({ state: "attached" });
  assert.ok((await dialog.locator(".differs").count()) >= 8);
  await lab.button("Close").click();

  const student = await open(await lab.shareLink());
  assert.equal(await student.digest(), second);
  await student.page.locator(".branches summary").click();
  await student.button("Delete branch <i>p2</i> dies").click();
  assert.equal(await student.digest(), first);
  await student.button("Undo").click();
  await student.page.reload();
  assert.equal(await student.page.locator(".branches summary b").innerText(), "<i>p2</i> dies");
});

test("the log is searched, shows differences, and seeks", async () => {
  const lab = await open();
  await lab.button("Log").click();
  await lab.page.getByRole("searchbox").fill("p4 adopts");
  const rows = lab.page.locator(".log .rows button");
  await lab.page.locator(".log .count", { hasText: /^\d events?$/ }).waitFor();
  assert.match(await rows.first().innerText(), /p4 receives PROPOSE.*ts: 0 → 1/s);
  await rows.first().click();
  assert.match(await narration(lab), /p4 receives PROPOSE/);
});

test("the log finds losses, and a card comes into view on a phone", async () => {
  const lab = await open("#paxos", SCREENS.phone);
  await runUntil(lab, "The next decision");
  await lab.page.locator("button.ask").click();
  const { y, height } = await card(lab).boundingBox();
  assert.ok(y >= 0 && y + height <= SCREENS.phone.viewport.height);
  await lab.button("Log").click();
  await lab.page.getByRole("searchbox").fill("lost");
  await lab.page.locator(".log .rows button", { hasText: /to p\d is lost/ }).first().waitFor();
});

test("run until a decision, a mode change, a view and a breakpoint", async () => {
  const lab = await open("#coordinator-leaves");
  await runUntil(lab, "The next mode change");
  assert.match(await narration(lab), /mode p/);
  await lab.button("send ACK to c").click();
  await runUntil(lab, "The next breakpoint");
  assert.ok((await lab.page.locator(".code .ran").allInnerTexts()).includes("send ACK to c"));
  await runUntil(lab, "The next decision");
  assert.match(await narration(lab), /decides/);
  const step = await lab.step();
  await runUntil(lab, "The next violation");
  assert.match(await lab.page.getByRole("alert").innerText(), /there is none/);
  assert.equal(await lab.step(), step);
  await lab.visit(linkTo('protocol = "membership"\nuntil = 600'));
  await lab.seek(1);
  await runUntil(lab, "The next view or leader");
  assert.match(await narration(lab), /view/);
});

test("open menus and cards show the right state after a jump in time", async () => {
  const lab = await open("#partition-heals");
  await lab.seek(10);
  await lab.page.locator(".flight", { hasText: "ESTIMATE 40" }).click();
  await lab.page.keyboard.press("1");
  await lab.page.getByText("Peers").click();
  const state = () => card(lab).locator(".state").getAttribute("data-state");
  for (const [tick, message, link] of [
    [500, "waiting", "Mend link to p4"],
    [1300, "over", "Cut link to p4"],
    [20, "travelling", "Cut link to p4"],
  ]) {
    await lab.seek(tick);
    assert.equal(await state(), message);
    assert.ok(await lab.button(link).isVisible(), `${link} at ${tick}`);
  }
});

test("the diagram and the log work on a run of a million events", async () => {
  const crash = "[[event]]\nat = 199000\ncrash = 3";
  const lab = await open(linkTo(`protocol = "heartbeat"\nnodes = 16\nuntil = 200000\npicture = "space-time"\n${crash}`));
  await lab.button("Go to end").click();
  assert.ok((await lab.step()) > 1_000_000);
  await lab.button("Show the whole run").click();
  assert.ok((await lab.page.locator(".picture").innerHTML()).length < 100_000);
  await lab.button("Log").click();
  await lab.page.locator(".log").getByLabel("Background").check();
  assert.match(await lab.page.locator(".log .count").innerText(), /^10\d{5} events/);
  const rows = lab.page.locator(".log .rows button");
  assert.ok((await rows.count()) < 12);
  await lab.page.locator(".log .scroll").evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
  await rows.filter({ hasText: /^(99|100)\d{3}/ }).first().click();
  assert.ok(Math.abs((await lab.tick()) - 100_000) < 1000);
  assert.equal(await card(lab).locator(".clock dd").count(), 16);
  await lab.button("Export").click();
  await lab.button("Events, ShiViz").click();
  assert.match(await lab.page.getByRole("alert").innerText(), /choose a time range/);
});

test("a long run is compared and searched for a breakpoint while the page stays live", async () => {
  const lab = await open(linkTo('protocol = "heartbeat"\nnodes = 16\nuntil = 60000\n[[event]]\nat = 59000\ncrash = 2'));
  await lab.page.locator(".code button", { hasText: "suspect q" }).click();
  await lab.page.locator(".until summary").click();
  // Read in the click's own task, before any later slice.
  const status = await lab.button("The next breakpoint").evaluate(async (button) => {
    button.click();
    await Promise.resolve();
    return document.querySelector(".now span").textContent;
  });
  assert.equal(status, "Searching…");
  await lab.page.locator(".narration", { hasText: /suspects p2/ }).waitFor();
  await lab.page.keyboard.press("Escape");
  await lab.seek(58_000);
  await lab.button("Crash").click();
  await lab.page.locator(".branches summary").click();
  await lab.button("Compare two branches").click();
  await lab.page.locator("dialog").getByRole("status").filter({ hasText: /first differ at step \d+, tick 5800/ }).waitFor();
  assert.equal(await lab.page.locator("dialog caption", { hasText: "At the end of the run" }).count(), 2);
});

test("the pseudocode scrolls to the line that ran, in any listing", async () => {
  const lab = await open("#split-and-merge");
  await lab.seek(300);
  let furthest = 0;
  for (let step = 0; step < 15; step++) {
    await lab.button("Step forward").click();
    await lab.page.waitForFunction(() => {
      const line = document.querySelector(".code .first") ?? document.querySelector(".code .ran");
      const [inner, outer] = [line, document.querySelector(".code")].map((it) => it?.getBoundingClientRect());
      return !line || (inner.top >= outer.top && inner.bottom <= outer.bottom);
    });
    furthest = Math.max(furthest, await lab.page.locator(".code").evaluate((panel) => panel.scrollTop));
  }
  assert.ok(furthest > 400, `${furthest}`);
});
