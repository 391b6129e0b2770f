import { Shapes, svg } from "./dom.js";
import { firstIndex } from "./search.js";

/**
 * @typedef {import("./axis.js").Frame} Frame
 * @typedef {import("./schedule.js").Bar} Bar
 * @typedef {import("./schedule.js").Lane} Lane
 */

export const LANE_HEIGHT = 30;
const BAR_TOP = 4;
const BAR_BOTTOM = LANE_HEIGHT - 4;
const LABEL_FONT = "11px system-ui, sans-serif";
const ruler = document.createElement("canvas").getContext("2d");
/** @type {Map<string, number>} */
const labelWidths = new Map();

/** A machine's downtime and the operations that are in view. @param {Frame} frame @param {Lane} lane */
export function drawLane(frame, lane) {
  const { view, selected, focused } = frame;
  const down = new Shapes();
  for (const { start, end } of within(lane.downtime, view))
    down.add("down", view.x(start), view.x(end), 0, LANE_HEIGHT);
  const bars = within(lane.bars, view);
  const marks = new Shapes();
  for (const bar of bars) {
    if (bar.job === selected || bar === focused) {
      const [left, right] = [view.x(bar.start), view.x(bar.end)];
      marks.add(bar === focused ? "focused" : "outlined", left, Math.max(right, left + 2), BAR_TOP, BAR_BOTTOM);
    }
  }
  return [
    ...down.elements(),
    svg("g", { class: selected === undefined ? "bars" : "bars dimmed" }, ...drawBars(frame, bars)),
    svg(
      "g",
      { class: "picked" },
      ...drawBars(
        frame,
        bars.filter((bar) => bar.job === selected),
      ),
    ),
    ...marks.elements(),
  ];
}

/**
 * The operation at a time, or the nearest if one is close.
 * @param {Lane} lane @param {number} time @param {number} reach how far off is still close
 * @returns {Bar | undefined}
 */
export function barAt({ bars }, time, reach) {
  /** @param {Bar} bar */
  const distance = (bar) =>
    bar.start === bar.end ? Math.abs(bar.start - time) - reach : Math.max(bar.start - time, time - bar.end, 0);
  return bars.filter((bar) => distance(bar) <= reach).sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * @template {import("./schedule.js").Span} T
 * @param {T[]} spans by start
 * @param {import("./view.js").View} view
 */
function within(spans, view) {
  return spans
    .slice(
      0,
      firstIndex(spans, ({ start }) => start > view.to),
    )
    .filter(({ end }) => end >= view.from);
}

/** @param {Frame} frame @param {Bar[]} bars */
function drawBars({ schedule, view }, bars) {
  const shapes = new Shapes(["setup", "late", "fixed", "instant"]);
  const labels = [];
  // Gaps tell neighbours apart, but among thin bars they would pass for idle time.
  const hasGaps = bars.length < view.width / 8;
  let paintedUpTo = -Infinity;
  for (const bar of bars) {
    const job = schedule.data.jobs[bar.job];
    const [left, work, end] = [bar.start, bar.start + bar.setup, bar.end].map((time) => view.x(time));
    const isMarked = job.lateBy !== undefined || bar.fixed || bar.start === bar.end;
    if (end <= paintedUpTo && !isMarked) continue;
    const right = hasGaps && end - left > 3 ? end - 1 : Math.max(end, left + 1);
    paintedUpTo = Math.max(paintedUpTo, right);
    shapes.add(schedule.styles[bar.job], left, right, BAR_TOP, BAR_BOTTOM);
    if (work > left) shapes.add("setup", left, Math.min(work, right), BAR_TOP, BAR_BOTTOM);
    if (job.lateBy !== undefined) shapes.add("late", left, right, BAR_BOTTOM - 4, BAR_BOTTOM + 1);
    if (bar.fixed) shapes.add("fixed", left + 1, Math.max(left + 1, right - 1), BAR_TOP + 1, BAR_BOTTOM - 1);
    if (bar.start === bar.end) shapes.add("instant", left - 1, left + 1, 1, LANE_HEIGHT - 1);
    const label = drawLabel(job, Math.max(work, 0), Math.min(right, view.width));
    if (label) labels.push(label);
  }
  return [...shapes.elements(), ...labels];
}

/** A job's id, or else its short form, if either fits. @param {import("./schedule.js").Job} job @param {number} left @param {number} right */
function drawLabel({ id, label }, left, right) {
  const text = right - left < 9 ? undefined : [id, label].find((choice) => widthOf(choice) + 3 <= right - left);
  return text && svg("text", { class: "label", x: ((left + right) / 2).toFixed(1), y: LANE_HEIGHT / 2 + 3.5 }, text);
}

/** @param {string} text */
function widthOf(text) {
  if (ruler && !labelWidths.has(text)) {
    ruler.font = LABEL_FONT;
    labelWidths.set(text, ruler.measureText(text).width);
  }
  return labelWidths.get(text) ?? Infinity;
}
