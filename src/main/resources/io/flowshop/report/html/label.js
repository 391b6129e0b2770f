import { svg } from "./dom.js";
import { without } from "./folds.js";

/** @typedef {import("./schedule.js").Bar} Bar */

export const BAR_TOP = 3;
export const BAR_BOTTOM = 33;
const LABEL_FONT = `11px ${getComputedStyle(document.documentElement).fontFamily}`;
const LABEL_MARGIN = 3;
/** The width of a bar that a label fits when it stands upright, and how much smaller its letters then are. */
const UPRIGHT_WIDTH = 9;
const UPRIGHT_SCALE = 10 / 11;
/** The chart opens at a zoom that gives this share of the bars a label. */
const LABELLED_SHARE = 0.85;

const ruler = document.createElement("canvas").getContext("2d");
/** @type {Map<string, number>} */
const labelWidths = new Map();

/**
 * The first of some names that fits, on the run if it can and else over the setup too; the last upright where the bar is narrow.
 * @param {import("./view.js").View} view @param {string[]} names @param {Bar} bar
 */
export function drawLabel(view, names, bar) {
  const shortest = names[names.length - 1];
  const places = [bar.run, bar.start].map((start) => widestPiece(view, { start, end: bar.end }, bar.pauses ?? []));
  const y = (BAR_TOP + BAR_BOTTOM) / 2 - (bar.batch ? 2 : 0);
  for (const { x, width } of places.filter((place) => place.width >= UPRIGHT_WIDTH)) {
    const text = names.find((choice) => widthOf(choice) + LABEL_MARGIN <= width);
    const style = x - width / 2 < view.x(bar.run) - 1 ? "label on-setup" : "label";
    if (text) return [svg("text", { class: style, x, y }, text)];
    if (standsUpright(shortest)) {
      return [svg("text", { class: `${style} upright`, x, y, transform: `rotate(-90 ${x} ${y})` }, shortest)];
    }
  }
  return [];
}

/** The widest span of the chart at which most bars have room for a label. @param {import("./schedule.js").ChartData} data @param {number} width */
export function legibleSpan({ lanes, jobs }, width) {
  const spans = lanes
    .flatMap((lane) => lane.bars)
    .filter((bar) => bar.end > bar.start)
    .map((bar) => {
      const job = jobs[bar.job];
      const longest = without(bar, bar.pauses ?? []).reduce((most, { start, end }) => Math.max(most, end - start), 0);
      // One pixel is the gap to the next bar.
      return (longest * width) / (1 + (standsUpright(job.label) ? UPRIGHT_WIDTH : widthOf(job.label) + LABEL_MARGIN));
    })
    .sort((a, b) => b - a);
  return spans[Math.floor((spans.length - 1) * LABELLED_SHARE)] ?? Infinity;
}

/** @param {import("./view.js").View} view @param {import("./schedule.js").Span} span @param {import("./schedule.js").Span[]} pauses */
function widestPiece(view, span, pauses) {
  let widest = { x: 0, width: 0 };
  for (const { start, end } of without(span, pauses)) {
    const [left, right] = [Math.max(0, view.x(start)), Math.min(view.width, view.x(end) - 1)];
    if (right - left > widest.width) widest = { x: Math.round(5 * (left + right)) / 10, width: right - left };
  }
  return widest;
}

/** @param {string} label */
function standsUpright(label) {
  return widthOf(label) * UPRIGHT_SCALE <= BAR_BOTTOM - BAR_TOP - 2;
}

/** @param {string} text */
function widthOf(text) {
  if (ruler && !labelWidths.has(text)) {
    ruler.font = LABEL_FONT;
    labelWidths.set(text, ruler.measureText(text).width);
  }
  return labelWidths.get(text) ?? Infinity;
}
