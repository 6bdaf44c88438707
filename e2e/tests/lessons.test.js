import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import jsQR from "jsqr";
import { SCREENS } from "../support/site.js";
import { hearsay, linkTo, open, site } from "../support/suite.js";

/** @typedef {import("../support/lab.js").Lab} Lab */

/** Without it, each step of a lesson plays for up to three seconds. */
const STILL = /** @type {const} */ ({ reducedMotion: "reduce" });

/** @param {Lab} lab */
const fragment = (lab) => new URL(lab.page.url()).hash;
/** @param {Lab} lab */
const guide = (lab) => lab.page.locator(".guide > .prose");
/** @type {(lab: Lab, tick: number) => Promise<void>} */
const reach = (lab, tick) => lab.page.locator(`.app[data-tick="${tick}"]`).waitFor();

/** @param {Lab} lab */
async function assertAccessible(lab) {
  await lab.page.evaluate(axe.source);
  const { violations } = await lab.page.evaluate(() => window.axe.run());
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), []);
}

test("every lesson plays to its end in both languages", async () => {
  const files = readdirSync(new URL("../../core/lessons", import.meta.url));
  const seen = new Set();
  for (const locale of ["en", "fr"]) {
    const lab = await open("#lesson=slow-or-dead&n=1", { ...STILL, locale });
    // In the page, since a round trip for each of some 200 steps would be slow.
    const steps = await lab.page.evaluate(async () => {
      /** @type {{hash: string, text?: string | null, missing?: boolean}[]} */
      const found = [];
      while (!document.querySelector("dialog") && found.length < 500) {
        const text = document.querySelector(".guide [aria-live]")?.textContent;
        found.push({ hash: location.hash, text, missing: document.body.textContent?.includes("⟦") });
        /** @type {HTMLElement} */ (document.querySelector(".question button, .guide .next")).click();
        const stays = () => location.hash === found.at(-1)?.hash && !document.querySelector("dialog");
        for (let waits = 0; stays() && waits < 2000; waits++) await new Promise((done) => setTimeout(done));
      }
      return found;
    });
    const lessons = new Set(steps.map(({ hash }) => hash.split(/[=&]/)[1]));
    assert.deepEqual([...lessons], files.map((file) => file.slice(4, -5)));
    assert.equal(new Set(steps.map(({ hash }) => hash)).size, steps.length, "a URL for each step");
    for (const { hash, text, missing } of steps) {
      assert.ok(text && !missing && !seen.has(text), `${locale} ${hash}: ${text}`);
      seen.add(text);
    }
    assert.equal(await lab.page.locator(".lessons .card .done").count(), files.length);
  }
});

test("a prediction comes first, the run then plays to its answer, and Back works", async () => {
  const lab = await open();
  await lab.button("Lessons").click();
  await lab.page.locator('.card[data-name="slow-or-dead"]').click();
  await lab.button("Next").click();
  await reach(lab, 230);
  assert.equal(await lab.page.locator(".marks").isVisible(), false, "the future is hidden");
  await lab.button("Nobody").click();
  assert.ok((await lab.tick()) < 400, "the run plays there");
  await reach(lab, 400);
  assert.match(await guide(lab).innerText(), /Not quite. The answer: Both p2 and p4/);
  assert.match(await lab.look(4), /suspected/);
  assert.equal(fragment(lab), "#lesson=slow-or-dead&n=3");
  await lab.page.goBack();
  await reach(lab, 230);
  assert.equal(await lab.button("Nobody").getAttribute("aria-current"), "true");
  await lab.page.goBack();
  await reach(lab, 165);
  await lab.page.goBack();
  await lab.page.locator(".guide").waitFor({ state: "detached" });
});

