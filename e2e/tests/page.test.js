import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { SCREENS } from "../support/site.js";
import { linkTo, open } from "../support/suite.js";

test("the keyboard plays, steps and selects", async () => {
  const lab = await open();
  const press = (key) => lab.page.keyboard.press(key);
  for (let step = 0; step < 6; step++) await press("ArrowRight");
  const sixth = await lab.step();
  assert.ok(sixth > 6, "heartbeats are skipped");
  await press("ArrowLeft");
  await press("ArrowRight");
  assert.equal(await lab.step(), sixth);
  await lab.page.locator(".until summary").click();
  await lab.page.getByLabel("Every step").check();
  await press("ArrowLeft");
  assert.equal(await lab.step(), sixth - 1);
  await press("4");
  assert.equal(await lab.page.locator(".inspector .who").innerText(), "p4");
  await press("Home");
  assert.equal(await lab.step(), 0);
  await press("k");
  await lab.page.locator('.app:not([data-step="0"])').waitFor();
  await press("k");
  assert.ok(await lab.button("Play").isVisible());
});

test("a step shows its lines, its changes and its sentence", async () => {
  const lab = await open();
  await lab.page.locator(".mark.decision").first().click();
  assert.equal(await lab.page.locator(".inspector .who").innerText(), "p2");
  assert.match(await lab.page.locator(".narration").innerText(), /p2 receives ACK .* decides \d+/);
  assert.ok((await lab.page.locator(".code .ran").allInnerTexts()).includes("decide v"));
  await lab.button("Go to start").click();
  await lab.button("Step forward").click();
  assert.match(await lab.page.locator(".variables .changed").first().innerText(), /round\s+1/);
});

test("messages are labelled, and a kind can be hidden", async () => {
  const lab = await open();
  await lab.seek(40);
  assert.ok((await lab.page.locator(".flight text").allTextContents()).includes("ESTIMATE 10"));
  await lab.page.locator(".layers summary").click();
  await lab.page.getByLabel("ESTIMATE", { exact: true }).uncheck();
  assert.equal(await lab.page.locator(".flight").count(), 0);
});

test("the printed variant fails where the default holds", async () => {
  const lab = await open("#two-decisions");
  await lab.button("Go to end").click();
  assert.equal(await lab.verdict("agreement"), "violated");
  assert.equal(await lab.page.locator(".mark.violation").count(), 1);
  await lab.page.getByRole("combobox", { name: "Variant" }).selectOption({ index: 0 });
  assert.equal(await lab.verdict("agreement"), "holds");
});

test("the language follows the browser, can be switched, and is remembered", async () => {
  const lab = await open("", { locale: "fr-CA" });
  const digest = await lab.digest();
  assert.ok(await lab.button("Lecture").isVisible());
  await lab.button("EN").click();
  await lab.page.reload();
  await lab.button("Play").waitFor();
  assert.equal(await lab.page.locator("html").getAttribute("lang"), "en");
  assert.equal(await lab.digest(), digest);
});

test("a paused page asks for no frames and sets no timers", async () => {
  const lab = await open();
  await lab.button("Play").click();
  await lab.page.locator('.app:not([data-step="0"])').waitFor();
  await lab.button("Pause").click();
  await lab.page.waitForURL(/#v=1/);
  const requests = await lab.page.evaluate(async () => {
    let count = 0;
    const quiet = new Promise((done) => setTimeout(done, 500));
    for (const name of ["requestAnimationFrame", "setTimeout"]) window[name] = () => ++count;
    await quiet;
    return count;
  });
  assert.equal(requests, 0);
});

test("nothing overflows, and no control moves between steps", async () => {
  for (const [name, screen] of Object.entries(SCREENS)) {
    for (const locale of ["en-GB", "fr-FR"]) {
      const lab = await open(linkTo('protocol = "consensus-disconnection"\nnodes = 12'), { ...screen, locale });
      const places = () =>
        lab.page.locator(".transport button, .faults input, .tabs button").evaluateAll((all) =>
          all.map((control) => JSON.stringify(control.getBoundingClientRect())),
        );
      const before = await places();
      await lab.page.keyboard.press("End");
      assert.deepEqual(await places(), before, name);
      const { scrollWidth, scrollHeight } = await lab.page.evaluate(() => {
        const root = document.documentElement;
        return { scrollWidth: root.scrollWidth, scrollHeight: root.scrollHeight };
      });
      assert.equal(scrollWidth, screen.viewport.width, name);
      if (name !== "phone") assert.equal(scrollHeight, screen.viewport.height, name);
    }
  }
});

test("axe finds no violation in either theme", async () => {
  for (const colorScheme of ["light", "dark"]) {
    const lab = await open("#partition-heals", { colorScheme });
    await lab.seek(700);
    await lab.page.evaluate(axe.source);
    for (const key of ["0", "g", "s", "?"]) {
      await lab.page.keyboard.press(key);
      const { violations } = await lab.page.evaluate(() => window.axe.run());
      assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), []);
      await lab.page.keyboard.press("Escape");
      await lab.page.locator("dialog").waitFor({ state: "detached" });
    }
  }
});
