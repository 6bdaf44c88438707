// Yew puts the rest of its work on a timer once a redraw has taken 16 ms, and so
// does a slice of a run. On a busy machine, a read straight after an action would
// then see the page as it was. So each action lets those timers run.

/** @typedef {import("playwright-core").Page} Page */

/** Bounded, because a long run keeps setting timers. */
const TURNS = 4;
const LOCATOR = ["check", "clear", "click", "dispatchEvent", "fill", "press", "selectOption", "setInputFiles", "uncheck"];

/** @type {WeakSet<object>} */
const patched = new WeakSet();

/** @param {Page} page */
function settle(page) {
  return page.evaluate(async (turns) => {
    for (let turn = 0; turn < turns; turn++) await new Promise((done) => setTimeout(done));
  }, TURNS);
}

/**
 * @param {any} owner
 * @param {string[]} actions
 * @param {(receiver: any) => Page} pageOf
 */
function settleAfter(owner, actions, pageOf) {
  if (patched.has(owner)) return;
  patched.add(owner);
  for (const name of actions) {
    const act = owner[name];
    /** @param {unknown[]} args */
    owner[name] = async function (...args) {
      const result = await act.apply(this, args);
      await settle(pageOf(this));
      return result;
    };
  }
}

/** @param {Page} page */
export function settleActions(page) {
  settleAfter(Object.getPrototypeOf(page.locator("html")), LOCATOR, (locator) => locator.page());
  settleAfter(page.keyboard, ["press", "type"], () => page);
  settleAfter(page.mouse, ["click", "down", "move", "up", "wheel"], () => page);
}
