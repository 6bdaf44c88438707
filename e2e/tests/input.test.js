import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { hearsay, linkTo, open } from "../support/suite.js";

const notice = (lab) => lab.page.getByRole("alert").innerText();

async function atWork(options) {
  const lab = await open("", options);
  await lab.seek(60);
  await lab.slide("Signal of p2", 0.1);
  return [lab, await lab.digest(), await lab.step()];
}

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

test("a reload restores the work, at once or later, and so does a new visit", async () => {
  const [lab, digest, step] = await atWork();
  await lab.page.reload();
  assert.deepEqual([await lab.digest(), await lab.step()], [digest, step]);
  await lab.button("Step forward").click();
  await lab.page.waitForURL(new RegExp(`step=${await lab.step()}&`));
  await lab.button("Step forward").click();
  const later = await lab.step();
  await lab.page.reload();
  assert.equal(await lab.step(), later, "the address bar was a step behind");
  await lab.page.goto("about:blank");
  await lab.visit("");
  assert.deepEqual([await lab.digest(), await lab.step()], [digest, later]);
});

test("a reload keeps the last change when the page saves it while the request is under way", async () => {
  const [lab] = await atWork();
  await lab.page.route(lab.url, (route) => setTimeout(() => route.continue(), 1500));
  await lab.button("Step forward").click();
  const later = await lab.step();
  await lab.page.reload();
  assert.equal(await lab.step(), later);
});

test("a link opened again in the same tab shows what it names, not the work since", async () => {
  const link = linkTo('protocol = "heartbeat"');
  const lab = await open(link);
  const step = await lab.step();
  await lab.seek(60);
  await lab.page.waitForURL((address) => address.href !== link);
  await lab.page.goto("about:blank");
  await lab.visit(link);
  assert.equal(await lab.step(), step);
});

test("work that a link or the gallery replaces is one undo away", async () => {
  const [lab, digest] = await atWork();
  await lab.page.locator(".top .scenario").click();
  await lab.page.getByRole("searchbox").fill("ping-pong under one");
  await lab.page.locator('.card[data-name="ping-pong"]').click();
  assert.equal(await lab.digest(), JSON.parse(hearsay(["run", "ping-pong", "--json"])).digest);
  await lab.button("Undo").click();
  assert.equal(await lab.digest(), digest);
  await lab.page.goto("about:blank");
  await lab.visit(linkTo('protocol = "heartbeat"'));
  await lab.button("Undo").click();
  assert.equal(await lab.digest(), digest);
});

test("the page works with storage blocked", async () => {
  const lab = await open();
  await lab.page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("blocked", "SecurityError"); } });
    }
  });
  await lab.page.reload();
  await lab.button("Crash").click();
  const digest = await lab.digest();
  await lab.page.waitForURL(/#v=1/);
  await lab.page.reload();
  assert.equal(await lab.digest(), digest);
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
  assert.equal(JSON.parse(hearsay(["run", "-", "--json"], saved)).digest, await lab.digest());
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
