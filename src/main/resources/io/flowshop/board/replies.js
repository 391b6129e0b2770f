import { html } from "../report/html/dom.js";
import { button } from "./controls.js";
import { promise } from "./edits.js";
import { count, objectiveName, objectiveValue, roughly } from "./words.js";

/**
 * @typedef {import("./desk.js").Desk} Desk
 * @typedef {import("./state.js").Plan} Plan
 * @typedef {NonNullable<import("./state.js").State["reply"]>} Reply
 */

const MOST_HARMED = 8;
const KINDS = {
  GAPS: ["In the gaps", "No planned work moves."],
  HARMLESS: ["Without harm", "Work may move, but no order becomes late or later."],
  FIRST: ["At the earliest", "It goes ahead of all but pins and deadlines."],
};

/** The answer to the planner's last question. @param {Desk} desk @param {Plan} plan @param {Reply} reply */
export function replyPanel(desk, plan, reply) {
  const isQuote = reply.asked.kind === "quote";
  const title = isQuote ? `When ${reply.asked.job} could be ready` : "What would help";
  const header = html(
    "header",
    "",
    html("h2", "", title),
    button("close", ["Close"], () => desk.post("dismiss")),
  );
  return [header, ...(isQuote ? dates(desk, plan, reply) : advice(plan, reply))];
}

/** A date that is no earlier than a gentler one is not offered. @param {Desk} desk @param {Plan} plan @param {Reply} reply */
function dates(desk, { schedule }, { asked, quotes }) {
  const { clock } = schedule;
  const offered = quotes.filter(({ end }, index) => index === 0 || end < quotes[index - 1].end);
  const cards = offered.map((date) => {
    const [name, meaning] = KINDS[date.kind];
    const worst = [...date.harmed].sort((a, b) => b.by - a.by).slice(0, MOST_HARMED);
    const harm = [
      html("p", "is-late", `${count(date.harmed.length, "order")} would be late, or later:`),
      ...worst.map(({ job, by }) => html("p", "harm", job, html("span", "", `+${roughly(clock, by)}`))),
    ];
    const take = button(date.kind, ["Promise"], () => promise(desk, schedule, asked, date));
    take.ariaLabel = `Promise ${clock.time(date.end)}`;
    const heading = html("div", "", html("small", "", name), html("b", "", clock.time(date.end)));
    return html("li", "", heading, take, html("p", "", meaning), ...(worst.length > 0 ? harm : []));
  });
  const note = offered.length === 1 ? "Moving other work found no earlier date. " : "";
  return [
    html("ol", "cards", ...cards),
    html("p", "empty", `${note}A promise adds the order, with that date as its due date and deadline.`),
  ];
}

/** @param {Plan} plan @param {Reply} reply */
function advice({ objective, chart, schedule: { clock } }, { advice, isCutShort }) {
  if (advice.length === 0) {
    const isOnTime = ["TOTAL_TARDINESS", "LATE_JOBS"].includes(objective) && !chart.jobs.some((job) => job.lateBy);
    const none = isCutShort
      ? "It was stopped before it found anything."
      : "It found no single change of people, machines, shifts or changeovers that helps.";
    return [html("p", "empty", isOnTime ? "No order is late, so there is nothing to save." : none)];
  }
  const cards = advice.map(({ description, saves, lateJobs, makespan }) =>
    html(
      "li",
      "",
      html("strong", "", description),
      html("span", "chip fine", `−${objectiveValue(objective, saves, clock)}`),
      html(
        "p",
        "",
        `${lateJobs ? count(lateJobs, "order") : "No order"} late, and the last ends ${clock.time(makespan)}.`,
      ),
    ),
  );
  const note = `Savings in ${objectiveName(objective).toLowerCase()}, each on its own. They are estimates, and do not add up.`;
  return [html("ol", "cards", ...cards), html("p", "empty", note)];
}
