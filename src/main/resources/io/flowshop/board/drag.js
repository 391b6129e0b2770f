import { showDetails } from "../report/html/details.js";
import { html } from "../report/html/dom.js";
import { timeAt, under } from "../report/html/pointer.js";
import { announce, tell } from "./controls.js";
import { machinesFor, pin } from "./edits.js";

/**
 * @typedef {import("../report/html/chart.js").Chart} Chart
 * @typedef {import("../report/html/schedule.js").Visit} Visit
 */

/** In pixels: how far a click may slip, how near an edge draws a start to it, and how wide the margin is that pans. */
const SLACK = 4;
const MAGNET = 6;
const MARGIN = 24;
const GRIDS = [1, 5, 15, 30, 60, 240];

/** An operation on its way to another place. The machines that can take it show meanwhile. */
class Carried {
  ghost = html("div", "ghost", html("span", ""));

  /** @param {Chart} chart @param {Visit} visit */
  constructor(chart, { lane, bar }) {
    this.chart = chart;
    this.schedule = chart.schedule;
    this.bar = bar;
    this.lane = this.home = lane;
    this.start = bar.start;
    const machines = machinesFor(this.schedule, bar);
    this.lanes = this.schedule.data.lanes.flatMap(({ machine }, index) => (machines.includes(machine) ? [index] : []));
    this.#mark(true);
    chart.board.append(this.ghost);
    showDetails(chart.tip, undefined);
  }

  get machine() {
    return this.schedule.data.lanes[this.lane].machine;
  }

  get place() {
    return `${this.machine}, ${this.schedule.clock.time(this.start)}`;
  }

  /** A round step of time that is a few pixels wide. */
  get grid() {
    return GRIDS.find((step) => step >= this.chart.view.timeIn(3)) ?? 240;
  }

  /** Goes to a time, or to the next at which the machine is open: the last, when going back. @param {number} lane @param {number} time */
  moveTo(lane, time, isBack = false) {
    const { schedule, chart, bar } = this;
    const row = schedule.data.lanes[lane];
    const shut = [...schedule.closedTime(row), ...row.downtime].sort((a, b) =>
      isBack ? b.end - a.end : a.start - b.start,
    );
    for (const { start, end } of shut) if (start <= time && time < end) time = isBack ? start - this.grid : end;
    [this.lane, this.start] = [lane, Math.max(schedule.data.now ?? 0, time)];

    const { view, board, rows } = chart;
    const [plot, frame] = [rows.laneRows[lane].plot, board].map((element) => element.getBoundingClientRect());
    const left = view.x(this.start);
    const width = Math.min(plot.width - left, (bar.setup + bar.duration) / view.timeIn(1));
    this.ghost.style.inset = `${plot.top - frame.top + 2}px auto auto ${plot.left - frame.left + left}px`;
    this.ghost.style.width = `${Math.max(4, width)}px`;
    this.ghost.classList.toggle("is-far", left > plot.width * 0.75);
    this.ghost.children[0].textContent = this.place;
  }

  /** Returns the change, unless it is where it was. */
  putDown() {
    this.#mark(false);
    const hasMoved = this.lane !== this.home || this.start !== this.bar.start;
    return hasMoved ? pin(this.schedule, this.bar, this.machine, this.schedule.clock.stamp(this.start)) : undefined;
  }

  /** @param {boolean} isCarried */
  #mark(isCarried) {
    this.chart.board.classList.toggle("is-carrying", isCarried);
    this.chart.rows.laneRows.forEach(({ plot }, lane) =>
      plot.closest("tr")?.classList.toggle("can-take", isCarried && this.lanes.includes(lane)),
    );
  }
}

