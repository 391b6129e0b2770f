import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { BROWSERS, FLOWSHOP, ROOT } from "./programs.js";

/** @typedef {import("playwright-core").Page} Page */

/** The pages and their screenshots stay here, for a person to look at. */
export const OUTPUT = `${ROOT}target/browser/`;
mkdirSync(OUTPUT, { recursive: true });

const browser = await BROWSERS.Chromium();
after(() => browser.close());

/**
 * Runs the command line on some requests, if any, and returns what it prints.
 * @param {string[]} args @param {object[]} requests
 */
export function flowshop(args, requests) {
  const input = requests.map((request) => JSON.stringify(request)).join("\n");
  const run = spawnSync(FLOWSHOP, requests.length > 0 ? [...args, "-"] : args, {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  assert.ok(run.stdout, run.stderr);
  return run.stdout;
}

/**
 * Writes the report of some requests, and returns its address.
 * @param {string} name @param {object[]} requests @param {string[]} options
 */
export function report(name, requests, options = ["--zone", "UTC"]) {
  writeFileSync(`${OUTPUT}${name}.html`, flowshop(["solve", "--format", "html", ...options], requests));
  return pathToFileURL(`${OUTPUT}${name}.html`).href;
}

/**
 * Writes the report of a given plan, which no change to the search can alter, and returns its address.
 * @param {string} name @param {object} request @param {object[]} operations
 */
export function reportOfPlan(name, request, operations) {
  writeFileSync(`${OUTPUT}${name}.json`, JSON.stringify(request));
  writeFileSync(`${OUTPUT}${name}.plan.json`, JSON.stringify({ operations }));
  return reportOfFiles(name, `${OUTPUT}${name}.json`, `${OUTPUT}${name}.plan.json`);
}

/** The same for a request and a plan that are saved. @param {string} name @param {string} request @param {string} plan */
export function reportOfFiles(name, request, plan) {
  writeFileSync(`${OUTPUT}${name}.html`, flowshop(["show", request, plan, "--format", "html"], []));
  return pathToFileURL(`${OUTPUT}${name}.html`).href;
}

/**
 * Tries a page, and fails if it reports an error, opens a dialog or fetches anything but itself.
 * @param {string} url @param {(page: Page) => Promise<void>} steps
 */
export async function visit(url, steps) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, timezoneId: "Asia/Tokyo" });
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => problems.push(message.text()));
  page.on("dialog", (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  page.on(
    "request",
    (request) =>
      request.isNavigationRequest() || request.url() === page.url() || problems.push(`fetched ${request.url()}`),
  );
  try {
    await page.goto(url);
    await painted(page);
    await steps(page);
  } finally {
    await page.close();
    assert.deepEqual(problems, []);
  }
}

/** Waits until the page has drawn what it was last asked to. @param {Page} page */
export function painted(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/** @param {Page} page @param {string} selector */
export async function textOf(page, selector) {
  await painted(page);
  return (await page.locator(selector).first().innerText()).replace(/\s+/g, " ");
}

/** Puts the mouse on a row of the chart, some share of the way across. @param {Page} page @param {number} row @param {number} share */
export async function pointAt(page, row, share) {
  const box = await page.locator("tbody .plot").nth(row).boundingBox();
  assert.ok(box);
  const point = { x: box.x + share * box.width, y: box.y + box.height / 2 };
  await page.mouse.move(point.x, point.y);
  return point;
}

/** @param {Page} page @param {string} name */
export async function printedSheets(page, name) {
  const pdf = await page.pdf({ path: `${OUTPUT}${name}.pdf`, preferCSSPageSize: true });
  return pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length;
}
