import { html } from "../report/html/dom.js";
import { describeLink } from "../report/html/route.js";
import { button, table } from "./controls.js";
import { cancelOrder, changeOrder, move, priorityOf, unpin } from "./edits.js";
import { reportProgress } from "./floor.js";
import { roughly } from "./words.js";

/**
 * @typedef {import("./desk.js").Desk} Desk
 * @typedef {import("./state.js").Plan} Plan
 */

/**
 * The orders that pass a filter, the latest first and then as they end.
 * @param {Desk} desk @param {Plan} plan @param {{text: string, isLateOnly: boolean, most: number, showMore: () => void}} filter
 */
export function orderList(desk, { schedule }, { text, isLateOnly, most, showMore }) {
  const { clock, data, routes } = schedule;
  const orders = (text.trim() ? schedule.find(text) : [...data.jobs.keys()])
    .map((index) => ({ ...data.jobs[index], end: Math.max(...routes[index].map(({ bar }) => bar.end)) }))
    .filter(({ lateBy }) => lateBy || !isLateOnly)
    .sort((a, b) => (b.lateBy ?? 0) - (a.lateBy ?? 0) || a.end - b.end);
  if (orders.length === 0) {
    return [
      html(
        "p",
        "empty",
        text.trim() ? "No order passes the filter." : isLateOnly ? "No order is late." : "No order is open.",
      ),
    ];
  }
  const rows = orders.slice(0, most).map(({ id, labels = [], end, due, lateBy }) => [
    html(
      "span",
      "",
      button(`order ${id}`, [id], () => desk.goTo(id), "link"),
      html(
        "small",
        "",
        labels
          .slice(0, 3)
          .map(([, label]) => label)
          .join(" · "),
      ),
    ),
    html("span", "", clock.time(end), html("small", "", due === undefined ? "" : `due ${clock.time(due)}`)),
    lateBy ? html("span", "chip late", roughly(clock, lateBy)) : "",
  ]);
  const more = `Show more of ${orders.length.toLocaleString("en-US")}`;
  return [
    table(["Order", "Ends", "Late by"], rows, "orders"),
    ...(orders.length > most ? [button("more", [more], showMore, "more")] : []),
  ];
}

/** One order: whether and why it is late, its steps, and what can be done to each. @param {Desk} desk @param {Plan} plan @param {number} index */
export function orderPanel(desk, plan, index) {
  const { schedule } = plan;
  const { clock, data } = schedule;
  const job = data.jobs[index];
  const route = schedule.routes[index];
  /** @param {string} key @param {string} label @param {() => unknown} run */
  const action = (key, label, run) => (desk.canEdit ? [button(key, [label], run)] : []);

  /** @type {[string, string | false | undefined][]} */
  const facts = [
    ["Ends", clock.time(Math.max(...route.map(({ bar }) => bar.end)))],
    ["Due", job.due !== undefined && clock.time(job.due)],
    ["Deadline", job.deadline !== undefined && clock.time(job.deadline)],
    ["Priority", priorityOf(plan, job)],
    ["Comes after", job.after],
    ...(job.labels ?? []),
  ];
  const steps = route.map(({ lane, bar }, at) => {
    const link = at > 0 ? describeLink(clock, route[at - 1].bar, bar) : "";
    const key = `step ${bar.step ?? data.lanes[lane].stage}`;
    const name = `${bar.step === undefined ? "" : `${bar.step} · `}${data.lanes[lane].machine}`;
    const actions = [
      ...(bar.state === "running" ? [] : action(`${key} move`, "Move", () => move(desk, schedule, bar))),
      ...(bar.state === "pinned" ? action(`${key} unpin`, "Unpin", () => unpin(desk, schedule, bar)) : []),
      ...action(`${key} report`, "Report", () => reportProgress(desk, plan, bar)),
    ];
    actions.forEach((each) => (each.ariaLabel = `${each.textContent} ${key}`));
    const state = bar.state ? [html("span", `chip ${bar.state}`, bar.state)] : [];
    const what = html("div", "", html("b", "", name), ...state, html("small", "", clock.span(bar.start, bar.end)));
    const parts = [...(link ? [html("small", "gap", link)] : []), what, html("div", "buttons", ...actions)];
    return html("li", bar === desk.chart?.focused?.bar ? "is-current" : "", ...parts);
  });
  const verdict = job.lateBy
    ? html("span", "chip late", `${roughly(clock, job.lateBy)} late`)
    : job.due === undefined
      ? ""
      : html("span", "chip fine", "on time");
  return [
    button("back", ["← Back"], () => desk.chart?.select(undefined), "link back"),
    html("header", "", html("h2", "", job.id), verdict),
    ...(job.lateBy && job.why ? [html("p", "caution", html("b", "", "Why it is late"), job.why)] : []),
    html(
      "dl",
      "facts",
      ...facts.flatMap(([name, value]) => (value ? [html("dt", "", name), html("dd", "", value)] : [])),
    ),
    html(
      "div",
      "buttons",
      ...action("change", "Change order", () => changeOrder(desk, plan, job)),
      ...action("cancel", "Cancel order", () => cancelOrder(desk, job)),
    ),
    html("h3", "", "Steps"),
    html("ol", "route-steps", ...steps),
  ];
}
