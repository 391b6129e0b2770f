import { ticksOf } from "./axis.js";
import { html, part } from "./dom.js";
import { legibleSpan } from "./label.js";
import { describeRoute, drawRoute } from "./route.js";
import { addRows } from "./rows.js";
import { View } from "./view.js";

/** The plot's width on a landscape sheet, in pixels. */
const PRINT_WIDTH = 820;
const MOST_SHEETS = 12;
/** These are drawn at once, so that a new schedule does not blink. */
const ROWS_ON_A_SCREEN = 40;
/** A schedule opens whole unless its labels need at least this much zoom. */
const LEAST_OPENING_ZOOM = 1.4;
/** The share of the operations that counts as the bulk of the work. */
const BULK = 0.8;

/**
 * One Gantt chart: what is on show, and the drawing of it. It fires "draw" after each change, "load" when it has another
 * schedule, and "select" when an order is picked.
 */
export class Chart extends EventTarget {
  /** @type {number | undefined} The job whose route is highlighted. */
  selected;
  /** @type {import("./schedule.js").Visit | undefined} The operation from which the keyboard goes on. */
  focused;
  /** @type {import("./axis.js").Frame | undefined} */
  #frame;
  #isPending = false;
  #rowWatch = new IntersectionObserver((entries) => entries.forEach((entry) => this.#rowMoved(entry)), {
    rootMargin: "100% 0px",
  });

  /** @param {HTMLElement} root @param {import("./schedule.js").Schedule} schedule */
  constructor(root, schedule) {
    super();
    this.root = root;
    this.board = part(root, ".board", HTMLElement);
    this.tip = part(root, ".tip", HTMLElement);
    this.schedule = schedule;
    this.view = new View(schedule.data, () => this.redraw());
    this.rows = this.#addRows();
    this.showLegibly();
    new ResizeObserver(() => this.redraw()).observe(this.board);
    addEventListener("beforeprint", () => this.#drawSheets());
    addEventListener("afterprint", () => part(root, ".sheets", HTMLElement).replaceChildren());
  }

  /** Shows another schedule, at the same times and with the same order picked. @param {import("./schedule.js").Schedule} schedule */
  load(schedule) {
    const { focused, schedule: old } = this;
    /** @param {number | undefined} job */
    const same = (job) => schedule.data.jobs.findIndex(({ id }) => id === old.data.jobs[job ?? -1]?.id);
    const route = schedule.routes[same(focused?.bar.job)] ?? [];
    const stage = old.data.lanes[focused?.lane ?? -1]?.stage;
    this.focused = route.find(({ lane, bar }) =>
      bar.step === undefined ? schedule.data.lanes[lane].stage === stage : bar.step === focused?.bar.step,
    );
    this.selected = same(this.selected) < 0 ? undefined : same(this.selected);
    this.schedule = schedule;
    this.view.setData(schedule.data);
    this.rows = this.#addRows();
    this.#draw(this.#plotWidth(), this.rows.all.slice(0, ROWS_ON_A_SCREEN));
    this.dispatchEvent(new Event("load"));
  }

  /** Shows all, or else as much from the start as leaves most bars a label. A few far-off orders are left out of view. */
  showLegibly() {
    const { data } = this.schedule;
    const ends = data.lanes.flatMap(({ bars }) => bars.map(({ end }) => end)).sort((a, b) => a - b);
    const bulk = 1.05 * this.view.folds.position(ends[Math.floor(BULK * ends.length)] ?? data.end);
    const legible = Math.min(legibleSpan(data, this.#plotWidth()), 3 * bulk < this.view.total ? bulk : Infinity);
    this.view.show(0, legible * LEAST_OPENING_ZOOM < this.view.total ? legible : this.view.total);
  }

  /** Draws once before the next paint, however often it is asked. */
  redraw() {
    if (this.#isPending) return;
    this.#isPending = true;
    requestAnimationFrame(() => {
      this.#isPending = false;
      this.#draw(
        this.#plotWidth(),
        this.rows.all.filter((row) => row.isNear),
      );
    });
  }

  /** Highlights a job's route, or none. @param {number | undefined} job */
  select(job) {
    this.selected = job;
    const words = job === undefined ? [] : describeRoute(this.schedule, job);
    part(this.root, ".route", HTMLElement).replaceChildren(...words);
    this.redraw();
    this.dispatchEvent(new Event("select"));
  }

  /** Highlights a job's route and brings it into view, close enough to see. @param {number} job */
  goTo(job) {
    const route = this.schedule.routes[job];
    this.focused = route[0];
    this.select(job);
    this.view.closeIn(route[0].bar.start, route[route.length - 1].bar.end);
    this.rows.laneRows[route[0].lane].plot.scrollIntoView({ block: "nearest" });
  }

  /** The times on show. */
  range() {
    const { view, schedule } = this;
    return schedule.clock.span(Math.round(view.from), Math.min(schedule.data.end, Math.round(view.to)));
  }

  #plotWidth() {
    return Math.max(1, this.rows.axis.plot.getBoundingClientRect().width);
  }

  /** Copies the whole schedule onto sheets at about this zoom; if that takes too many, the part from here on. */
  #drawSheets() {
    const { view } = this;
    const { left, span, total } = view;
    const needed = view.isWhole ? 1 : Math.ceil((total / span) * (this.#plotWidth() / PRINT_WIDTH));
    const [first, each] = needed <= MOST_SHEETS ? [0, total / needed] : [left, span];
    const count = Math.min(needed, MOST_SHEETS, Math.ceil((total - first) / each));
    const sheets = Array.from({ length: count }, (_, index) => {
      view.show(first + index * each, each);
      this.#draw(PRINT_WIDTH, this.rows.all);
      const caption = html("h2", "", `${this.range()} (${index + 1} of ${count})`);
      const table = part(this.board, "table", HTMLTableElement).cloneNode(true);
      return html("div", "board", ...(view.isWhole ? [] : [caption]), table);
    });
    part(this.root, ".sheets", HTMLElement).replaceChildren(...sheets);
    view.show(left, span);
  }

  /** @param {number} width @param {import("./rows.js").Row[]} rows */
  #draw(width, rows) {
    const { schedule, view, selected } = this;
    view.width = width;
    const ticks = ticksOf(schedule.clock, view);
    const focused = this.board.matches(":focus-visible") ? this.focused?.bar : undefined;
    const frame = { schedule, view, ticks, selected, focused };
    this.#frame = frame;
    drawRoute(frame, part(this.root, ".overlay", SVGElement), this.rows.laneRows);
    rows.forEach((row) => row.draw(frame));
    this.dispatchEvent(new Event("draw"));
  }

  #addRows() {
    const rows = addRows(part(this.board, "table", HTMLTableElement), this.schedule);
    this.#rowWatch.disconnect();
    rows.all.forEach((row) => this.#rowWatch.observe(row.plot));
    return rows;
  }

  /** @param {IntersectionObserverEntry} entry */
  #rowMoved({ target, isIntersecting }) {
    const row = this.rows.all.find(({ plot }) => plot === target);
    if (row) row.isNear = isIntersecting;
    if (isIntersecting && this.#frame) row?.draw(this.#frame);
  }
}
