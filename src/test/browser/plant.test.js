import assert from "node:assert/strict";
import { test } from "node:test";
import {
  OUTPUT,
  painted,
  pointAt,
  printedSheets,
  report,
  reportOfFiles,
  reportOfPlan,
  textOf,
  visit,
} from "./harness.js";
import { ROOT } from "./programs.js";
import { PLANT, PLANT_PLAN, PROCESS, PROCESS_PLAN } from "./shops.js";

const URL = reportOfPlan("plant", PLANT, PLANT_PLAN);
const [SAW, OLD_SAW, PRESS, SETTER] = [0, 1, 2, 3];

/** The share of the plot's width that a mark takes. @param {import("./harness.js").Page} page @param {number} row @param {string} style */
async function shareOf(page, row, style) {
  await painted(page);
  return page
    .locator("tbody .plot")
    .nth(row)
    .locator(`path.${style}`)
    .evaluate(
      (/** @type {SVGPathElement} */ path) => path.getBBox().width / (path.ownerSVGElement?.clientWidth ?? NaN),
    );
}

/** A paused operation counts once for each of its parts. @param {import("./harness.js").Page} page */
function barsOnShow(page) {
  return page
    .locator(".bars path[class^=colour]")
    .evaluateAll((paths) => paths.flatMap((path) => path.getAttribute("d")?.match(/M/g) ?? []).length);
}

test("leads with dates in the request's zone, late orders and changes", () =>
  visit(URL, async (page) => {
    assert.match(await textOf(page, ".figures"), /^Ends Tue 2027-03-09 09:00 .* Late orders 1 of 2 .* Changes 1 moved/);
    assert.equal(await textOf(page, ".range"), "Mon 8 Mar 12:00 – Tue 9 Mar 09:00");
    await page.screenshot({ path: `${OUTPUT}plant.png`, fullPage: true });
  }));

test("folds the night, over which work pauses, and unfolds it on request", () =>
  visit(URL, async (page) => {
    assert.ok((await shareOf(page, PRESS, "pause")) < 0.03);
    await page.getByLabel("Show closed time").check();
    assert.equal((await shareOf(page, PRESS, "pause")).toFixed(2), (960 / 1260 / 1.01).toFixed(2));
    assert.equal(await page.locator("path.fold").count(), 0);
  }));

test("tells a breakdown from a night, and marks now and what moved", () =>
  visit(URL, async (page) => {
    assert.equal(await page.locator("path.down").count(), 1);
    assert.ok((await shareOf(page, OLD_SAW, "down")) > 0.75);
    assert.equal((await shareOf(page, SAW, "moved")).toFixed(1), "0.1");
    assert.equal(await page.locator(".tick.now").count(), 1);
    await pointAt(page, SAW, 0.25);
    assert.match(await textOf(page, ".tip"), /^B .* Moved from old saw, Mon 8 Mar 12:00/);
    assert.match(
      await textOf(page, "article"),
      /Moved \(1\) .* B Goes from old saw to saw .* end later \(1\) .* 1 h still on time/,
    );
  }));

test("details name the step, the labels, the pauses and the setter of a setup ahead", () =>
  visit(URL, async (page) => {
    await pointAt(page, PRESS, 0.6);
    assert.match(
      await textOf(page, ".tip"),
      /^A, step 20 Customer Ash Press .* Setup 30 min, with setter × 1 Runs for 3 h Pauses Mon 8 Mar 14:00 – Tue 9 Mar 06:00 Then rests 30 min/,
    );
    await pointAt(page, SETTER, 0.15);
    assert.match(await textOf(page, ".tip"), /In use 1 of 1/);
  }));

test("a label finds an order, whose route says why it is late", () =>
  visit(URL, async (page) => {
    await page.getByLabel("Find an order").fill("ash");
    assert.match(
      await textOf(page, ".route"),
      /^A saw .* set up ahead → press .* saw .* 2 h late .* Lost 16 h while press was closed/,
    );
  }));

test("prints one machine's list alone, or every list on a sheet of its own", () =>
  visit(URL, async (page) => {
    // A headless browser has no print dialog to hold the page in its printing state.
    await page.evaluate(() => (window.print = () => {}));
    await page.locator("summary", { hasText: "saw" }).click();
    assert.match(await textOf(page, "details tbody"), /12:00 .* A 10 Ash Press .* B .* moved .* A 30/);
    await page.getByRole("button", { name: "Print this list" }).click();
    assert.equal(await printedSheets(page, "plant-saw"), 1);
    await page.getByRole("button", { name: "Print every list" }).click();
    assert.equal(await printedSheets(page, "plant-lists"), 2);
  }));

