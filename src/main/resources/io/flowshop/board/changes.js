import { html } from "../report/html/dom.js";
import { button, table } from "./controls.js";
import { scoreOf, shiftOf } from "./figures.js";
import { notesPanel, noticeOf, remarkOf } from "./notes.js";
import { review } from "./review.js";
import { count, roughly } from "./words.js";

/** @typedef {import("./state.js").Plan} Plan */

const MOST_ROWS = 100;
const MOST_NOTES = 3;
/** @type {Record<string, string>} */
const LIMITS = { PIN: "the pin", DEADLINE: "the deadline", MAX_WAIT: "a longest wait" };

/** How a proposal differs from the plan in force. @param {Plan} proposal @param {Plan} inForce */
function differences(proposal, inForce) {
  /** @param {Plan} plan */
  const ends = ({ chart, schedule }) =>
    new Map(
      chart.jobs.map((job, index) => [
        job.id,
        { job, end: Math.max(...schedule.routes[index].map(({ bar }) => bar.end)) },
      ]),
    );
  const [before, after] = [ends(inForce), ends(proposal)];
  const shift = shiftOf(proposal, inForce);
  const orders = [...after].map(([id, { job, end }]) => {
    const old = before.get(id);
    const [lateBy, wasLateBy] = [job.lateBy ?? 0, old?.job.lateBy ?? 0];
    return {
      id,
      end,
      by: old ? end - old.end - shift : 0,
      isLate: lateBy > 0,
      wasLate: wasLateBy > 0,
      worse: lateBy - wasLateBy,
    };
  });
  const known = new Set(proposal.orders);
  return {
    added: [...after.values()].filter(({ job }) => !before.has(job.id)),
    gone: [...before.keys()].filter((id) => !known.has(id)),
    mended: lostDowntime(proposal, inForce),
    // An order that is done or cancelled is no gain.
    lateness: orders.reduce((sum, { worse }) => sum + worse, 0),
    moved: proposal.schedule.routes.flat().filter(({ bar }) => bar.was),
    later: orders.filter(({ by }) => by > 0).sort((a, b) => Number(b.isLate) - Number(a.isLate) || b.by - a.by),
    earlier: orders.filter(({ by }) => by < 0).sort((a, b) => a.by - b.by),
    newlyLate: orders.filter(({ isLate, wasLate }) => isLate && !wasLate).length,
  };
}

/** Breakdowns and maintenance that lie ahead in the plan in force, and not in the proposal. @param {Plan} proposal @param {Plan} inForce */
function lostDowntime(proposal, inForce) {
  const { lanes, tools, now = 0, end: horizon } = proposal.chart;
  const shift = shiftOf(proposal, inForce);
  return [...inForce.chart.lanes, ...inForce.chart.tools].flatMap(({ machine, downtime }) => {
    const kept = [...lanes, ...tools].find((lane) => lane.machine === machine)?.downtime ?? [];
    return downtime
      .map(({ start, end }) => ({ machine, start: Math.max(now, start + shift), end: Math.min(horizon, end + shift) }))
      .filter(({ start, end }) => start < end && !kept.some((span) => span.start <= start && start < span.end));
  });
}

/** @param {Plan} proposal @param {Plan | undefined} inForce */
function breachText({ breaches }, inForce) {
  const fresh = breaches.filter(
    ({ kind, job, step }) =>
      !inForce?.breaches.some((old) => old.kind === kind && old.job === job && old.step === step),
  );
  if (fresh.length === 0) return breaches.length > 1 ? `${breaches.length} breaches remain` : "A breach remains";
  const more = fresh.length > 1 ? `, and ${count(fresh.length - 1, "more limit")}` : "";
  return `It breaks ${LIMITS[fresh[0].kind] ?? "a limit"} of ${fresh[0].job}${more}`;
}

/**
 * What a proposal costs, in a few short lines.
 * @param {Plan} proposal @param {Plan | undefined} inForce @returns {{text: string, style: string}[]}
 */
export function cost(proposal, inForce) {
  /** @param {unknown} isSaid @param {string} text */
  const line = (isSaid, text, style = "") => (isSaid ? [{ text, style }] : []);
  const breach = line(proposal.breaches.length, breachText(proposal, inForce), "worse");
  const score = scoreOf(proposal);
  if (!inForce || !proposal.isSequel)
    return [...breach, ...line(true, `A new plan, with ${count(score.late, "late order")}`)];
  const { moved, later, earlier, newlyLate, lateness, gone, mended } = differences(proposal, inForce);
  const ends = later.length > 0 ? `${count(later.length, "order", "end")} later` : "No order ends later";
  const by = roughly(proposal.schedule.clock, Math.abs(lateness));
  return [
    ...breach,
    ...line(newlyLate, `${count(newlyLate, "order", "become")} late`, "worse"),
    ...line(gone.length, `${count(gone.length, "open order", "leave")} the plan`),
    ...line(mended.length, `No longer down: ${[...new Set(mended.map(({ machine }) => machine))].join(", ")}`),
    ...line(lateness, `Lateness ${lateness > 0 ? "grows" : "falls"} by ${by}`, lateness > 0 ? "" : "better"),
    ...line(true, earlier.length > 0 ? `${ends}, ${earlier.length.toLocaleString("en-US")} earlier` : ends),
    ...line(
      true,
      moved.length > 0
        ? `${count(moved.length, "operation", "change")} machine or turn`
        : "No operation changes machine or turn",
    ),
  ];
}

