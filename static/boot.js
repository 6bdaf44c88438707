// Starts the WebAssembly module, lends it to workers, and takes over if it fails.

/**
 * By id, as the document was loaded: the app replaces the body.
 * @type {Map<string, Element>}
 */
const elements = new Map();

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (elements.get(id));

/** The site links to the packed module; the single file holds it in base64. */
async function packedModule() {
  const source = element("wasm");
  if (!(source instanceof HTMLLinkElement)) {
    return new Blob([Uint8Array.from(atob(source.textContent ?? ""), (char) => char.charCodeAt(0))]).stream();
  }
  const { ok, status, body } = await fetch(source.href);
  if (!ok || !body) throw new Error(`${source.href}: HTTP status ${status}`);
  return body;
}

/** It is unpacked and compiled while it arrives. */
async function compile() {
  const unpacked = new window["xz-decompress"].XzReadableStream(await packedModule());
  return WebAssembly.compileStreaming(new Response(unpacked, { headers: { "content-type": "application/wasm" } }));
}

/** @param {WebAssembly.Module} module */
function startWorker(module) {
  const glue = /** @type {HTMLScriptElement} */ (element("glue"));
  const code = glue.src ? `importScripts(${JSON.stringify(glue.src)});` : glue.textContent;
  const start = "onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
  const url = URL.createObjectURL(new Blob([`${code}\n${start}`], { type: "text/javascript" }));
  const worker = new Worker(url);
  worker.addEventListener("message", () => URL.revokeObjectURL(url), { once: true });
  worker.postMessage(module, []);
  return worker;
}

/**
 * After a panic the module cannot be trusted, so this needs nothing from it.
 * @param {unknown} error
 */
function giveUp(error) {
  const screen = element("failure");
  if (!screen.hidden) return;
  const scenario = window.hearsayScenario ?? "";
  element("failure-cause").textContent = window.hearsayPanic ?? String(error);
  element("failure-work").hidden = !scenario;
  /** @type {HTMLTextAreaElement} */ (element("failure-text")).value = scenario;
  /** @type {HTMLAnchorElement} */ (element("failure-save")).href = URL.createObjectURL(new Blob([scenario]));
  element("failure-restart").addEventListener("click", () => {
    // A built-in scenario: the stored work could fail again.
    history.replaceState(null, "", "#five-agree");
    location.reload();
  });
  // Whatever is left of the app must not write over the stored work.
  addEventListener("pagehide", (event) => event.stopImmediatePropagation(), { capture: true });
  screen.hidden = false;
  document.body.replaceChildren(screen);
}

/** @param {unknown} error */
function giveUpIfOurs(error) {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  if (error instanceof WebAssembly.RuntimeError || /wasm/.test(stack)) giveUp(error);
}

addEventListener("error", (event) => giveUpIfOurs(event.error));
addEventListener("unhandledrejection", (event) => giveUpIfOurs(event.reason));
addEventListener("DOMContentLoaded", async () => {
  document.querySelectorAll("[id]").forEach((found) => elements.set(found.id, found));
  try {
    const module = await compile();
    window.hearsayWorker = () => startWorker(module);
    await wasm_bindgen({ module_or_path: module });
  } catch (error) {
    giveUp(error);
  }
});
