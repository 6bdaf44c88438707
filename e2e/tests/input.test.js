import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { atWork, digestOf, linkTo, open } from "../support/suite.js";

const notice = (lab) => lab.page.getByRole("alert").innerText();

test("a bad link says what is wrong and leaves the work alone", async () => {
  const [lab, digest, step] = await atWork();
  const good = linkTo('protocol = "heartbeat"');
  for (const [link, cause] of [
    [good.slice(0, -40), /cut short/],
    [good.replace("v=1", "v=9"), /too new/],
    [good.replace(/s=..../, "s=AAAA"), /damaged/],
  ]) {
    await lab.visit(link);
    assert.match(await notice(lab), cause);
    assert.deepEqual([await lab.digest(), await lab.step()], [digest, step]);
    await lab.button("Dismiss").click();
  }
  await lab.page.goto("about:blank");
  await lab.visit(good.slice(0, -3));
  assert.match(await notice(lab), /cut short/);
  assert.equal(await lab.digest(), digest, "in a new tab, the last work shows");
});

test("a bad file says where and why, and leaves the work alone", async () => {
  const [lab, digest] = await atWork();
  for (const [content, cause] of [
    ['protocol = "heartbeat"\n[[event]]\nat = 5\ncrash = 9\n', /bad\.toml.*line 4.*numbered 1 to 5/],
    ['protocol = "heartbeat"\nvalues = [1, 2', /cut short/],
    ['version = 2\nprotocol = "heartbeat"\n', /too new/],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]), /not a text file/],
  ]) {
    await lab.openFile("bad.toml", content);
    assert.match(await notice(lab), cause);
    assert.equal(await lab.digest(), digest);
  }
});

test("a link whose digest differs opens with a notice", async () => {
  const link = linkTo('protocol = "heartbeat"');
  const lab = await open(link.replace(/digest=.*/, `digest=${"0".repeat(16)}`));
  assert.match(await notice(lab), /differs/);
  assert.ok(link.endsWith(await lab.digest()));
  assert.equal(await (await open(link)).page.getByRole("alert").count(), 0);
});

test("a title full of markup stays text, and survives saving", async () => {
  const title = `<img src=x onerror="alert(1)"> & { $x } </script>`;
  const lab = await open();
  await lab.openFile("mine.toml", `title = '${title}'\ndescription = '${title}'\nprotocol = "heartbeat"`);
  assert.equal(await lab.page.locator(".scenario b").innerText(), title);
  assert.equal(await lab.page.locator(".narration").innerText(), title);
  await lab.button("Share").click();
  const [download] = await Promise.all([lab.page.waitForEvent("download"), lab.button("Save as a file").click()]);
  const saved = await readFile(await download.path(), "utf8");
  assert.equal(digestOf("-", saved), await lab.digest());
  assert.ok(saved.includes(JSON.stringify(title)));
});

test("a misspelt scenario name in the address gets a suggestion", async () => {
  const lab = await open("#five-agre");
  assert.match(await lab.page.getByRole("alert").innerText(), /did you mean “five-agree”\?/);
});

test("a short link with words after it opens in an open tab", async () => {
  const lab = await open("#paxos");
  const paxos = await lab.digest();
  await lab.visit("#five-agree");
  assert.notEqual(await lab.digest(), paxos);
  await lab.visit("#paxos tonight");
  assert.equal(await lab.digest(), paxos);
});
