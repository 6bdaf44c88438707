import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { SCREENS } from "../support/site.js";
import { hearsay, linkTo, open } from "../support/suite.js";

/** The number of sensors that the stage's key counts for a symbol. */
const counted = async (lab, symbol) => Number(await lab.page.locator(`[data-symbol="${symbol}"] b`).innerText());
const legend = (lab) => lab.page.locator(".picture .legend").innerText();
const who = (lab) => lab.page.locator(".inspector .who").innerText();

async function force(lab, sensor, what) {
  await lab.page.getByRole("spinbutton", { name: "Sensor" }).fill(String(sensor));
  await lab.page.getByText("Force", { exact: true }).click();
  await lab.button(what).click();
  await lab.page.keyboard.press("Escape");
}

test("waves spread, collide, and only then are heard", async () => {
  const lab = await open("#collision-speaks");
  assert.equal(await lab.page.locator(".waves .fronts").getAttribute("d"), "");
  await lab.page.getByRole("combobox", { name: "Speed" }).selectOption({ index: 0 });
  await lab.button("Play").click();
  const early = await lab.page.waitForFunction(() => {
    const waves = document.querySelector('.waves[data-senders="2"]');
    const heard = document.querySelector('[data-symbol="collision"] b');
    return waves && [waves.querySelector(".overlaps").getAttribute("d"), heard.textContent];
  });
  assert.deepEqual(await early.jsonValue(), ["", "0"]);
  await lab.page.locator('.waves .sparks:not([d=""])').waitFor();
  await lab.button("Go to end").click();
  assert.deepEqual([await counted(lab, "received"), await counted(lab, "collision")], [2, 4]);
  assert.equal(await lab.look(1), "p1, sends, received, decided true");
  assert.equal(await lab.look(2), "p2, collision, decided true");
});

test("one forced false alarm makes sensors decide in different rounds", async () => {
  const lab = await open(linkTo('protocol = "radio-broadcast-eventual"\nvalues = [0, 0, 0]\n[params]\nstabilisation = 0'));
  await lab.seek(2);
  await force(lab, 2, "A collision in the next round");
  await lab.seek(3);
  assert.equal(await lab.look(1), "p1, silence, decided false");
  assert.match(await lab.look(2), /^p2, false alarm, false/);
  assert.equal(await lab.page.locator(".radio-grid .radio-false-alarm").count(), 1);
  assert.match(await lab.page.locator(".radio-grid .phase").nth(1).textContent(), /Veto against false/);
  const { digest, nodes } = JSON.parse(hearsay(["run", await lab.shareLink(), "--json"]));
  assert.deepEqual(nodes.map(({ output }) => output.decided_at), [3, 7, 3]);
  assert.equal(digest, await lab.digest());
});

test("a crash falls before or after the send", async () => {
  const lab = await open(linkTo('protocol = "radio-broadcast"\nvalues = [1, 0]'));
  await force(lab, 1, "A crash just after its next send");
  await lab.button("Go to end").click();
  assert.deepEqual([await lab.look(1), await lab.look(2)], ["p1, sends, crashed, wants to send", "p2, received, decided true"]);
  await lab.button("Undo").click();
  await lab.button("Crash").click();
  await lab.button("Go to end").click();
  assert.equal(await lab.look(2), "p2, silence, decided false");
});

test("the sliders change the medium while they are held", async () => {
  const lab = await open("#collision-speaks");
  await lab.button("Go to end").click();
  await lab.slide("Collisions", 0, async () => assert.equal(await counted(lab, "received"), 6));
  await lab.slide("Collisions", 1.1);
  await lab.page.getByRole("combobox", { name: "Detector" }).selectOption("incomplete");
  await lab.slide("Missed", 1.1, async () => assert.equal(await counted(lab, "missed"), 6));
  assert.equal(await lab.verdict("completeness"), "broken");

  await lab.visit(linkTo('protocol = "radio-broadcast"\nvalues = [0, 0, 0, 0]'));
  await lab.button("Go to end").click();
  await lab.slide("False alarms", 1.1, async () => assert.equal(await counted(lab, "false-alarm"), 4));
  assert.equal(await lab.page.getByRole("combobox", { name: "Detector" }).inputValue(), "eventually perfect");
  assert.equal(await lab.verdict("validity"), "violated");
  await lab.slide("Stable at round", 0, async () => assert.equal(await lab.verdict("validity"), "holds"));
});

