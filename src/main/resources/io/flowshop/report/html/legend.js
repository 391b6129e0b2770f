import { html, part } from "./dom.js";

/** Explains the marks that this chart has. @param {import("./chart.js").Chart} chart */
export function fillLegend({ root, schedule }) {
  const { lanes, loads, jobs, folds, now, lowerBound } = schedule.data;
  const bars = lanes.flatMap((lane) => lane.bars);
  const families = new Set(bars.map((bar) => bar.family));
  /** @type {[string, string, boolean][]} */
  const marks = [
    ["colour-none", "Other families", [...families].some((family) => family && !schedule.families.has(family))],
    ["setup", "Setup", bars.some((bar) => bar.setup > 0)],
    ["pause", "Pause", bars.some((bar) => bar.pauses)],
    ["held", "Held until the next step", lanes.some((lane) => lane.held.length > 0)],
    ["filled", "How full a load is", bars.some((bar) => bar.batch)],
    ["portion", "Portions that move on", bars.some((bar) => bar.portions)],
    ["closed", "Closed", lanes.some((lane) => schedule.closedTime(lane).length > 0)],
    ["fold", "Closed time, folded away", folds.length > 0],
    ["down", "Unavailable", lanes.some((lane) => lane.downtime.length > 0)],
    ["running", "Running", bars.some((bar) => bar.state === "running")],
    ["fixed", "Pinned", bars.some((bar) => bar.state === "pinned")],
    ["fixed", "Fixed", bars.some((bar) => bar.state === "fixed")],
    ["late", "Late order", jobs.some((job) => job.lateBy !== undefined)],
    ["moved", "Moved", bars.some((bar) => bar.was)],
    ["instant", "Takes no time", bars.some((bar) => bar.start === bar.end)],
    ["use", "Resource in use", loads.length > 0],
    ["capacity", "Capacity", loads.some((load) => load.capacity)],
    ["now", "Now", now !== undefined],
    ["bound", "No schedule ends sooner", lowerBound !== undefined],
    ["due", "Due date of the highlighted order", jobs.some((job) => job.due !== undefined)],
  ];
  /** @param {string} style @param {string} meaning */
  const key = (style, meaning) => html("li", "", html("i", `key ${style}`), meaning);
  part(root, ".legend", HTMLElement).replaceChildren(
    ...[...schedule.families].filter(([family]) => families.has(family)).map(([family, style]) => key(style, family)),
    ...marks.filter(([, , isUsed]) => isUsed).map(([style, meaning]) => key(style, meaning)),
  );
}
