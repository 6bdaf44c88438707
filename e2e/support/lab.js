// The page, driven as a person drives it.

/** @typedef {import("playwright-core").Locator} Locator */

export class Lab {
  /**
   * Console errors, failed requests and requests that leave the site.
   * @type {string[]}
   */
  problems = [];

  /**
   * @param {import("playwright-core").Page} page
   * @param {string} url
   */
  constructor(page, url) {
    this.page = page;
    this.url = url;
    page.setDefaultTimeout(30_000);
    page.on("pageerror", (error) => this.problems.push(String(error)));
    page.on("console", (message) => {
      if (message.type() === "error") this.problems.push(message.text());
    });
    page.on("request", (request) => {
      if (![this.url, "blob:", "data:"].some((start) => request.url().startsWith(start))) {
        this.problems.push(`request outside the site: ${request.url()}`);
      }
    });
  }

  /** @param {string} target */
  async visit(target) {
    await this.page.goto(new URL(target, this.url).href);
    await this.ready();
  }

  /** Waits until the run is computed and drawn. */
  async ready() {
    await this.page.locator(".app[data-digest] .stage > :first-child").waitFor();
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }

  /** @param {string} name */
  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** @param {string} name */
  slider(name) {
    return this.page.getByRole("slider", { name, exact: true });
  }

  /** @param {number} number */
  node(number) {
    return this.page.locator(`.stage [data-node="${number}"]`);
  }

  /**
   * What the stage says of a node.
   * @param {number} number
   */
  async look(number) {
    return (await this.node(number).getAttribute("aria-label")) ?? "";
  }

  /** @param {string} name */
  verdict(name) {
    return this.page.locator(`.verdicts [data-name="${name}"]`).getAttribute("class");
  }

  async step() {
    return Number(await this.page.locator(".app").getAttribute("data-step"));
  }

  async tick() {
    return Number(await this.page.locator(".app").getAttribute("data-tick"));
  }

  digest() {
    return this.page.locator(".app[data-digest]").getAttribute("data-digest");
  }

  /**
   * Waits until the page shows the run that has this digest.
   * @param {string} digest
   */
  shows(digest) {
    return this.page.locator(`.app[data-digest="${digest}"]`).waitFor();
  }

  /** @param {number} tick */
  seek(tick) {
    return this.page.locator(".timeline input").fill(String(tick));
  }

  /** @param {Locator} locator */
  async centre(locator) {
    await locator.scrollIntoViewIfNeeded();
    const box = await locator.boundingBox();
    if (!box) throw new Error(`${locator} is not on the screen`);
    return { ...box, x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /**
   * Drags with the mouse. `whileHeld` runs before the button is let go.
   * @param {{x: number, y: number}} from
   * @param {{x: number, y: number}} to
   * @param {() => Promise<unknown>} [whileHeld]
   */
  async drag(from, to, whileHeld) {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 8 });
    await whileHeld?.();
    await mouse.up();
  }

  /**
   * Drags a slider's thumb to a share of its travel.
   * @param {string} name
   * @param {number} share
   * @param {() => Promise<unknown>} [whileHeld]
   */
  async slide(name, share, whileHeld) {
    const slider = this.slider(name);
    const { x, y, width } = await this.centre(slider);
    const now = await slider.evaluate(
      (/** @type {HTMLInputElement} */ { value, min, max }) => (+value - +min) / (+max - +min),
    );
    const thumb = 16;
    /** @param {number} at */
    const point = (at) => ({ x: x + (at - 0.5) * (width - thumb), y });
    await this.drag(point(now), point(share), whileHeld);
  }

  async shareLink() {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
    await this.button("Close").click();
    return link;
  }

  /**
   * @param {string} name
   * @param {string | Buffer} content
   */
  async openFile(name, content) {
    await this.page.locator(".top .scenario").click();
    const file = { name, mimeType: "text/plain", buffer: Buffer.from(content) };
    await this.page.locator("dialog input[type=file]").setInputFiles(file);
    await this.page.locator("dialog").waitFor({ state: "detached" });
    await this.ready();
  }
}
