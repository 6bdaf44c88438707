import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { SCREENS } from "../support/site.js";
import { linkTo, open } from "../support/suite.js";

const terms = (lab) => lab.page.locator(".glossary dt b").allInnerTexts();

async function search(lab, query) {
  await lab.page.locator("dialog").getByRole("searchbox").fill(query);
  await lab.ready();
  return terms(lab);
}

test("the glossary is sorted, and finds a term by either language or by its definition", async () => {
  const lab = await open();
  await lab.button("Help").click();
  assert.deepEqual(await search(lab, "DELAI de garde"), ["timeout"]);
  assert.equal(await lab.page.locator(".glossary dt [lang=fr]").innerText(), "délai de garde");
  assert.deepEqual(await search(lab, "coeur"), ["heartbeat"]);
  assert.deepEqual(await search(lab, "stable storage"), ["stable storage", "recovery"]);
  assert.deepEqual(await search(lab, "<b>nothing"), []);
  assert.equal(await lab.page.locator(".glossary [role=status]").innerText(), "No term matches.");
  const all = await search(lab, "");
  assert.ok(all.length >= 50);
  assert.deepEqual(all, all.toSorted((a, b) => a.localeCompare(b, "en")));
  await lab.button("Page and keys").click();
  await lab.page.getByRole("heading", { name: "Keyboard" }).waitFor();
  assert.deepEqual(await terms(lab), []);
});

test("the glossary is whole and passes axe, in both languages and themes and on a phone", async () => {
  for (const [options, help, glossary, first] of [
    [{ colorScheme: "light" }, "Help", "Glossary", "accuracy"],
    [{ colorScheme: "dark", locale: "fr-FR", ...SCREENS.phone }, "Aide", "Glossaire", "accord"],
  ]) {
    const lab = await open("", options);
    await lab.button(help).click();
    await lab.button(glossary).click();
    const list = lab.page.locator(".glossary");
    assert.doesNotMatch(await list.innerText(), /⟦/);
    assert.equal((await terms(lab))[0], first);
    assert.ok(await list.evaluate((it) => it.scrollWidth <= it.clientWidth));
    await lab.page.evaluate(axe.source);
    const { violations } = await lab.page.evaluate(() => window.axe.run());
    assert.deepEqual(violations.map(({ id }) => id), []);
  }
});

test("the pseudocode follows the language, with its variant and its indentation", async () => {
  const lab = await open(linkTo('protocol = "paxos"\nvariant = "own-value"'), { locale: "fr-FR" });
  const varied = lab.page.locator(".code li.varied");
  const line = async () => [await varied.innerText(), await varied.getAttribute("style")];
  assert.deepEqual(await line(), ["v ← sa propre valeur", "--indent:2"]);
  await lab.button("English").click();
  await lab.button("Help").waitFor();
  assert.deepEqual(await line(), ["v ← own value", "--indent:2"]);
});