/** Lets a mouse, a finger or the keyboard move an operation. @param {import("./desk.js").Desk} desk @param {Chart} chart */
export function followDrags(desk, chart) {
  const { board, view } = chart;
  /** @type {Carried | undefined} */
  let carried;
  /** @type {{visit: Visit, x: number, y: number, grip: number} | undefined} */
  let press;

  /** @param {Visit | undefined} visit */
  const canMove = (visit) => desk.canEdit && visit !== undefined && visit.bar.state !== "running";

  /** The ghost stays until the repaired plan has come. @param {boolean} isDropped */
  async function end(isDropped) {
    const [change, ghost] = [carried?.putDown(), carried?.ghost];
    carried = press = undefined;
    if (!isDropped || !change || !(await desk.post("edit", change))) ghost?.remove();
  }

  board.addEventListener("pointerdown", (event) => {
    const { visit } = under(chart, event);
    // A finger scrolls, unless it is on the order that it has picked.
    const isMeant = event.button === 0 && (event.pointerType !== "touch" || visit?.bar.job === chart.selected);
    const grip = view.folds.position(timeAt(chart, event)) - view.folds.position(visit?.bar.start ?? 0);
    if (carried) end(false);
    press = isMeant && visit && canMove(visit) ? { visit, x: event.clientX, y: event.clientY, grip } : undefined;
  });
  board.addEventListener("touchmove", (event) => press && event.preventDefault(), { passive: false });

  /** @param {PointerEvent} event */
  function follow(event) {
    if (!press || event.buttons !== 1) {
      return board.classList.toggle("is-on-work", canMove(under(chart, event).visit));
    }
    event.stopImmediatePropagation();
    if (!carried && Math.hypot(event.clientX - press.x, event.clientY - press.y) <= SLACK) return;
    carried ??= new Carried(chart, press.visit);
    board.setPointerCapture(event.pointerId);
    scrollAtEdges(chart, event);
    /** @param {number} lane */
    const distance = (lane) => {
      const { top, bottom } = chart.rows.laneRows[lane].plot.getBoundingClientRect();
      return Math.abs((top + bottom) / 2 - event.clientY);
    };
    const [lane] = [...carried.lanes].sort((a, b) => distance(a) - distance(b));
    const time = view.folds.time(view.folds.position(timeAt(chart, event)) - press.grip);
    const edges = [press.visit.bar.start, ...chart.schedule.data.lanes[lane].bars.map((bar) => bar.end)];
    const edge = edges.find((each) => Math.abs(each - time) <= view.timeIn(MAGNET));
    carried.moveTo(lane, edge ?? Math.round(time / carried.grid) * carried.grid);
  }
  board.addEventListener("pointermove", follow, { capture: true });
  board.addEventListener("pointercancel", () => end(false));

  /** @param {PointerEvent} event */
  function release(event) {
    if (carried) event.stopImmediatePropagation();
    end(true);
  }
  board.addEventListener("pointerup", release, { capture: true });

  /** @param {KeyboardEvent} event */
  function key(event) {
    if (carried && (event.key === "Enter" || event.key === "Escape")) {
      event.preventDefault();
      if (event.key === "Escape") announce("It stays where it was.");
      return end(event.key === "Enter");
    }
    if (!event.key.startsWith("Arrow") || !(event.shiftKey || carried) || !chart.focused) return;
    event.preventDefault();
    if (!canMove(chart.focused))
      return tell(desk.canEdit ? "Running work cannot be moved." : "This plan cannot be changed now.");
    carried ??= new Carried(chart, chart.focused);
    const { lanes, lane, start } = carried;
    const step = Math.max(15, carried.grid);
    const to = lanes[lanes.indexOf(lane) + ({ ArrowUp: -1, ArrowDown: 1 }[event.key] ?? 0)] ?? lane;
    const by = { ArrowLeft: -step, ArrowRight: step }[event.key] ?? 0;
    carried.moveTo(to, start + by, by < 0);
    view.reveal(carried.start, carried.start + step);
    chart.rows.laneRows[to].plot.scrollIntoView({ block: "nearest" });
    carried.moveTo(to, carried.start);
    announce(`${carried.place}. Enter pins it, and Escape puts it back.`);
  }
  board.addEventListener("keydown", key, { capture: true });
  board.addEventListener("blur", () => end(false));
  chart.addEventListener("load", () => end(false));
}

/** @param {Chart} chart @param {PointerEvent} event */
function scrollAtEdges({ view, rows, root }, { clientX, clientY }) {
  /** @param {number} at @param {number} low @param {number} high */
  const beyond = (at, low, high) => Math.sign(Math.min(0, at - low - MARGIN) + Math.max(0, at - high + MARGIN));
  const { left, right, bottom } = rows.axis.plot.getBoundingClientRect();
  const sideways = beyond(clientX, left - MARGIN, right + MARGIN);
  if (sideways) view.show(view.left + view.timeIn(12 * sideways), view.span);
  root.scrollBy(0, 12 * beyond(clientY, bottom - MARGIN, root.getBoundingClientRect().bottom - MARGIN));
}
