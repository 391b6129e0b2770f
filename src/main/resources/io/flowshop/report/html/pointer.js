import { describeDowntime, describeLoad, describeVisit, showDetails } from "./details.js";
import { barAt } from "./lane.js";

/** @typedef {import("./chart.js").Chart} Chart */

/** How far, in pixels, a pointer may miss a bar, or slip during a click. */
const SLACK = 3;

/** Hover for details, click for a route, drag to move, and Ctrl with the wheel (or a pinch) to zoom. @param {Chart} chart */
export function followPointer(chart) {
  const { board, view, tip } = chart;
  /** @type {{x: number, left: number, isDrag: boolean} | undefined} */
  let press;

  board.addEventListener("pointerdown", (event) => {
    if (event.button === 0) press = { x: event.clientX, left: view.left, isDrag: false };
  });
  board.addEventListener("pointermove", (event) => {
    if (press && event.buttons === 1 && (press.isDrag || Math.abs(event.clientX - press.x) > SLACK)) {
      press.isDrag = true;
      board.setPointerCapture(event.pointerId);
      view.show(press.left - view.timeIn(event.clientX - press.x), view.span);
      showDetails(tip, undefined);
    } else {
      showDetails(tip, under(chart, event).details, event.clientX, event.clientY);
    }
  });
  board.addEventListener("pointerup", (event) => {
    if (press && !press.isDrag) {
      const { visit } = under(chart, event);
      const isRepeat = visit?.bar.job === chart.selected && visit?.bar === chart.focused?.bar;
      chart.focused = visit ?? chart.focused;
      chart.select(isRepeat ? undefined : visit?.bar.job);
    }
    press = undefined;
  });
  board.addEventListener("pointerleave", () => showDetails(tip, undefined));
  board.addEventListener("dblclick", (event) => view.zoom(3, timeAt(chart, event)));
  board.addEventListener("wheel", (event) => turnWheel(chart, event), { passive: false });
}

/** A plain wheel is left to scroll the page. @param {Chart} chart @param {WheelEvent} event */
function turnWheel(chart, event) {
  const { view } = chart;
  showDetails(chart.tip, undefined);
  if (event.ctrlKey || event.metaKey) {
    view.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 100), timeAt(chart, event));
  } else if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
    view.show(view.left + view.timeIn(event.deltaX || event.deltaY), view.span);
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {Chart} chart @param {MouseEvent} event */
export function timeAt({ view, rows }, event) {
  return view.timeAt(event.clientX - rows.axis.plot.getBoundingClientRect().left);
}

/**
 * @param {Chart} chart @param {MouseEvent} event
 * @returns {{visit?: import("./schedule.js").Visit, details?: import("./details.js").Details}}
 */
export function under(chart, event) {
  const { schedule, view, rows } = chart;
  const { lane, load } = rows.all.find((row) => row.plot === event.target)?.shows ?? {};
  const time = timeAt(chart, event);
  if (load !== undefined) return { details: describeLoad(schedule, schedule.data.loads[load], time) };
  if (lane === undefined) return {};
  const bar = barAt(lane, time, view.timeIn(SLACK));
  if (!bar) return { details: describeDowntime(schedule, lane, time) };
  const visit = schedule.visitOf(schedule.together(bar).find(({ job }) => job === chart.selected) ?? bar);
  return { visit, details: describeVisit(schedule, visit) };
}
