import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { digestOf, hearsay, linkTo, open } from "../support/suite.js";

const SINGLE_FILE = new URL("../../dist/hearsay.html", import.meta.url).href;

const bare = (protocol, variant = "repaired") => `protocol = "${protocol}"\nvariant = "${variant}"\nnodes = 3`;
const status = (lab, text) => lab.page.locator("dialog [role=status]", { hasText: text });
const choose = (lab, name, label) => lab.page.getByRole("combobox", { name }).selectOption({ label });

async function assertAccessible(lab) {
  await lab.page.evaluate(axe.source);
  const { violations } = await lab.page.evaluate(() => window.axe.run());
  assert.deepEqual(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)), []);
}

async function openStory(lab) {
  await lab.button("Open at the failing step").click();
  await lab.page.locator("dialog").waitFor({ state: "detached" });
  await lab.ready();
}

test("one press finds the command line's story, which opens on its failure and replays repaired", async () => {
  const toml = bare("consensus-rotating", "as-printed");
  const native = JSON.parse(hearsay(["search", "-", "--json"], toml));
  const found = native.counterexample;
  const lab = await open(linkTo(toml));
  assert.equal(lab.page.workers().length, 0);
  await lab.button("Search").click();
  await status(lab, new RegExp(`^Found in run ${native.runs}$`)).waitFor();
  assert.equal(await lab.page.locator(".plot li").count(), found.scripted_events + 1);
  await assertAccessible(lab);

  await openStory(lab);
  assert.equal(await lab.step(), found.step);
  assert.equal(await lab.verdict(found.property), "violated");
  assert.ok((await lab.page.locator(".chain li").count()) > 2, "the explanation shows");
  const shared = JSON.parse(hearsay(["run", await lab.shareLink(), "--json"]));
  assert.equal(shared.digest, digestOf(found.link));

  await lab.button("Replay on the repaired algorithm").click();
  await lab.button("Pause").waitFor();
  await lab.button("Go to end").click();
  assert.equal(await lab.page.locator(".verdicts .violated, .verdicts .pending").count(), 0);
  const events = (file) => file.slice(file.indexOf("[[event]]"));
  const repaired = hearsay(["export", await lab.shareLink()]);
  assert.match(repaired, /variant = "repaired"/);
  assert.equal(events(repaired), events(found.scenario));
});

test("no progress within the bound reopens as a violation, in the offline file too", async () => {
  const fragment = new URL(linkTo(bare("disconnection", "as-printed"))).hash;
  const lab = await open();
  await lab.page.context().setOffline(true);
  lab.url = SINGLE_FILE;
  await lab.visit(SINGLE_FILE + fragment);
  await lab.button("Search").click();
  await lab.page.getByText("is not a proof").waitFor();
  await openStory(lab);
  assert.match(await lab.page.locator(".verdicts .violated .reason").first().innerText(), /^No progress within the bound/);
});

test("finding nothing says what was covered, and a chosen assumption may break", async () => {
  const lab = await open(linkTo(bare("consensus-symmetric")));
  await lab.button("Search").click();
  await status(lab, "None in 20000 runs").waitFor();
  assert.match(await lab.page.locator(".results").innerText(), /not a proof[\s\S]*late message/);
  await assertAccessible(lab);
  await lab.page.getByRole("combobox", { name: "May break" }).selectOption({ index: 1 });
  await lab.page.getByText("It breaks:").waitFor();
  assert.equal(await lab.button("Replay on the repaired algorithm").count(), 0);
  await openStory(lab);
  assert.equal(await lab.verdict("termination"), "violated");
  assert.equal(await lab.verdict("no-crash"), "broken");
});

test("a long search shows progress, and cancelling or closing ends its worker", async () => {
  const lab = await open(linkTo(bare("election")));
  const progress = lab.page.locator("dialog progress:not([value='0'])");
  const stopping = async (stop) => {
    await progress.waitFor();
    const closed = new Promise((done) => lab.page.workers().at(-1).once("close", done));
    await stop();
    await closed;
  };
  await lab.button("Search").click();
  await choose(lab, "Runs", "1000000");
  await stopping(() => lab.button("Cancel").click());
  await status(lab, /Cancelled after [1-9]\d* runs/).waitFor();
  await lab.button("Search again").click();
  await stopping(() => lab.page.keyboard.press("Escape"));
  assert.equal(await lab.page.locator("dialog").count(), 0);
});

for (const [name, midway] of [["flp-paxos", 900], ["flp-rotating", 200]]) {
  test(`${name}: held off, still bivalent, then released`, async () => {
    const lab = await open(`#${name}`);
    const told = () => lab.page.locator(".adversary .status").innerText();
    for (let press = 0; press < 2; press++) await lab.button("Hold off 5 more proposals").click();
    await lab.button("Pause").click();
    await lab.seek(midway);
    assert.match(await told(), /^Undecided\. Proposals: [3-9] made, [1-9] to come\. Crashes: 0/);

    await lab.button("What can still be decided?").click();
    await lab.page.getByText(new RegExp(`At tick ${midway}, [23] values are still possible`)).waitFor();
    await assertAccessible(lab);
    await lab.button("Release now").click();
    await lab.button("Go to end").click();
    assert.match(await told(), /^Decided \d+, at proposal ([4-9]|10)\./);
    assert.equal(await lab.page.locator(".verdicts :is(.violated, .pending, .broken)").count(), 0);

    await lab.button("Go to start").click();
    await lab.button("What can still be decided?").click();
    for (const value of [30, 20]) {
      await lab.button(`Decide ${value}`).click();
      await lab.button("Go to end").click();
      assert.match(await told(), new RegExp(`^Decided ${value},`));
    }
  });
}

test("the adversary names the proposal that was decided, not a later one", async () => {
  const lab = await open("#flp-rotating");
  await lab.button("Hold off 5 more proposals").click();
  await lab.button("Go to end").click();
  const status = await lab.page.locator(".adversary .status").innerText();
  await lab.button("Rounds").click();
  const [, round] = /Round (\d+)[^]{0,20}decided/.exec(await lab.page.locator(".picture").innerText());
  assert.match(status, new RegExp(`at proposal ${round}\\.`));
});