test("a student leaves the script, reloads, and comes back", async () => {
  const lab = await open("#lesson=slow-or-dead&n=2", STILL);
  const scripted = await lab.digest();
  await lab.button("Experiment").click();
  await lab.slider("Signal of p3").fill("0");
  await lab.page.waitForURL(/#v=1&s=.*&lesson=slow-or-dead&n=2&/);
  await lab.page.reload();
  await lab.ready();
  assert.notEqual(await lab.digest(), scripted);
  await lab.button("Back to the step").click();
  await lab.page.waitForURL(/#lesson=slow-or-dead&n=2$/);
  assert.deepEqual([await lab.digest(), await lab.tick()], [scripted, 230]);
});

test("a whole lesson is done with Tab and Enter, and each step is announced", async () => {
  const lab = await open("#lesson=broadcast", STILL);
  const region = await lab.page.locator('.guide [aria-live="polite"]').elementHandle();
  for (const [index, name] of ["Two", "Next", "Four"].entries()) {
    const focused = () => lab.page.evaluate(() => document.activeElement?.textContent);
    for (let tabs = 0; (await focused()) !== name; tabs++) {
      assert.ok(tabs < (index === 0 ? 25 : 6), `${name} is out of reach`);
      await lab.page.keyboard.press("Tab");
    }
    await lab.page.keyboard.press("Enter");
    assert.match((await region?.textContent()) ?? "", new RegExp(`^Step ${index + 2} of 4`));
  }
  assert.match(await guide(lab).innerText(), /Well predicted: Four/);
});

test("a challenge is judged as the student acts, and its link gets the same grade", async () => {
  const lab = await open("#challenge=block-consensus", STILL);
  const grade = async () => hearsay(["check", "-"], `Ada ${await lab.shareLink()}`);
  assert.match(await grade(), /Ada,block-consensus,fail,0/);
  await lab.button("Crash").click();
  await lab.node(3).click();
  await lab.button("Freeze").click();
  await lab.page.getByText("Solved!").waitFor();
  assert.match(await grade(), /Ada,block-consensus,pass,2/);
  await lab.page.getByLabel("Variant").selectOption({ index: 2 });
  assert.match(await guide(lab).innerText(), /Outside the rules: “variant” must stay/);
  for (const name of ["Start again", "Give me a hint", "Give me a hint", "Show a solution"]) {
    await lab.button(name).click();
  }
  assert.match(await guide(lab).innerText(), /One solution. The others skip/);
});

test("a teacher's lesson opens from a file and travels in a link", async () => {
  const file = `lesson = "mine"\n[[step]]\nscenario = "paxos"\ntext = "One"\n[[step]]\nat = 60\ntext = "Two"\n`;
  const lab = await open("", STILL);
  await lab.openFile("mine.toml", file);
  assert.equal(await lab.shareLink(), linkTo(file));
  await lab.button("Next").click();
  const student = await open(await lab.shareLink());
  assert.match(await guide(student).innerText(), /Two/);
  assert.equal(await student.tick(), 60);
  await lab.openFile("mine.toml", file.replace("60", "9999"));
  assert.match(await lab.page.getByRole("alert").innerText(), /line 6, column 6: “at” needs/);
});

test("captions travel in the link, stay text, and pace a lecture", async () => {
  const unsafe = '<img src="x.png"> <script>go()</script> [a](javascript:go()) ![b](y.png)';
  const teacher = await open("#paxos");
  for (const [tick, text] of /** @type {const} */ ([[50, `**p1** crashes ${unsafe}`], [323, "Decided"]])) {
    await teacher.seek(tick);
    await teacher.button("Captions").click();
    await teacher.page.getByLabel("Caption for the moment shown").fill(text);
    await teacher.button("Save").click();
  }
  const lab = await open(await teacher.shareLink(), STILL);
  const caption = lab.page.getByRole("status", { name: "Caption" });
  await lab.button("Present").click();
  await lab.page.keyboard.press("PageUp");
  await reach(lab, 50);
  assert.equal(await caption.innerText(), `p1 crashes ${unsafe}`);
  assert.deepEqual(await caption.locator("p *").evaluateAll((all) => all.map((it) => it.tagName)), ["B"]);
  await lab.page.keyboard.press("ArrowRight");
  await reach(lab, 323);
  assert.equal(await caption.innerText(), "Decided");
});

test("a lecture fills the screen with large type, and steps by meaningful events", async () => {
  const lab = await open("#slow-or-dead");
  const type = () => lab.page.locator(".narration").evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  const usual = await type();
  await lab.button("Present").click();
  await lab.page.waitForFunction(() => document.fullscreenElement);
  assert.ok((await type()) > 1.5 * usual);
  assert.equal(await lab.page.locator("main > .panel:visible").count(), 3, "stage, picture and words");
  const ticks = [];
  for (const key of ["PageDown", "ArrowRight", "PageDown", "PageUp", "ArrowLeft"]) {
    await lab.page.keyboard.press(key);
    ticks.push(await lab.tick());
  }
  assert.deepEqual(ticks, [180, 180, 350, 180, 180]);
  await assertAccessible(lab);
  await lab.page.keyboard.press("Escape");
  await lab.button("Share").waitFor();
});

test("the QR code scans to the link, or is said to be too long", async () => {
  const lab = await open("#coordinator-leaves", { colorScheme: "dark" });
  await lab.button("Share").click();
  await lab.button("Enlarge for the room").click();
  const picture = await lab.page.locator(".qr").screenshot();
  const { pixels, width, height } = await lab.page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
      new OffscreenCanvas(image.width, image.height).getContext("2d")
    );
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return { pixels: data.join(), width: image.width, height: image.height };
  }, [...picture]);
  await lab.button("Close").click();
  assert.equal(jsQR(Uint8ClampedArray.from(pixels.split(","), Number), width, height)?.data, await lab.shareLink());

  const noise = Array.from({ length: 1200 }, (_, n) => ((n * n * 7919) % 1000003).toString(36)).join("");
  await lab.openFile("long.toml", `protocol = "paxos"\ndescription = "${noise}"`);
  await lab.button("Share").click();
  await lab.page.getByText("too long for a QR code").waitFor();
});

