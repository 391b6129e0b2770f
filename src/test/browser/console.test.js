import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { OUTPUT, flowshop, pointAt, textOf, visit } from "./harness.js";
import { FLOWSHOP } from "./programs.js";
import { HOSTILE_NAMES, KNOWN, PLANT, example, misspelt, named } from "./shops.js";

const dev = spawn(
  FLOWSHOP,
  ["dev", "--port=0", "--http-port=0", "--console-port=0", "--zone=Europe/Berlin", "--log-level=warn"],
  {
    stdio: ["ignore", "pipe", "inherit"],
  },
);
const exit = once(dev, "exit");
after(async () => {
  dev.kill("SIGTERM");
  assert.deepEqual(await exit, [0, null]);
});

/** @type {Record<string, string>} The addresses that dev prints, by their labels. */
const addresses = {};
for await (const line of createInterface({ input: dev.stdout })) {
  if (line.startsWith("Ready")) break;
  const [label, address] = line.split(/ +/);
  addresses[label] = address;
}

test("the list fills by itself as results arrive, and leaves a half-typed filter alone", () =>
  visit(addresses.Console, async (page) => {
    assert.match(await textOf(page, "main"), /No results yet/);
    await page.getByLabel("Filter").fill("half-ty");
    const requests = [KNOWN, example("bakery"), example("paint-factory"), ...HOSTILE_NAMES.map(named), misspelt("M9")];
    flowshop(["submit", "--bootstrap-servers", addresses.Kafka], requests);
    await page
      .locator("tbody tr")
      .nth(requests.length - 1)
      .waitFor();
    assert.equal(await page.locator("input:focus").inputValue(), "half-ty");
    await page.getByRole("link", { name: "Pause" }).click();
    await page.getByRole("link", { name: "Resume" }).waitFor();
    await page.screenshot({ path: `${OUTPUT}console.png` });
  }));

test("a result opens its chart, with what only the request knows", () =>
  visit(`${addresses.Console}?paused`, async (page) => {
    await page.getByRole("link", { name: "known" }).click();
    await page.locator(".label").first().waitFor();
    await pointAt(page, 1, 0.1);
    assert.equal(await textOf(page, ".tip"), "drill Unavailable Sun 28 Mar 00:00 – 01:00");
    await page.getByRole("link", { name: "Recent results" }).click();
    await page.getByRole("link", { name: "rejected M9" }).click();
    assert.match(await textOf(page, "article"), /REJECTED .* UNKNOWN_MACHINE/);
  }));

test("a newer plan supersedes the older one of its key, and the filter hides that", () =>
  visit(addresses.Console, async (page) => {
    await page.getByRole("link", { name: "known" }).focus();
    flowshop(["submit", "--bootstrap-servers", addresses.Kafka], [PLANT, PLANT]);
    await page.locator(".badge.superseded").waitFor();
    assert.equal(await page.locator("a:focus").innerText(), "known");
    await page.getByRole("link", { name: "Pause" }).click();
    await page.screenshot({ path: `${OUTPUT}console-superseded.png` });
    await page.getByLabel("Filter").fill("PLANT");
    await page.keyboard.press("Enter");
    await page.waitForURL(/q=PLANT/);
    assert.equal(await page.locator("tbody tr").count(), 2);

    await page.locator("tr:has(.superseded) a").click();
    await page.locator("summary").first().click();
    await page.emulateMedia({ media: "print" });
    assert.match(await textOf(page, "details[open]"), /This plan is superseded.* Start .* This plan is superseded/);
    await page.emulateMedia({ media: "screen" });
    await page.getByRole("link", { name: "Open the current plan" }).click();
    await page.locator(".notice").waitFor({ state: "detached" });
    await page.getByRole("link", { name: "Recent results" }).click();
    await page.getByLabel("Hide superseded plans").check();
    await page.getByRole("button", { name: "Apply" }).click();
    await page.waitForURL(/current/);
    assert.equal(await page.getByRole("link", { name: "plant" }).count(), 1);
  }));

for (const name of HOSTILE_NAMES) {
  test(`${name} stays text in the console`, () =>
    visit(`${addresses.Console}?paused`, async (page) => {
      await page.getByRole("link", { name, exact: true }).click();
      assert.equal(await textOf(page, ".lane th").then((text) => text.replace(" bottleneck", "")), name);
      assert.equal(await page.title(), `${name} · Flowshop`);
      assert.equal(await page.locator("img").count(), 0);
    }));
}
