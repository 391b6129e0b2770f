import { part } from "./dom.js";
import { fillLegend } from "./legend.js";

/** @typedef {import("./chart.js").Chart} Chart */

/** Makes the controls around a chart work. @param {Chart} chart */
export function connectToolbar(chart) {
  connectZoom(chart);
  connectSearch(chart);
  fillLegend(chart);
  chart.addEventListener("load", () => fillLegend(chart));
}

/** @param {Chart} chart */
function connectZoom(chart) {
  const { root, view } = chart;
  const unfold = part(root, ".unfold input", HTMLInputElement);
  unfold.addEventListener("change", () => view.setFolded(!unfold.checked));
  const [zoomIn, zoomOut, fit] = [".zoom-in", ".zoom-out", ".fit"].map((name) => part(root, name, HTMLButtonElement));
  const slider = part(root, ".position", HTMLInputElement);
  zoomIn.addEventListener("click", () => {
    const start = chart.selected === undefined ? -1 : chart.schedule.routes[chart.selected][0].bar.start;
    view.zoom(2, start >= view.from && start <= view.to ? start : undefined);
  });
  zoomOut.addEventListener("click", () => view.zoom(1 / 2));
  fit.addEventListener("click", () => view.show(0, view.total));
  slider.addEventListener("input", () =>
    view.show((slider.valueAsNumber / 1000) * (view.total - view.span), view.span),
  );
  chart.addEventListener("draw", () => {
    part(root, ".unfold", HTMLElement).hidden = chart.schedule.data.folds.length === 0;
    zoomOut.disabled = fit.disabled = slider.disabled = view.isWhole;
    slider.valueAsNumber = view.isWhole ? 0 : (1000 * view.left) / (view.total - view.span);
    part(root, ".range", HTMLElement).textContent = chart.range();
    root.classList.toggle("is-zoomed", !view.isWhole);
  });
}

/** Typing shows the best match, and Enter the next. Tab and the down arrow go on from the match, in the chart. @param {Chart} chart */
function connectSearch(chart) {
  const field = part(chart.root, ".search", HTMLInputElement);
  const count = part(chart.root, ".matches", HTMLElement);
  /** @type {number[]} */
  let matches = [];

  /** @param {number} index */
  function show(index) {
    if (matches.length === 0) chart.select(undefined);
    else chart.goTo(matches[index % matches.length]);
    const outcome = matches.length === 0 ? "No such order" : `${(index % matches.length) + 1} of ${matches.length}`;
    count.textContent = field.value === "" ? "" : outcome;
  }

  field.addEventListener("input", () => {
    matches = chart.schedule.find(field.value);
    show(0);
  });
  field.addEventListener("keydown", (event) => {
    if (event.key === "Enter") show(matches.indexOf(chart.selected ?? -1) + 1);
    if (matches.length > 0 && (event.key === "ArrowDown" || (event.key === "Tab" && !event.shiftKey))) {
      event.preventDefault();
      chart.board.focus({ preventScroll: true });
    }
  });
  chart.addEventListener("load", () => {
    matches = chart.schedule.find(field.value);
    count.textContent = "";
  });
}
