import assert from "node:assert/strict";
import { test } from "node:test";
import { atWork, digestOf, linkTo, open } from "../support/suite.js";

test("a reload restores the work, at once or later, and so does a new visit", async () => {
  const [lab, digest, step] = await atWork();
  for (const reload of ["first", "second"]) {
    await lab.page.reload();
    assert.deepEqual([await lab.digest(), await lab.step()], [digest, step], reload);
  }
  await lab.button("Step forward").click();
  await lab.page.waitForURL(new RegExp(`step=${await lab.step()}&`));
  await lab.button("Step forward").click();
  const later = await lab.step();
  await lab.page.reload();
  assert.equal(await lab.step(), later, "the address bar was a step behind");
  await lab.page.goto("about:blank");
  await lab.visit("");
  assert.deepEqual([await lab.digest(), await lab.step()], [digest, later]);
  assert.equal(digestOf(lab.page.url()), digest, "another tab's work cannot take its place");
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
  assert.equal(await lab.digest(), digestOf("ping-pong"));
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

test("a reload that outlasts two saves opens the second", async () => {
  const [lab] = await atWork();
  await lab.page.waitForURL(/#v=1/);
  const began = lab.page.url();
  for (let saves = 0; saves < 2; saves++) {
    await lab.button("Step forward").click();
    await lab.page.waitForURL(new RegExp(`step=${await lab.step()}&`));
  }
  const later = await lab.step();
  await lab.page.evaluate((address) => history.replaceState(null, "", address), began);
  await lab.page.reload();
  assert.equal(await lab.step(), later);
});

test("a change made during play is saved while the run plays on", async () => {
  const lab = await open(linkTo('protocol = "heartbeat"\nuntil = 10000'));
  await lab.button("Play").click();
  await lab.button("Crash").click();
  await lab.ready();
  const digest = await lab.digest();
  await lab.page.waitForURL((address) => digestOf(address.href) === digest);
  assert.ok(await lab.button("Pause").isVisible());
  await lab.visit("#paxos");
  await lab.page.goBack();
  await lab.shows(digest);
});

test("Back returns to the work that the gallery replaced, after a reload too", async () => {
  const [lab, digest] = await atWork();
  await lab.page.locator(".top .scenario").click();
  await lab.page.locator('.card[data-name="paxos"]').first().click();
  await lab.ready();
  await lab.page.reload();
  assert.notEqual(await lab.digest(), digest);
  await lab.page.goBack();
  await lab.shows(digest);
});