test("a machine's list tells done, running and open work apart, and names its plan", () => {
  const job = (/** @type {string} */ id, /** @type {object[]} */ progress) => ({
    id,
    options: [{ machine: "saw", duration: 60 }],
    progress,
  });
  const request = {
    requestId: "tuesday",
    origin: "2027-03-09T06:00:00Z",
    now: 70,
    stages: [{ name: "cut", machines: [{ name: "saw" }], setup: { standard: 30 } }],
    jobs: [
      job("A", [{ state: "DONE", machine: "saw", start: 0, end: 60 }]),
      job("B", [{ state: "RUNNING", machine: "saw", start: 60, remaining: 80 }]),
      { ...job("C", []), deadline: 200 },
    ],
  };
  return visit(report("tuesday", [request]), async (page) => {
    assert.match(await textOf(page, "header + .caution"), /^Breach C ends 40 min after its deadline/);
    assert.match(await textOf(page, ".legend"), /Setup Running/);
    assert.match(await textOf(page, "summary"), /1 running, 1 to do · tuesday, as of Tue 2027-03-09 07:10/);
    await page.locator("summary").click();
    assert.match(await textOf(page, "details tbody"), /^done .* A running .* B 20 min 1 h to do .* C 30 min 1 h/);
  });
});

test("a family that is named after a colour keeps it beside other families", () => {
  const [first, second] = PLANT.jobs;
  const jobs = [
    { ...first, family: "Blue" },
    { ...second, family: "V8" },
  ];
  return visit(reportOfPlan("paints", { ...PLANT, jobs }, PLANT_PLAN), async (page) => {
    assert.equal(await page.locator(".legend li:has(.colour-blue)").innerText(), "Blue");
    assert.equal(await page.locator(".legend li:has(.colour-1)").innerText(), "V8");
  });
});

test("most bars of a plant's week have a label, on a desk and on a phone", () => {
  const saved = `${ROOT}src/test/resources/tables/saved-by-libreoffice/`;
  return visit(reportOfFiles("week", `${saved}plant.xlsx`, `${saved}plan.xlsx`), async (page) => {
    for (const width of [1360, 390]) {
      await page.setViewportSize({ width, height: 2000 });
      await page.reload();
      await painted(page);
      const bars = await barsOnShow(page);
      const labels = await page.locator(".bars .label").count();
      assert.ok(bars > 10 && labels > 0.6 * bars, `${labels} labels on ${bars} bars`);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    }
  });
});

test("a process plant's chart has a held tank, overlap, a load as one bar, and a row for its tool", () =>
  visit(reportOfPlan("process", PROCESS, PROCESS_PLAN), async (page) => {
    const [TANK, PRESS, FURNACE, MOULD] = [0, 2, 3, 4];
    await page.screenshot({ path: `${OUTPUT}process.png` });
    assert.equal((await shareOf(page, TANK, "held")).toFixed(2), (60 / 240 / 1.01).toFixed(2));
    await pointAt(page, TANK, 0.4);
    assert.match(await textOf(page, ".tip"), /^tank Held by A/);
    const furnace = page.locator("tbody .plot").nth(FURNACE);
    assert.deepEqual(await furnace.locator(".label").allTextContents(), ["A, B"]);
    assert.equal(((await shareOf(page, FURNACE, "filled")) / (await shareOf(page, FURNACE, "room"))).toFixed(1), "0.7");
    await pointAt(page, FURNACE, 0.9);
    assert.match(await textOf(page, ".tip"), /Load 70% full: 7 of 10 A, B/);
    assert.deepEqual(await page.locator("tbody .plot").nth(MOULD).locator(".label").allTextContents(), ["B on press"]);
    const press = await pointAt(page, PRESS, 0.3);
    assert.match(await textOf(page, ".tip"), /Variant fast .* Moves on in 4 portions/);
    await page.mouse.click(press.x, press.y);
    assert.match(await textOf(page, ".route"), /press .* overlaps by 30 min → filler/);
  }));

test("forty families have a key with no look twice, and a phone breaks no word", () => {
  const jobs = Array.from({ length: 40 }, (_, index) => ({
    id: `Order-${index}`,
    family: `F${index}`,
    labels: { Customer: "Brauereigenossenschaft", Product: "Flaschenetikett" },
    options: [{ machine: "saw", duration: 10 }],
  }));
  const request = { requestId: "families", stages: [{ name: "cut", machines: [{ name: "saw" }] }], jobs };
  return visit(report("families", [request]), async (page) => {
    await page.screenshot({ path: `${OUTPUT}families.png` });
    const looks = await page
      .locator(".legend [class*=colour]")
      .evaluateAll((keys) => keys.map((key) => getComputedStyle(key).background));
    assert.deepEqual([looks.length, new Set(looks).size], [33, 33]);
    assert.match(await textOf(page, ".legend"), /Other families/);
    await page.setViewportSize({ width: 390, height: 800 });
    const lines = await page
      .getByText("Brauereigenossenschaft")
      .first()
      .evaluate((cell) => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        return range.getClientRects().length;
      });
    assert.equal(lines, 1);
  });
});
