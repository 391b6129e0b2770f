import { html } from "../report/html/dom.js";
import { count, roughly } from "./words.js";

/** @typedef {import("./state.js").Plan} Plan */

/** What a plan scores. A load has one setup. @param {Plan} plan */
export function scoreOf({ chart, schedule }) {
  const bars = chart.lanes.flatMap((lane) => lane.bars).filter((bar) => schedule.together(bar)[0] === bar);
  return {
    late: chart.jobs.filter((job) => job.lateBy).length,
    lateness: chart.jobs.reduce((sum, job) => sum + (job.lateBy ?? 0), 0),
    end: chart.end,
    setups: bars.filter((bar) => bar.setup > 0).length,
    setupTime: bars.reduce((sum, bar) => sum + bar.setup, 0),
  };
}

/** What to add to a time of the plan in force, for a proposal whose file has another start. @param {Plan} plan @param {Plan} inForce */
export function shiftOf({ chart: { clock: own } }, { chart: { clock: old } }) {
  return own && old ? (old.originMs - own.originMs) / own.unitMs : 0;
}

/** The figures above the chart; of a proposal, with how each differs from the plan in force. @param {Plan} plan @param {Plan | undefined} inForce */
export function figures(plan, inForce) {
  const { clock, data } = plan.schedule;
  const score = scoreOf(plan);
  const before = inForce && plan !== inForce && plan.isSequel ? scoreOf(inForce) : undefined;
  if (inForce && before) {
    before.end += shiftOf(plan, inForce);
    // Setups that have been done since are no saving.
    if (data.now !== Number(inForce.chart.now) + shiftOf(plan, inForce)) before.setupTime = score.setupTime;
  }
  /** @param {number} length */
  const length = (length) => roughly(clock, length);

  /** @param {string} label @param {string} value @param {string} note @param {keyof typeof score} [key] @param {(difference: number) => string} [words] */
  function figure(label, value, note, key, words = length) {
    const difference = before && key ? score[key] - before[key] : 0;
    const change = html("span", difference > 0 ? "worse" : "better");
    if (difference !== 0) change.append(`${difference > 0 ? "+" : "−"}${words(Math.abs(difference))}`);
    const isAlarming = key === "late" && score.late > 0;
    const parts = [html("dt", "", label), html("dd", "value", value), html("dd", "", change, difference ? "" : note)];
    return html("div", isAlarming ? "alarm" : "", ...parts);
  }

  const busiest = [...data.lanes.map(({ machine, busy }) => ({ name: machine, busy })), ...data.loads]
    .filter(({ busy }) => busy)
    .sort((a, b) => Number(b.busy) - Number(a.busy))
    .at(0);
  const worst = data.jobs.reduce((most, job) => Math.max(most, job.lateBy ?? 0), 0);
  const hasDues = data.jobs.some((job) => job.due !== undefined);
  return [
    figure(
      "Late orders",
      score.late ? score.late.toLocaleString("en-US") : "None",
      `of ${count(data.jobs.length, "open order")}`,
      "late",
      String,
    ),
    figure(
      "Lateness",
      worst ? length(score.lateness) : "None",
      worst ? `the worst is ${length(worst)}` : hasDues ? "every due date is met" : "no order has a due date",
      "lateness",
    ),
    figure("Last order ends", clock.time(score.end), `in ${length(Math.max(0, score.end - (data.now ?? 0)))}`, "end"),
    figure(
      "Setups",
      score.setups ? length(score.setupTime) : "None",
      score.setups ? `in ${count(score.setups, "setup")}` : "",
      "setupTime",
    ),
    ...(busiest
      ? [figure("Busiest", busiest.name, `${Math.round(100 * Number(busiest.busy))}% of its open time`)]
      : []),
  ];
}
