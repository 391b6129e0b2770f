import { Shapes, svg } from "./dom.js";
import { without } from "./folds.js";
import { BAR_BOTTOM, BAR_TOP, drawLabel } from "./label.js";

/**
 * @typedef {import("./axis.js").Frame} Frame
 * @typedef {import("./schedule.js").Bar} Bar
 * @typedef {import("./schedule.js").Lane} Lane
 */

export const LANE_HEIGHT = BAR_BOTTOM + BAR_TOP;
const HELD_INSET = 8;
/** The height of the marks along a bar's foot: how full a load is, and where each portion ends. */
const FOOT = 6;

/** A machine's or a tool's closed time, its downtime and the operations that are in view. @param {Frame} frame @param {Lane} lane */
export function drawLane(frame, lane) {
  const { schedule, view, selected, focused } = frame;
  /** @param {string} style @param {import("./schedule.js").Span[]} spans */
  const shade = (style, spans, top = 0, bottom = LANE_HEIGHT) => {
    const shapes = new Shapes();
    for (const { start, end } of view.within(spans)) shapes.add(style, view.x(start), view.x(end), top, bottom);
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
  const drawn = bars.filter((bar) => !bar.batch || schedule.together(bar)[0] === bar);
  return [
    ...shade("closed", schedule.closedTime(lane)),
    ...shade("down", lane.downtime),
    svg(
      "g",
      { class: selected === undefined ? "bars" : "bars dimmed" },
      ...shade("held", lane.held, BAR_TOP + HELD_INSET, BAR_BOTTOM - HELD_INSET),
      ...drawBars(frame, drawn, lane),
    ),
    svg("g", { class: "picked" }, ...drawBars(frame, picked, lane)),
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

/** @param {Frame} frame @param {Bar[]} bars @param {Lane} lane */
function drawBars({ schedule, view }, bars, lane) {
  const shapes = new Shapes([
    "pause",
    "setup",
    "room",
    "filled",
    "portion",
    "late",
    "fixed",
    "pin",
    "running",
    "instant",
    "moved",
  ]);
  const labels = [];
  // Gaps tell neighbours apart, but among thin bars they would pass for idle time.
  const hasGaps = bars.length < view.width / 8;
  let paintedUpTo = -Infinity;
  for (const bar of bars) {
    const together = schedule.together(bar);
    const jobs = together.map(({ job }) => schedule.data.jobs[job]);
    const isLate = jobs.some((job) => job.lateBy !== undefined);
    const [left, run, end] = [bar.start, bar.run, bar.end].map((time) => view.x(time));
    const isMarked = isLate || bar.state || bar.was || bar.start === bar.end;
    if (end <= paintedUpTo && !isMarked) continue;
    const right = hasGaps && end - left > 3 ? end - 1 : Math.max(end, left + 1);
    paintedUpTo = Math.max(paintedUpTo, right);
    const outline = bar.state === "running" ? "running" : (bar.state === "pinned" || bar.state === "fixed") && "fixed";
    for (const piece of without(bar, bar.pauses ?? [])) {
      const [from, to] = [view.x(piece.start), piece.end === bar.end ? right : view.x(piece.end)];
      shapes.add(schedule.styleOf(bar), from, to, BAR_TOP, BAR_BOTTOM);
      if (piece.start < bar.run) shapes.add("setup", from, Math.min(run, to), BAR_TOP, BAR_BOTTOM);
      if (isLate) shapes.add("late", from, to, BAR_BOTTOM - 1, BAR_BOTTOM + 2);
      if (outline) shapes.add(outline, from + 1, Math.max(from + 1, to - 1), BAR_TOP + 1, BAR_BOTTOM - 1);
      if (together.some(({ was }) => was)) shapes.add("moved", from, to, 0, BAR_TOP + 1);
    }
    for (const pause of bar.pauses ?? []) {
      shapes.add("pause", view.x(pause.start), view.x(pause.end), LANE_HEIGHT / 2 - 1, LANE_HEIGHT / 2 + 1);
    }
    if (bar.batch) {
      const filled = run + (right - run) * Math.min(1, bar.batch.size / bar.batch.capacity);
      shapes.add("room", run, right, BAR_BOTTOM - FOOT, BAR_BOTTOM - 1);
      shapes.add("filled", run, filled, BAR_BOTTOM - FOOT, BAR_BOTTOM - 1);
    }
    if (bar.portions && (end - run) / bar.portions > 3) {
      for (const x of portionEnds(bar).map((time) => view.x(time))) {
        shapes.add("portion", x - 0.5, x + 0.5, BAR_BOTTOM - FOOT, BAR_BOTTOM);
      }
    }
    if (bar.state === "pinned") shapes.add("pin", left, Math.min(right, left + 7), BAR_TOP, BAR_TOP + 7);
    if (bar.start === bar.end) shapes.add("instant", left - 1, left + 1, 1, LANE_HEIGHT - 1);
    const machine = lane.closed < 0 ? schedule.data.lanes[schedule.visitOf(bar).lane].machine : undefined;
    labels.push(...drawLabel(view, namesOf(jobs, machine), bar));
  }
  return [...shapes.elements(), ...labels];
}

/** What a bar may be labelled, the longest first. @param {import("./schedule.js").Job[]} jobs @param {string} [machine] on a tool's row */
function namesOf(jobs, machine) {
  const [{ id, label }] = jobs;
  if (machine !== undefined) return [`${label} on ${machine}`, machine, label];
  if (jobs.length === 1) return [id, label];
  const all = [jobs.map((job) => job.id), jobs.map((job) => job.label)].map((names) => names.join(", "));
  return [...all, `${label} +${jobs.length - 1}`, `${jobs.length}×`];
}

/** When each portion but the last has been worked. @param {Bar} bar */
export function portionEnds({ run, duration, pauses = [], portions = 1 }, most = portions - 1) {
  return Array.from({ length: most }, (_, index) => {
    let time = run + Math.ceil(((index + 1) * duration) / portions);
    for (const { start, end } of pauses) if (start >= run && start < time) time += end - start;
    return time;
  });
}
