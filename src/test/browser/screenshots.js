// Retakes the manual's pictures, from the week that docs/planning.md follows. `.ci/browser --screenshots` runs it.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Planner } from "./planner.js";
import { BROWSERS, FLOWSHOP, ROOT, startBoard } from "./programs.js";

const FOLDER = `${ROOT}target/screenshots/`;

/** @param {string[]} args */
function flowshop(...args) {
  execFileSync(FLOWSHOP, args, { cwd: FOLDER, stdio: ["ignore", "ignore", "inherit"] });
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
flowshop("template", "plant.xlsx", "--origin", "2027-03-08", "--zone", "Europe/Berlin");
flowshop("solve", "plant.xlsx", "-o", "plan.xlsx", "-o", "report.html");
flowshop("replan", "plant.xlsx", "plan.xlsx", "--now", "Tue 09:00", "--breakdown", "Laser 1=+4h", "-o", "replan.html");

const browser = await BROWSERS.Chromium();
const page = await browser.newPage({ viewport: { width: 1600, height: 1200 } });
for (const name of ["report", "replan"]) {
  await page.goto(pathToFileURL(`${FOLDER}${name}.html`).href);
  await page.locator(".bars .label").first().waitFor();
  const bottom = await page.locator(".chart").evaluate((chart) => chart.getBoundingClientRect().bottom);
  await page.screenshot({ path: `${ROOT}docs/${name}.png`, clip: { x: 0, y: 0, width: 1600, height: bottom + 12 } });
}

const board = await startBoard([`${FOLDER}plant.xlsx`]);
try {
  const planner = new Planner(
    await browser.newPage({ viewport: { width: 1440, height: 864 }, deviceScaleFactor: 1.25 }),
  );
  await planner.page.goto(board.url);
  await planner.inForce(1);
  await planner.choose("Report", "A breakdown");
  await planner.send({ Machine: "Brake 1", From: "2027-03-09T06:00", Until: "2027-03-09T18:00" });
  await planner.proposed(/Brake 1 is down/);
  // The foot names a folder of this computer.
  const foot = await planner.page.locator("footer").boundingBox();
  await planner.page.screenshot({
    path: `${ROOT}docs/board.png`,
    clip: { x: 0, y: 0, width: 1440, height: Number(foot?.y) },
  });
} finally {
  await Promise.all([browser.close(), board.stop()]);
}
