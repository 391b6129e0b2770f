import { Shapes, svg } from "./dom.js";
import { without } from "./folds.js";
import { BAR_BOTTOM, BAR_TOP, drawLabel } from "./label.js";

/**
 * @typedef {import("./axis.js").Frame} Frame
 * @typedef {import("./schedule.js").Bar} Bar
 * @typedef {import("./schedule.js").Lane} Lane
 */

export const LANE_HEIGHT = BAR_BOTTOM + BAR_TOP;

/** A machine's closed time, its downtime and the operations that are in view. @param {Frame} frame @param {Lane} lane */
export function drawLane(frame, lane) {
  const { schedule, view, selected, focused } = frame;
  /** @param {string} style @param {import("./schedule.js").Span[]} spans */
  const shade = (style, spans) => {
    const shapes = new Shapes();
    for (const { start, end } of view.within(spans)) shapes.add(style, view.x(start), view.x(end), 0, LANE_HEIGHT);
    return shapes.elements();
  };
  const bars = view.within(lane.bars);
  const picked = bars.filter((bar) => bar.job === selected);
  const marks = new Shapes();
  for (const bar of bars) {
    if (bar.job === selected || bar === focused) {
      const [left, right] = [view.x(bar.start), view.x(bar.end)];
      marks.add(bar === focused ? "focused" : "outlined", left, Math.max(right, left + 2), BAR_TOP, BAR_BOTTOM);
    }
  }
  return [
    ...shade("closed", schedule.closedTime(lane)),
    ...shade("down", lane.downtime),
    svg("g", { class: selected === undefined ? "bars" : "bars dimmed" }, ...drawBars(frame, bars)),
    svg("g", { class: "picked" }, ...drawBars(frame, picked)),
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

/** @param {Frame} frame @param {Bar[]} bars */
function drawBars({ schedule, view }, bars) {
  const shapes = new Shapes(["pause", "setup", "late", "fixed", "running", "instant", "moved"]);
  const labels = [];
  // Gaps tell neighbours apart, but among thin bars they would pass for idle time.
  const hasGaps = bars.length < view.width / 8;
  let paintedUpTo = -Infinity;
  for (const bar of bars) {
    const job = schedule.data.jobs[bar.job];
    const [left, run, end] = [bar.start, bar.run, bar.end].map((time) => view.x(time));
    const isMarked = job.lateBy !== undefined || bar.state || bar.was || bar.start === bar.end;
    if (end <= paintedUpTo && !isMarked) continue;
    const right = hasGaps && end - left > 3 ? end - 1 : Math.max(end, left + 1);
    paintedUpTo = Math.max(paintedUpTo, right);
    for (const piece of without(bar, bar.pauses ?? [])) {
      const [from, to] = [view.x(piece.start), piece.end === bar.end ? right : view.x(piece.end)];
      shapes.add(schedule.styleOf(bar), from, to, BAR_TOP, BAR_BOTTOM);
      if (piece.start < bar.run) shapes.add("setup", from, Math.min(run, to), BAR_TOP, BAR_BOTTOM);
      if (job.lateBy !== undefined) shapes.add("late", from, to, BAR_BOTTOM - 1, BAR_BOTTOM + 2);
    }
    for (const pause of bar.pauses ?? []) {
      shapes.add("pause", view.x(pause.start), view.x(pause.end), LANE_HEIGHT / 2 - 1, LANE_HEIGHT / 2 + 1);
    }
    const outline = bar.state === "running" ? "running" : (bar.state === "pinned" || bar.state === "fixed") && "fixed";
    if (outline) shapes.add(outline, left + 1, Math.max(left + 1, right - 1), BAR_TOP + 1, BAR_BOTTOM - 1);
    if (bar.was) shapes.add("moved", left, right, 0, BAR_TOP + 1);
    if (bar.start === bar.end) shapes.add("instant", left - 1, left + 1, 1, LANE_HEIGHT - 1);
    labels.push(...drawLabel(view, job, bar));
  }
  return [...shapes.elements(), ...labels];
}
