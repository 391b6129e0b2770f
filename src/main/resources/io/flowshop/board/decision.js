import { html, svg } from "../report/html/dom.js";
import { cost } from "./changes.js";
import { button } from "./controls.js";
import { count, objectiveName, objectiveValue, plain } from "./words.js";

/** @typedef {import("./desk.js").Desk} Desk */

const WIDTH = 320;
const HEIGHT = 56;
/** A shorter search is over before anybody could stop it. */
const WATCHED_MS = 1000;
const OVERDUE_MS = 8000;
const DOING = { PLAN: "Planning", QUOTE: "Finding dates", ADVISE: "Trying what might help" };

/** The card above the details: a search with its Stop, a proposal to accept or discard, or else what is amiss with the plan. @param {Desk} desk @param {() => void} openNotes */
export function decisionCard(desk, openNotes) {
  const { search, proposal, inForce, failure } = desk.state;
  if (search) return searchCard(desk, search);
  const reasons = failure.slice(0, 3).map(({ message }) => html("p", "caution", plain(message)));
  const failed = reasons.length > 0 ? [html("h2", "", "That could not be planned"), ...reasons] : [];
  if (!proposal && failed.length > 0) return [...failed, button("discard", ["Close"], () => desk.post("dismiss"))];
  if (!proposal) {
    const alarms = inForce?.notices.filter(({ alarming }) => alarming).slice(0, 1) ?? [];
    return alarms.map(({ label, value }) =>
      button("alarm", [html("span", "", html("b", "", `${label}: `), plain(value))], openNotes, "alarm"),
    );
  }

  /** @param {string} label @param {boolean} isInForce */
  function side(label, isInForce) {
    const choice = button(label, [label], () => {
      desk.showsInForce = isInForce;
      desk.draw();
    });
    return Object.assign(choice, { ariaPressed: String(desk.showsInForce === isInForce) });
  }
  const sides = html("span", "sides", ...(inForce ? [side("In force", true), side("Proposed", false)] : []));
  const accept = button("accept", ["Accept"], () => desk.post("accept"), "primary");
  return [
    ...failed,
    html("header", "", html("h2", "", "Proposal"), sides),
    html(
      proposal.changes.length > 1 ? "ol" : "ul",
      "asked",
      ...proposal.changes.map((change) => html("li", "", change)),
    ),
    html("ul", "cost", ...cost(proposal, inForce).map(({ text, style }) => html("li", style, text))),
    html(
      "div",
      "buttons",
      button("discard", ["Discard"], () => desk.post("discard")),
      accept,
    ),
  ];
}

/** @param {Desk} desk @param {NonNullable<Desk["state"]["search"]>} search */
function searchCard(desk, { question, limitMs, elapsedMs, changes }) {
  const isWatched = limitMs > WATCHED_MS;
  const bar = html("i", "");
  bar.animate({ width: ["0%", "100%"] }, { duration: Math.max(1, limitMs), delay: -elapsedMs, fill: "both" });
  const cancel = button("cancel", ["Give up"], () => desk.post("take-back"), "link");
  const overdue = html(
    "p",
    "overdue",
    "This is taking longer than it should. If workers do the planning, check that one is running. ",
    cancel,
  );
  const shown = { visibility: "visible", height: "auto", marginTop: "8px" };
  overdue.animate([shown, shown], { duration: 1, delay: limitMs + OVERDUE_MS - elapsedMs, fill: "forwards" });
  const stop = isWatched ? [button("accept", ["Stop"], () => desk.post("stop"), "primary")] : [];
  return [
    html("header", "", html("h2", "", `${isWatched ? DOING[question] : "Repairing the plan"}…`), ...stop),
    html("ul", "asked", html("li", "", changes.at(-1) ?? "")),
    html("div", "meter", bar),
    overdue,
    ...(question === "PLAN" && isWatched ? trace(desk, limitMs) : []),
  ];
}

/**
 * The objective over the time of the last search; if that was nought all along, the next one that was not.
 * @param {Desk} desk @param {number} [limitMs] while it runs
 */
export function trace({ state, latest }, limitMs) {
  const rank = Math.max(0, state.trace[0]?.objectives.findIndex(({ value }) => value > 0) ?? 0);
  const points = state.trace.map(({ ms, late, objectives }) => ({ ms, late, ...objectives[rank] }));
  const [first, last] = [points[0], points.at(-1)];
  if (!latest || !last?.objective) return [];
  const values = points.map(({ value }) => value);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  /** @param {number} ms */
  const x = (ms) => 4 + (WIDTH - 8) * Math.min(1, ms / Math.max(1, limitMs ?? last.ms));
  /** @param {number} value */
  const y = (value) => (high === low ? HEIGHT / 2 : 6 + ((HEIGHT - 16) * (high - value)) / (high - low));
  const line = `M${x(first.ms)} ${y(first.value)}${points.map(({ ms, value }) => `H${x(ms)}V${y(value)}`).join("")}`;
  /** @param {number} value */
  const words = (value) => objectiveValue(last.objective, value, latest.schedule.clock);
  const since = first.value === last.value ? "" : `, from ${words(first.value)}`;
  const caption = [
    html("b", "", words(last.value)),
    `${since} · ${last.late ? count(last.late, "late order") : "no late order"}`,
  ];
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true" },
    svg("path", { class: "area", d: `${line}V${HEIGHT}H${x(first.ms)}Z` }),
    svg("path", { class: "line", d: line }),
    svg("circle", { cx: x(last.ms), cy: y(last.value), r: 3 }),
  );
  return [
    html(
      "figure",
      "trace",
      html("figcaption", "", html("small", "", objectiveName(last.objective)), ...caption),
      picture,
    ),
  ];
}
