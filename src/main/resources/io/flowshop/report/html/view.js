/** How far outside the plot a shape is cut off, in pixels, so that no edge shows and no coordinate is huge. */
const BLEED = 8;
const SHORTEST_SPAN = 4;

/** The stretch of time that is on show, and how it maps to pixels. */
export class View {
  from = 0;
  width = 1;

  /** @param {number} makespan @param {() => void} changed */
  constructor(makespan, changed) {
    this.total = makespan * 1.01;
    this.span = this.total;
    this.changed = changed;
  }

  get to() {
    return this.from + this.span;
  }

  get isWhole() {
    return this.span >= this.total;
  }

  /** @param {number} time */
  x(time) {
    return Math.max(-BLEED, Math.min(this.width + BLEED, ((time - this.from) / this.span) * this.width));
  }

  /** The time that some pixels stand for. @param {number} pixels */
  timeIn(pixels) {
    return (pixels / this.width) * this.span;
  }

  /** Shows a range, or the nearest that lies within the schedule. @param {number} from @param {number} span */
  show(from, span) {
    this.span = this.#allowed(span);
    this.from = Math.max(0, Math.min(this.total - this.span, from));
    this.changed();
  }

  /** @param {number} factor above 1 to zoom in @param {number} anchor the time that stays where it is */
  zoom(factor, anchor = this.from + this.span / 2) {
    const span = this.#allowed(this.span / factor);
    this.show(anchor - ((anchor - this.from) * span) / this.span, span);
  }

  /** Moves, and zooms out, only if a range is not all on show. @param {number} start @param {number} end */
  reveal(start, end) {
    if (start >= this.from && end <= this.to) return;
    const span = Math.max(this.span, (end - start) * 1.2);
    this.show((start + end - span) / 2, span);
  }

  /** @param {number} span */
  #allowed(span) {
    return span > this.total * 0.999 ? this.total : Math.min(this.total, Math.max(SHORTEST_SPAN, span));
  }
}