test("the snippet shows a compact page in a slide, and leaves its history and storage alone", async () => {
  const lab = await open("#lesson=paxos", STILL);
  await lab.button("Share").click();
  const snippet = await lab.page.getByRole("textbox", { name: "HTML for a frame" }).inputValue();
  await lab.page.route(`${site.url}slide`, (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await lab.page.goto(`${site.url}slide`);
  const traces = () => lab.page.evaluate(() => [history.length, localStorage.getItem("hearsay.v1.work")]);
  const [before, frame] = [await traces(), lab.page.frameLocator("iframe")];
  await frame.getByRole("button", { name: "Next", exact: true }).click();
  await lab.page.keyboard.press("PageDown");
  await frame.locator('.app[data-tick="340"]').waitFor();
  assert.ok(await frame.locator("html").evaluate((it) => it.scrollHeight <= innerHeight && it.scrollWidth <= innerWidth));
  const whole = await frame.getByRole("link", { name: "Open in Hearsay" }).getAttribute("href");
  assert.equal(whole, `${site.url}#lesson=paxos&n=3`);
  await lab.page.frames()[1].waitForURL(/n=3$/);
  assert.deepEqual(await traces(), before);
});

test("axe finds nothing in either theme, and nothing overflows on a phone", async () => {
  for (const options of /** @type {const} */ ([{ colorScheme: "light" }, { colorScheme: "dark", ...SCREENS.phone }])) {
    const lab = await open("#lesson=saying-goodbye", { ...STILL, ...options });
    const check = async () => {
      await assertAccessible(lab);
      const width = await lab.page.evaluate(() => document.documentElement.scrollWidth);
      assert.equal(width, lab.page.viewportSize()?.width);
    };
    await lab.button("No").click();
    await check();
    await lab.button("Lessons").click();
    await check();
    await lab.page.locator('.card[data-name="coup"]').click();
    await lab.button("Give me a hint").click();
    await check();
    await lab.button("Captions").click();
    await check();
  }
});
