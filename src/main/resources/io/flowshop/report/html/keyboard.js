import { describeVisit, showDetails } from "./details.js";
import { barAt } from "./lane.js";

/** The arrow keys walk from one operation to the next, showing each one's details. @param {import("./chart.js").Chart} chart */
export function followKeyboard(chart) {
  const { board, view, tip } = chart;

  /** @param {number} lane @param {import("./schedule.js").Bar | undefined} bar */
  function focus(lane, bar) {
    if (!bar) return;
    const { schedule, rows } = chart;
    chart.focused = { lane, bar };
    view.reveal(bar.start, bar.end);
    chart.redraw();
    rows.laneRows[lane].plot.scrollIntoView({ block: "nearest" });
    const { left, bottom } = rows.laneRows[lane].plot.getBoundingClientRect();
    showDetails(tip, describeVisit(schedule, chart.focused), left + view.x(bar.start), bottom - 12);
  }

  /** Moves along the machine, by at most as many operations as it has. @param {number} steps */
  function along(steps) {
    if (!chart.focused) return across(1);
    const { lane, bar } = chart.focused;
    const { bars } = chart.schedule.data.lanes[lane];
    focus(lane, bars[Math.max(0, Math.min(bars.length - 1, bars.indexOf(bar) + steps))]);
  }

  /** Moves to the next machine that has work, staying near the same time. @param {number} direction */
  function across(direction) {
    const { lanes, end } = chart.schedule.data;
    const { lane: from, bar } = chart.focused ?? { lane: -direction };
    let lane = Math.max(-1, from) + direction;
    while (lanes[lane]?.bars.length === 0) lane += direction;
    if (lanes[lane]) focus(lane, barAt(lanes[lane], bar ? (bar.start + bar.end) / 2 : view.from, end));
  }

  function leave() {
    chart.redraw();
    showDetails(tip, undefined);
  }

  /** @param {number} factor */
  function zoom(factor) {
    view.zoom(factor, chart.focused?.bar.start);
    showDetails(tip, undefined);
  }

  /** @type {Record<string, () => void>} */
  const actions = {
    ArrowLeft: () => along(-1),
    ArrowRight: () => along(1),
    Home: () => along(-Infinity),
    End: () => along(Infinity),
    ArrowUp: () => across(-1),
    ArrowDown: () => across(1),
    Enter: () => chart.select(chart.focused?.bar.job),
    Escape: () => {
      chart.select(undefined);
      leave();
    },
    "+": () => zoom(2),
    "=": () => zoom(2),
    "-": () => zoom(1 / 2),
    0: () => zoom(0),
  };
  board.addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key))
      return;
    event.preventDefault();
    actions[event.key]();
  });
  board.addEventListener("focus", () => board.matches(":focus-visible") && along(0));
  board.addEventListener("blur", leave);
}