test("a late stabilisation makes the run long enough to finish", async () => {
  const lab = await open("#different-rounds");
  await lab.slider("False alarms").fill("100");
  await lab.slider("Stable at round").fill("40");
  await lab.button("Go to end").click();
  assert.ok((await lab.tick()) > 40);
  assert.equal(await lab.verdict("termination"), "holds");
});

test("the partition slider parts the sensors, and each side finds its own maximum", async () => {
  const lab = await open("#bit-by-bit");
  await lab.slider("Partition").fill("2");
  await lab.button("Go to end").click();
  assert.equal(await lab.page.locator(".stage .wall").count(), 1);
  assert.match(await lab.look(1), /decided 12/);
  assert.match(await lab.look(5), /disagrees, decided 11/);
  assert.equal(await lab.verdict("agreement"), "violated");
});

test("contenders drop out bit by bit, and a crash restarts the search", async () => {
  const lab = await open("#holder-crashes");
  const fates = () => lab.page.locator(".entrant text:last-child").allTextContents();
  await lab.seek(5);
  assert.deepEqual(await fates(), ["out at bit 4", "in the race", "out at bit 3", "out at bit 4", "out at bit 3"]);
  assert.deepEqual(await lab.page.locator(".tiles g:is(.result, .open)").allTextContents(), ["1", "1", "?", "?"]);
  await lab.seek(7);
  assert.deepEqual(await fates(), ["in the race", "crashed", "in the race", "in the race", "in the race"]);
  await lab.button("Go to end").click();
  assert.match(await legend(lab), /The maximum is 11\s+restarts: 1/);
  await lab.visit("#three-values");
  await lab.seek(20);
  assert.match(await legend(lab), /delivered: 12, 9$/);
});

test("a crowd is a few paths, and any sensor can be picked", async () => {
  for (const nodes of [200, 1000]) {
    const lab = await open(linkTo(`protocol = "radio-maximum"\nnodes = ${nodes}`));
    await lab.seek(4);
    assert.equal((await counted(lab, "received")) + (await counted(lab, "collision")), nodes);
    for (const tab of ["Bits", "Rounds"]) {
      await lab.button(tab).click();
      assert.ok((await lab.page.locator(".stage svg *, .picture svg *").count()) < 150, tab);
    }
    await lab.page.getByRole("spinbutton", { name: "Sensor" }).fill("199");
    assert.equal(await who(lab), "p199");
    const chosen = await lab.centre(lab.page.locator(".stage .chosen"));
    await lab.page.locator(".stage.radio > svg").click({ position: { x: 1, y: 1 } });
    assert.equal(await who(lab), "p1");
    await lab.page.mouse.click(chosen.x, chosen.y);
    assert.equal(await who(lab), "p199");
  }
});

test("the radio and the election fit every screen, and axe finds no violation", async () => {
  for (const [name, screen] of Object.entries(SCREENS)) {
    const colorScheme = name === "hall" ? "dark" : "light";
    const lab = await open("", { ...screen, colorScheme, locale: name === "phone" ? "fr-FR" : "en-GB" });
    for (const scenario of ["holder-crashes", "crowd", "ghost-leaders"]) {
      await lab.visit(`#${scenario}`);
      await lab.seek(6);
      await lab.page.locator(".actions summary").first().click();
      await lab.page.evaluate(axe.source);
      const found = await lab.page.evaluate(async () => (await window.axe.run()).violations);
      assert.deepEqual(found.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], `${scenario} on ${name}`);
      assert.equal(await lab.page.evaluate(() => document.documentElement.scrollWidth), screen.viewport.width);
      await lab.page.keyboard.press("Escape");
    }
  }
});

test("a sensor's number can be retyped during play", async () => {
  const lab = await open("#two-hundred-values");
  const picker = lab.page.getByRole("spinbutton", { name: "Sensor" });
  await picker.fill("7");
  await lab.button("Play").click();
  await picker.fill("");
  await lab.ready();
  await lab.ready();
  await lab.page.keyboard.type("2");
  assert.match(await who(lab), /^p2\b/);
});
