import { PIXELS_PER_TICK } from "./axis.js";
import { part } from "./dom.js";
import { describeRoute, drawRoute } from "./route.js";
import { addRows } from "./rows.js";
import { Schedule } from "./schedule.js";
import { View } from "./view.js";

/** The plot's width on a landscape sheet, in pixels. */
const PRINT_WIDTH = 820;

/** One Gantt chart: what is on show, and the drawing of it. It fires "draw" after each change. */
export class Chart extends EventTarget {
  /** @type {number | undefined} The job whose route is highlighted. */
  selected;
  /** @type {import("./schedule.js").Visit | undefined} The operation that the keyboard is on. */
  focused;
  /** @type {import("./axis.js").Frame | undefined} */
  #frame;
  #isPending = false;

  /** @param {HTMLElement} root */
  constructor(root) {
    super();
    this.root = root;
    this.board = part(root, ".board", HTMLElement);
    this.tip = part(root, ".tip", HTMLElement);
    this.schedule = new Schedule(JSON.parse(part(root, "script", HTMLScriptElement).text));
    this.view = new View(this.schedule.data.makespan, () => this.redraw());
    this.rows = addRows(part(root, "table", HTMLTableElement), this.schedule);
    this.#watchRows();
    new ResizeObserver(() => this.redraw()).observe(this.board);
    addEventListener("beforeprint", () => this.#draw(PRINT_WIDTH, this.rows.all));
    addEventListener("afterprint", () => this.redraw());
  }

  /** Draws once before the next paint, however often it is asked. */
  redraw() {
    if (this.#isPending) return;
    this.#isPending = true;
    requestAnimationFrame(() => {
      this.#isPending = false;
      const width = Math.max(1, this.rows.axis.plot.getBoundingClientRect().width);
      this.#draw(
        width,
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
  }

  /** Highlights a job's route and brings it into view, close enough to see. @param {number} job */
  goTo(job) {
    this.select(job);
    const route = this.schedule.routes[job];
    const [start, end] = [route[0].bar.start, route[route.length - 1].bar.end];
    if (end - start < this.view.timeIn(60)) this.view.show(start - (end - start), 3 * (end - start));
    else this.view.reveal(start, end);
    this.rows.laneRows[route[0].lane].plot.scrollIntoView({ block: "nearest" });
  }

  /** @param {number} width @param {import("./rows.js").Row[]} rows */
  #draw(width, rows) {
    const { schedule, view, selected } = this;
    view.width = width;
    const ticks = schedule.clock.ticks(view.from, view.to, view.timeIn(PIXELS_PER_TICK));
    const frame = { schedule, view, ticks, selected, focused: this.focused?.bar };
    this.#frame = frame;
    drawRoute(frame, part(this.root, ".overlay", SVGElement), this.rows.laneRows);
    rows.forEach((row) => row.draw(frame));
    this.dispatchEvent(new Event("draw"));
  }

  #watchRows() {
    /** @type {Map<Element, import("./rows.js").Row>} */
    const rows = new Map(this.rows.all.map((row) => [row.plot, row]));
    /** @param {IntersectionObserverEntry} entry */
    const update = ({ target, isIntersecting }) => {
      const row = rows.get(target);
      if (row) row.isNear = isIntersecting;
      if (isIntersecting && this.#frame) row?.draw(this.#frame);
    };
    const observer = new IntersectionObserver((entries) => entries.forEach(update), { rootMargin: "100% 0px" });
    rows.forEach((_, plot) => observer.observe(plot));
  }
}
