import assert from "node:assert/strict";

/** What a planner does on the board's page. */
export class Planner {
  /** @param {import("playwright-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** Empty for a hidden part, whose text a browser would give all the same. @param {string} selector */
  async text(selector) {
    const shown = await this.page
      .locator(selector)
      .first()
      .evaluate((part) => (part instanceof HTMLElement && part.checkVisibility() ? part.innerText : ""));
    return shown.replace(/\s+/g, " ");
  }

  /** Waits until a part of the page says something. @param {string} selector @param {RegExp} words */
  async sees(selector, words) {
    const deadline = Date.now() + 20_000;
    while (!words.test(await this.text(selector)) && Date.now() < deadline) await this.page.waitForTimeout(50);
    assert.match(await this.text(selector), words);
  }

  /** @param {string | RegExp} name @param {string} [within] */
  press(name, within = "body") {
    return this.page.locator(within).getByRole("button", { name, exact: true }).first().click();
  }

  /** @param {string} menu @param {string} item */
  async choose(menu, item) {
    await this.press(menu, ".top");
    await this.page.locator(":popover-open").getByText(item).click();
  }

  /** Fills in the open form, and sends it. @param {Record<string, string>} values by label */
  async send(values) {
    for (const [label, value] of Object.entries(values)) {
      const field = this.page.locator("dialog").getByLabel(label, { exact: true });
      // Firefox would add to the number that is there.
      const isList = await field.evaluate(
        (element) => !(element instanceof HTMLInputElement) || void (element.value = ""),
      );
      await (isList ? field.selectOption({ label: value }) : field.fill(value));
    }
    await this.page.locator("dialog .primary").click();
  }

  /** Drops a file on the page. @param {string} name @param {string | Buffer} content */
  drop(name, content) {
    return this.page.evaluate(
      ({ name, bytes }) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, bytes: [...Buffer.from(content)] },
    );
  }

  /** Gives a file to the picker that "choose a file" opens. @param {string} path */
  async upload(path) {
    const picker = this.page.locator(".picker");
    await picker.evaluate((input) => void Object.assign(input, { name: "file", value: "" }));
    await picker.setInputFiles(path);
  }

  /** @param {RegExp} change */
  proposed(change) {
    return this.sees(".is-proposal", change);
  }

  /** Accepts the proposal of some change. @param {RegExp} change @param {number} step that it becomes */
  async accept(change, step) {
    await this.proposed(change);
    await this.press("Accept");
    await this.inForce(step);
  }

  /** @param {number} step */
  inForce(step) {
    return this.sees(".saved", new RegExp(`^Step ${step} is in force`));
  }

  /** Ends a search once it has a plan, unless it has ended by itself. */
  async stop() {
    await this.page.locator(".decision .trace, .is-proposal, .desk:has(.decision:empty)").first().waitFor();
    await this.page
      .locator(".decision header > button")
      .evaluateAll((stops) => stops.forEach((stop) => stop.dispatchEvent(new Event("click"))));
  }

  /** @param {string} order */
  async pick(order) {
    await this.page.getByLabel("Find an order").fill("");
    await this.page.getByLabel("Find an order").fill(order);
    await this.sees(".panel h2", new RegExp(order));
  }

  /** @param {string} machine */
  lane(machine) {
    return this.page.locator("tr.lane", { has: this.page.locator("th", { hasText: machine }) }).first();
  }

  /**
   * Carries the picked order's first operation to another machine, and does not let go.
   * @param {string} machine @param {number} pixels how much later
   */
  async carryTo(machine, pixels) {
    await this.page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    const from = await this.page
      .locator("path.outlined")
      .first()
      .evaluate((path) => path.getBoundingClientRect().toJSON());
    const to = await this.lane(machine).boundingBox();
    assert.ok(to);
    const x = Math.round(from.x + Math.min(from.width / 2, 6));
    await this.page.mouse.move(x, Math.round(from.y + from.height / 2));
    await this.page.mouse.down();
    await this.page.mouse.move(x + pixels, Math.round(to.y + to.height / 2), { steps: 4 });
  }
}