/** The same in full. @param {import("./desk.js").Desk} desk @param {Plan} proposal @param {Plan} inForce */
export function changesPanel(desk, proposal, inForce) {
  const notices = proposal.notices.filter(
    ({ label, value }) => label === "Breach" || !inForce.notices.some((old) => old.value === value),
  );
  if (!proposal.isSequel) {
    return [
      html("p", "empty", "This plan comes from another file. If you accept it, Undo brings back the old one."),
      ...notesPanel(desk, proposal),
    ];
  }
  const { clock, data } = proposal.schedule;
  const { added, gone, mended, moved, later, earlier } = differences(proposal, inForce);
  /** @param {string} id @param {string} list */
  const link = (id, list) => button(`${list} ${id}`, [id], () => desk.goTo(id), "link");
  /** @param {(typeof later)[number]} order */
  const orderRow = ({ id, end, by, isLate, wasLate }) => [
    link(id, "ends"),
    html(
      "span",
      "",
      clock.time(end),
      html(
        "small",
        isLate ? "is-late" : "",
        isLate ? (wasLate ? "still late" : "becomes late") : wasLate ? "now on time" : "",
      ),
    ),
    html("span", by < 0 ? "better" : isLate ? "worse" : "", `${by > 0 ? "+" : "−"}${roughly(clock, Math.abs(by))}`),
  ];
  /** @param {import("../report/html/schedule.js").Visit} visit */
  const movedRow = ({ lane, bar }) => [
    html(
      "span",
      "",
      link(data.jobs[bar.job].id, `moves ${bar.step}`),
      html("small", "", bar.step === undefined ? "" : `step ${bar.step}`),
    ),
    html("span", "", bar.was?.machine ?? "", html("small", "", clock.time(bar.was?.start ?? 0))),
    html("span", "", data.lanes[lane].machine, html("small", "", clock.time(bar.start))),
  ];
  const parts = [
    ...(desk.state.upload?.isProposed ? [fileNote(desk, desk.state.upload)] : []),
    ...notices.map(noticeOf),
    ...proposal.notes
      .filter(({ message }) => !inForce.notes.some((old) => old.message === message))
      .slice(0, MOST_NOTES)
      .map(remarkOf),
    ...section("New", ["Order", "Ends"], added, ({ job, end }) => [link(job.id, "new"), clock.time(end)]),
    ...section("Leave the plan", ["Order", ""], gone, (id) => [id, ""]),
    ...section("No longer down", ["Machine", "When"], mended, ({ machine, start, end }) => [
      machine,
      clock.span(start, end),
    ]),
    ...section("End later", ["Order", "Ends", "By"], later, orderRow),
    ...section("Move", ["Order", "From", "To"], moved, movedRow),
    ...section("End earlier", ["Order", "Ends", "By"], earlier, orderRow),
  ];
  return parts.length > 0 ? parts : [html("p", "empty", "Every other order keeps its machines, its turn and its end.")];
}

/** @param {import("./desk.js").Desk} desk @param {NonNullable<import("./state.js").State["upload"]>} upload */
function fileNote(desk, { choices }) {
  const words = choices.afresh
    ? "It starts over, without the progress and pins that were entered here. "
    : "The file's orders and sheets take the place of the board's. Progress and pins are kept. ";
  return html(
    "p",
    "assumed",
    words,
    button("review", ["Read it another way"], () => review(desk), "link"),
  );
}

/**
 * @template T
 * @param {string} title @param {string[]} titles @param {T[]} items @param {(item: T) => (Node | string)[]} row
 */
function section(title, titles, items, row) {
  if (items.length === 0) return [];
  const rest =
    items.length > MOST_ROWS
      ? [html("p", "empty", `And ${(items.length - MOST_ROWS).toLocaleString("en-US")} more.`)]
      : [];
  const heading = html("h3", "", title, html("span", "count", items.length.toLocaleString("en-US")));
  return [heading, table(titles, items.slice(0, MOST_ROWS).map(row)), ...rest];
}
