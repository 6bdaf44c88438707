import assert from "node:assert/strict";
import { test } from "node:test";
import { digestOf, hearsay, open } from "../support/suite.js";

const hysteresis = (lab) => lab.page.locator("svg.hysteresis");

test("a teacher fades the coordinator, steps back, and a student sees the same run", async () => {
  const teacher = await open();
  assert.equal(await teacher.step(), 0);
  const untouched = await teacher.digest();
  const flatCurve = await hysteresis(teacher).locator(".curve").first().getAttribute("d");

  // Into the consensus: p2 leads round 1 and has some of its estimates.
  for (let step = 0; step < 7; step++) await teacher.button("Step forward").click();
  assert.match(await teacher.look(2), /leads round 1/);
  await teacher.slide("Signal of p2", 0.08, async () => {
    assert.notEqual(await teacher.digest(), untouched, "the run changes while the slider is held");
  });
  assert.notEqual(await hysteresis(teacher).locator(".curve").first().getAttribute("d"), flatCurve);

  const level = await teacher.slider("Signal of p2").inputValue();
  await teacher.page.keyboard.press("ArrowRight");
  assert.equal(await teacher.slider("Signal of p2").inputValue(), level, "the keys are shortcuts again");

  const states = [];
  for (let tick = await teacher.tick(), end = tick + 40; tick < end; tick += 5) {
    await teacher.seek(tick);
    states.push(await hysteresis(teacher).getAttribute("data-state"));
  }
  assert.match([...new Set(states)].join(""), /^D?EFA$/);

  await teacher.page.getByRole("combobox", { name: "Speed" }).selectOption("16×");
  await teacher.button("Play").click();
  await teacher.page.locator('.verdicts .holds[data-name="termination"]').waitFor();
  await teacher.button("Go to end").click();
  assert.match(await teacher.look(2), /disconnected/);
  assert.doesNotMatch(await teacher.look(2), /decided/);
  const others = await Promise.all([1, 3, 4, 5].map((node) => teacher.look(node)));
  assert.equal(new Set(others.map((look) => /decided (\d+)/.exec(look)[1])).size, 1);

  const end = await teacher.step();
  await teacher.button("Step back").click();
  await teacher.button("Step back").click();
  assert.ok((await teacher.step()) < end);
  const link = await teacher.shareLink();

  const student = await open(link);
  assert.equal(await student.step(), await teacher.step());
  assert.equal(await student.digest(), await teacher.digest());
  assert.ok(await student.button("Play").isVisible(), "it opens paused");
  for (const node of [1, 2, 3, 4, 5]) assert.equal(await student.look(node), await teacher.look(node));
  const narration = (lab) => lab.page.locator(".narration").innerText();
  assert.equal(await narration(student), await narration(teacher));
  assert.equal(digestOf(link), await student.digest());
});

test("a link keeps the point of view and the sentence", async () => {
  const teacher = await open("#coordinator-leaves");
  await teacher.seek(200);
  await teacher.page.locator(".seen-by").getByRole("button", { name: "p4" }).click();
  const student = await open(await teacher.shareLink());
  for (const part of [".scene", ".inspector"]) {
    assert.equal(await student.page.locator(part).innerText(), await teacher.page.locator(part).innerText());
  }
});

test("a drag while the run plays keeps it playing and is one undo step", async () => {
  const lab = await open();
  const untouched = await lab.digest();
  await lab.button("Play").click();
  await lab.slide("Signal of p2", 0.1);
  await lab.page.locator('[data-node="2"] .node.disconnected').waitFor();
  await lab.button("Pause").click();
  await lab.button("Undo").click();
  assert.equal(await lab.digest(), untouched);
  assert.ok(await lab.button("Undo").isDisabled());
});

test("every built-in scenario runs as it does natively, and draws in both languages", async () => {
  const { scenarios } = JSON.parse(hearsay(["list", "--json"]));
  assert.ok(scenarios.length >= 15);
  for (const locale of ["en-GB", "fr-FR"]) {
    const lab = await open("", { locale });
    for (const { name } of scenarios) {
      const native = JSON.parse(hearsay(["run", name, "--json"]));
      await lab.visit(`#${name}`);
      await lab.shows(native.digest);
      await lab.page.keyboard.press("End");
      assert.equal(await lab.step(), native.events, name);
      const missing = await lab.page.evaluate(async () => {
        const found = [];
        for (const tab of document.querySelectorAll(".tabs button")) {
          tab.click();
          await new Promise((done) => setTimeout(done));
          found.push(...(document.body.innerHTML.match(/⟦.*?⟧|NaN/g) ?? []));
        }
        return found;
      });
      assert.deepEqual(missing, [], name);
    }
  }
});
