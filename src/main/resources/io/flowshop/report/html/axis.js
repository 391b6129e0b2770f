import { svg } from "./dom.js";

/**
 * What one drawing of the chart shows.
 * @typedef {object} Frame
 * @property {import("./schedule.js").Schedule} schedule
 * @property {import("./view.js").View} view
 * @property {import("./clock.js").Tick[]} ticks
 * @property {number | undefined} selected the index of the job whose route is highlighted
 * @property {import("./schedule.js").Bar | undefined} focused
 */

export const PIXELS_PER_TICK = 76;
const PIXELS_PER_LETTER = 6.5;

/** The times above the chart, each day named once. @param {Frame} frame @param {number} height */
export function drawAxis(frame, height) {
  const { view, ticks } = frame;
  const elements = drawGrid(frame, height - 18, height);
  ticks.forEach(({ time, label, date }, index) => {
    const x = view.x(time) + 4;
    /** @param {string} text */
    const fits = (text) => x + text.length * PIXELS_PER_LETTER <= view.width;
    if (fits(label)) elements.push(svg("text", { class: "tick", x, y: height - 6 }, label));
    if (date && date !== ticks[index - 1]?.date && fits(date)) {
      elements.push(svg("text", { class: "tick date", x, y: height - 22 }, date));
    }
  });
  return elements;
}

/** @param {Frame} frame @param {number} top @param {number} bottom @returns {SVGElement[]} */
export function drawGrid({ view, ticks }, top, bottom) {
  const d = ticks.map(({ time }) => `M${Math.round(view.x(time)) + 0.5} ${top}V${bottom}`).join("");
  return [svg("path", { class: "grid", d })];
}

/** A line across a row, if there is a time for it. @param {Frame} frame @param {string} style @param {number | undefined} time @param {number} height */
export function drawMarker({ view }, style, time, height) {
  return time === undefined ? [] : [svg("path", { class: style, d: `M${view.x(time)} 0V${height}` })];
}
