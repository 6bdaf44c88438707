// Pictures of the built site, to look at after a change to the page.
//
//   node e2e/screenshots.js [--screen laptop,hall,phone] [--dark] [--french] NAME[@TICK][:TAB] ...
//
// NAME is a built-in scenario or a .toml file, and TAB counts pictures from 1.

import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { SCREENS, startSite } from "./support/site.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    screen: { type: "string", default: "laptop" },
    dark: { type: "boolean" },
    french: { type: "boolean" },
  },
});
const site = await startSite();
for (const [screen, options] of Object.entries(SCREENS)) {
  if (!values.screen.includes(screen)) continue;
  const lab = await site.open("", {
    ...options,
    colorScheme: values.dark ? "dark" : "light",
    locale: values.french ? "fr-FR" : "en-GB",
    reducedMotion: "reduce",
  });
  for (const wanted of positionals) {
    const [, name, tick, tab] = /^(.*?)(?:@(\d+))?(?::(\d+))?$/.exec(wanted) ?? [];
    if (name.endsWith(".toml")) await lab.openFile(basename(name), await readFile(name));
    else await lab.visit(`#${name}`);
    if (tick) await lab.seek(Number(tick));
    if (tab) await lab.page.locator(".tabs button").nth(Number(tab) - 1).click();
    await lab.ready();
    const file = `${basename(wanted).replaceAll(/\W/g, "-")}-${screen}.png`;
    const path = fileURLToPath(new URL(`shots/${file}`, import.meta.url));
    await lab.page.screenshot({ path, fullPage: true, style: ".transport { position: static }" });
    console.log(path, ...lab.problems.splice(0));
  }
}
await site.stop();
