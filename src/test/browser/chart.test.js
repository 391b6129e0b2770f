import assert from "node:assert/strict";
import { test } from "node:test";
import { painted, pointAt, report, textOf, visit } from "./harness.js";
import { KNOWN } from "./shops.js";

const URL = report("known", [KNOWN], ["--zone", "Europe/Berlin"]);
const [SAW, DRILL, CREW] = [0, 1, 2];
const WHOLE_RANGE = "Sun 28 Mar 00:00 – 05:00";

test("marks setups, downtime, fixed work and late jobs where they are", () =>
  visit(URL, async (page) => {
    /** The minutes that a mark covers. @param {number} row @param {string} style */
    const extent = (row, style) =>
      page
        .locator("tbody .plot")
        .nth(row)
        .locator(`path.${style}`)
        .evaluate((/** @type {SVGPathElement} */ path) => {
          const { x, width } = path.getBBox();
          const minutesPerPixel = (240 * 1.01) / (path.ownerSVGElement?.clientWidth ?? NaN);
          return [x, x + width].map((edge) => Math.round(edge * minutesPerPixel));
        });
    assert.deepEqual(await extent(SAW, "fixed"), [0, 60]);
    assert.deepEqual(await extent(SAW, "setup"), [60, 80]);
    assert.deepEqual(await extent(DRILL, "down"), [0, 60]);
    assert.deepEqual(await extent(DRILL, "late"), [180, 240]);
    assert.match(await textOf(page, ".legend"), /Setup Unavailable Fixed Late order/);
  }));

test("the axis shows the plant's clock, not the browser's, and skips the hour that daylight saving skips", () =>
  visit(URL, async (page) => {
    assert.match(
      (await page.locator(".tick").allTextContents()).join(" "),
      /^00:00 Sun 28 Mar 00:30 01:00 01:30 03:00/,
    );
  }));

test("hovering gives the details of an operation, of downtime and of a resource", () =>
  visit(URL, async (page) => {
    await pointAt(page, SAW, 0.5);
    assert.match(
      await textOf(page, ".tip"),
      /job-B .* 01:00 – 04:00 Setup 20 min Runs for 1 h 40 min .* Late by 40 min/,
    );
    await pointAt(page, DRILL, 0.1);
    assert.equal(await textOf(page, ".tip"), "drill Unavailable Sun 28 Mar 00:00 – 01:00");
    await pointAt(page, CREW, 0.1);
    assert.match(await textOf(page, ".tip"), /In use 2 of 3/);
    await pointAt(page, SAW, 0.9);
    assert.ok(await page.locator(".tip").isHidden());
  }));

test("a click highlights a route, and a second look elsewhere clears it", () =>
  visit(URL, async (page) => {
    const bar = await pointAt(page, SAW, 0.1);
    await page.mouse.click(bar.x, bar.y);
    assert.match(await textOf(page, ".route"), /^job-A saw .* 00:00 – 01:00 → drill .* 01:00 – 03:00$/);
    assert.deepEqual(await page.locator(".picked text").allTextContents(), ["job-A", "job-A"]);
    const gap = await pointAt(page, SAW, 0.9);
    await page.mouse.click(gap.x, gap.y);
    assert.equal(await textOf(page, ".route"), "");
  }));

test("the search field and the list of orders find a route", () =>
  visit(URL, async (page) => {
    await page.getByLabel("Find an order").fill("JOB");
    assert.match(await textOf(page, ".route"), /^job-A/);
    await page.keyboard.press("Enter");
    assert.equal(await textOf(page, ".matches"), "2 of 2");
    await page.getByLabel("Find an order").fill("nothing");
    assert.equal(await textOf(page, ".matches"), "No such order");
    await page.getByRole("button", { name: "job-B" }).click();
    assert.match(await textOf(page, ".route"), /^job-B .* 40 min late/);
  }));

test("buttons, the wheel, a double click, dragging and the slider zoom and move", () =>
  visit(URL, async (page) => {
    assert.equal(await textOf(page, ".range"), WHOLE_RANGE);
    await page.getByLabel("Zoom in").click();
    assert.equal(await textOf(page, ".range"), "Sun 28 Mar 01:01 – 04:02");
    await pointAt(page, SAW, 0.1);
    await page.mouse.down();
    await pointAt(page, SAW, 0.9);
    await page.mouse.up();
    assert.equal(await textOf(page, ".range"), "Sun 28 Mar 00:00 – 03:01");
    assert.equal(await textOf(page, ".route"), "");
    await page.getByLabel("Position in time").fill("1000");
    assert.equal(await textOf(page, ".range"), "Sun 28 Mar 03:01 – 05:00");
    await page.getByLabel("Zoom out").click();
    assert.equal(await textOf(page, ".range"), WHOLE_RANGE);

    const left = await pointAt(page, DRILL, 0.001);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -100);
    await page.keyboard.up("Control");
    assert.equal(await textOf(page, ".range"), "Sun 28 Mar 00:00 – 03:43");
    await page.getByText("Show all").click();
    await page.mouse.dblclick(left.x, left.y);
    assert.equal(await textOf(page, ".range"), "Sun 28 Mar 00:00 – 01:21");
  }));

test("the keyboard reaches every operation", () =>
  visit(URL, async (page) => {
    await page.getByLabel("Zoom in").focus();
    await page.keyboard.press("Tab");
    assert.match(await textOf(page, ".tip"), /^job-A Machine saw .* must not move/);
    await page.keyboard.press("ArrowDown");
    assert.match(await textOf(page, ".tip"), /^job-A Machine drill/);
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Enter");
    assert.match(await textOf(page, ".route"), /^job-B/);
    await page.keyboard.press("+");
    assert.notEqual(await textOf(page, ".range"), WHOLE_RANGE);
    await page.keyboard.press("0");
    assert.equal(await textOf(page, ".range"), WHOLE_RANGE);
    await page.keyboard.press("Escape");
    assert.equal(await textOf(page, ".route"), "");
  }));

test("after a search, Tab and the arrow keys go on from the match", () =>
  visit(URL, async (page) => {
    await page.getByLabel("Find an order").fill("job-B");
    await page.keyboard.press("Tab");
    assert.match(await textOf(page, ".tip"), /^job-B Machine saw/);
    await page.keyboard.press("ArrowLeft");
    assert.match(await textOf(page, ".tip"), /^job-A Machine saw/);
  }));

test("fits a phone", () =>
  visit(URL, async (page) => {
    await page.setViewportSize({ width: 390, height: 800 });
    await painted(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  }));
