import { html, part } from "./dom.js";

/** @typedef {import("./chart.js").Chart} Chart */

/** Makes the controls around a chart work. @param {Chart} chart */
export function connectToolbar(chart) {
  connectZoom(chart);
  connectSearch(chart);
  fillLegend(chart);
  for (const button of chart.root.parentElement?.querySelectorAll("button.job") ?? []) {
    button.addEventListener("click", () => chart.goTo(chart.schedule.find(button.textContent ?? "")[0] ?? 0));
  }
}

/** @param {Chart} chart */
function connectZoom(chart) {
  const { root, view, schedule } = chart;
  const unfold = part(root, ".unfold input", HTMLInputElement);
  part(root, ".unfold", HTMLElement).hidden = schedule.data.folds.length === 0;
  unfold.addEventListener("change", () => view.setFolded(!unfold.checked));
  const [zoomIn, zoomOut, fit] = [".zoom-in", ".zoom-out", ".fit"].map((name) => part(root, name, HTMLButtonElement));
  const slider = part(root, ".position", HTMLInputElement);
  zoomIn.addEventListener("click", () => {
    const start = chart.selected === undefined ? -1 : schedule.routes[chart.selected][0].bar.start;
    view.zoom(2, start >= view.from && start <= view.to ? start : undefined);
  });
  zoomOut.addEventListener("click", () => view.zoom(1 / 2));
  fit.addEventListener("click", () => view.show(0, view.total));
  slider.addEventListener("input", () =>
    view.show((slider.valueAsNumber / 1000) * (view.total - view.span), view.span),
  );
  chart.addEventListener("draw", () => {
    zoomOut.disabled = fit.disabled = slider.disabled = view.isWhole;
    slider.valueAsNumber = view.isWhole ? 0 : (1000 * view.left) / (view.total - view.span);
    part(root, ".range", HTMLElement).textContent = chart.range();
    root.classList.toggle("is-zoomed", !view.isWhole);
  });
}

/** Typing shows the best match, and Enter the next. @param {Chart} chart */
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
  field.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && show(matches.indexOf(chart.selected ?? -1) + 1),
  );
}

/** Explains the marks that this chart has. @param {Chart} chart */
function fillLegend({ root, schedule }) {
  const { lanes, loads, jobs, folds, now, lowerBound } = schedule.data;
  const bars = lanes.flatMap((lane) => lane.bars);
  /** @type {[string, string, boolean][]} */
  const marks = [
    ["setup", "Setup", bars.some((bar) => bar.setup > 0)],
    ["pause", "Pause", bars.some((bar) => bar.pauses)],
    ["closed", "Closed", lanes.some((lane) => schedule.closedTime(lane).length > 0)],
    ["fold", "Closed time, folded away", folds.length > 0],
    ["down", "Unavailable", lanes.some((lane) => lane.downtime.length > 0)],
    ["running", "Running", bars.some((bar) => bar.state === "running")],
    ["fixed", "Pinned", bars.some((bar) => bar.state === "pinned")],
    ["fixed", "Fixed", bars.some((bar) => bar.state === "fixed")],
    ["late", "Late order", jobs.some((job) => job.lateBy !== undefined)],
    ["moved", "Moved", bars.some((bar) => bar.was)],
    ["instant", "Takes no time", bars.some((bar) => bar.start === bar.end)],
    ["use", "Resource in use", loads.length > 0],
    ["capacity", "Capacity", loads.some((load) => load.capacity)],
    ["now", "Now", now !== undefined],
    ["bound", "No schedule ends sooner", lowerBound !== undefined],
    ["due", "Due date of the highlighted order", jobs.some((job) => job.due !== undefined)],
  ];
  /** @param {string} style @param {string} meaning */
  const key = (style, meaning) => html("li", "", html("i", `key ${style}`), meaning);
  part(root, ".legend", HTMLElement).append(
    ...schedule.families.map(([family, style]) => key(style, family)),
    ...marks.filter(([, , isUsed]) => isUsed).map(([style, meaning]) => key(style, meaning)),
  );
}
