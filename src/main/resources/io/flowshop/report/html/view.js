import { Folds } from "./folds.js";
import { firstIndex } from "./search.js";

/** How far outside the plot a shape is cut off, in pixels, so that no edge shows and no coordinate is huge. */
const BLEED = 8;
const SHORTEST_SPAN = 4;

/** The part of the chart that is on show, and how it maps to pixels. `left`, `span` and `total` are positions. */
export class View {
  left = 0;
  #isFolded = true;
  width = 1;

  /** @param {import("./schedule.js").ChartData} data @param {() => void} changed */
  constructor(data, changed) {
    this.data = data;
    this.changed = changed;
    this.folds = new Folds(data.start, data.folds, data.foldedLength);
    this.span = this.total;
  }

  get total() {
    return Math.max(1, this.folds.position(this.data.end)) * 1.01;
  }

  /** The first time on show. */
  get from() {
    return this.timeAt(0);
  }

  get to() {
    return this.timeAt(this.width);
  }

  get isWhole() {
    return this.span >= this.total;
  }

  /** @param {number} time */
  x(time) {
    const x = ((this.folds.position(time) - this.left) / this.span) * this.width;
    return Math.max(-BLEED, Math.min(this.width + BLEED, x));
  }

  /** @param {number} x */
  timeAt(x) {
    return this.folds.time(this.left + this.timeIn(x));
  }

  /** The open time that some pixels stand for. @param {number} pixels */
  timeIn(pixels) {
    return (pixels / this.width) * this.span;
  }

  /**
   * Those of some spans that are on show.
   * @template {import("./schedule.js").Span} T
   * @param {T[]} spans by start
   */
  within(spans) {
    const { from, to } = this;
    const past = firstIndex(spans, ({ start }) => start > to);
    return spans.slice(0, past).filter(({ end }) => end >= from);
  }

  /** Shows a range, or the nearest that lies within the schedule. @param {number} left @param {number} span */
  show(left, span) {
    this.span = this.#allowed(span);
    this.left = Math.max(0, Math.min(this.total - this.span, left));
    this.changed();
  }

  /** @param {number} factor above 1 to zoom in @param {number} [time] what stays where it is; by default the middle */
  zoom(factor, time) {
    const anchor = time === undefined ? this.left + this.span / 2 : this.folds.position(time);
    const span = this.#allowed(this.span / factor);
    this.show(anchor - ((anchor - this.left) * span) / this.span, span);
  }

  /** Moves, and zooms out, only if a stretch of time is not all on show. @param {number} start @param {number} end */
  reveal(start, end) {
    if (start < this.from || end > this.to) this.#centre(start, end, (length) => Math.max(this.span, length * 1.2));
  }

  /** The same, but also zooms in on a stretch that is too short to make out. @param {number} start @param {number} end */
  closeIn(start, end) {
    const isShort = this.folds.position(end) - this.folds.position(start) < this.timeIn(60);
    if (isShort) this.#centre(start, end, (length) => 3 * length);
    else this.reveal(start, end);
  }

  /** Folds closed time away or shows it. @param {boolean} isFolded */
  setFolded(isFolded) {
    this.#isFolded = isFolded;
    this.setData(this.data);
  }

  /** Keeps the same times on show. @param {import("./schedule.js").ChartData} data */
  setData(data) {
    const { from, to, isWhole } = this;
    this.data = data;
    this.folds = new Folds(data.start, this.#isFolded ? data.folds : [], data.foldedLength);
    const left = this.folds.position(from);
    this.show(left, isWhole ? this.total : this.folds.position(to) - left);
  }

  /** @param {number} start @param {number} end @param {(length: number) => number} spanFor */
  #centre(start, end, spanFor) {
    const [left, right] = [this.folds.position(start), this.folds.position(end)];
    const span = spanFor(right - left);
    this.show((left + right - span) / 2, span);
  }

  /** @param {number} span */
  #allowed(span) {
    return span > this.total * 0.999 ? this.total : Math.min(this.total, Math.max(SHORTEST_SPAN, span));
  }
}
