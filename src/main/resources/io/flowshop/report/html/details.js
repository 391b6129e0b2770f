import { html } from "./dom.js";
import { levelAt } from "./search.js";

/**
 * @typedef {import("./schedule.js").Schedule} Schedule
 * @typedef {{title: string, facts: [string, string | false | undefined][]}} Details A fact without a value is left out.
 */

const MOST_PAUSES = 4;

/** @param {Schedule} schedule @param {import("./schedule.js").Visit} visit @returns {Details} */
export function describeVisit(schedule, { lane, bar }) {
  const { data, clock } = schedule;
  const together = schedule.together(bar).map((each) => data.jobs[each.job].id);
  const job = data.jobs[bar.job];
  const pauses = (bar.pauses ?? []).map(({ start, end }) => clock.span(start, end));
  const morePauses = pauses.length > MOST_PAUSES ? `\nand ${pauses.length - MOST_PAUSES} more` : "";
  return {
    title: bar.step === undefined ? job.id : `${job.id}, step ${bar.step}`,
    facts: [
      ...(job.labels ?? []),
      ["Machine", `${data.lanes[lane].machine} (${data.lanes[lane].stage})`],
      ["When", clock.span(bar.start, bar.end)],
      ["Variant", bar.variant],
      ["Load", bar.batch && `${fullness(bar.batch)}\n${together.join(", ")}`],
      ["Moved from", bar.was && `${bar.was.machine}, ${clock.time(bar.was.start)}`],
      ["Setup", bar.setup > 0 && clock.length(bar.setup) + (bar.crew ? `, with ${bar.crew}` : "")],
      ["Runs for", clock.length(bar.duration)],
      ["Pauses", pauses.slice(0, MOST_PAUSES).join("\n") + morePauses],
      ["Moves on", bar.portions !== undefined && `in ${bar.portions} portions`],
      ["Frees the machine", bar.leaves !== undefined && clock.time(bar.leaves)],
      ["Then rests", bar.wait !== undefined && clock.length(bar.wait)],
      ["Holds", bar.holds],
      ["State", bar.state === "fixed" ? "fixed, and must not move" : bar.state],
      ["Family", bar.family],
      ["Comes after", job.after],
      ["Released", job.release !== undefined && clock.time(job.release)],
      ["Due", job.due !== undefined && clock.time(job.due)],
      ["Deadline", job.deadline !== undefined && clock.time(job.deadline)],
      ["Late by", job.lateBy !== undefined && clock.length(job.lateBy)],
    ],
  };
}

/** @param {{size: number, capacity: number}} batch */
function fullness({ size, capacity }) {
  return `${Math.round((100 * size) / capacity)}% full: ${size.toLocaleString("en-US")} of ${capacity.toLocaleString("en-US")}`;
}

/** @param {Schedule} schedule @param {import("./schedule.js").Lane} lane @param {number} time @returns {Details | undefined} */
export function describeDowntime(schedule, lane, time) {
  /** @param {import("./schedule.js").Span[]} spans */
  const describe = (spans) => {
    const span = spans.find(({ start, end }) => start <= time && time < end);
    return span && schedule.clock.span(span.start, span.end);
  };
  const held = lane.held.find(({ start, end }) => start <= time && time < end);
  /** @type {Details["facts"]} */
  const facts = [
    ["Held by", held && `${schedule.data.jobs[held.job].id}, ${describe([held])}`],
    ["Unavailable", describe(lane.downtime)],
    ["Closed", describe(schedule.closedTime(lane))],
  ];
  return facts.some(([, value]) => value) ? { title: lane.machine, facts } : undefined;
}

/** @param {Schedule} schedule @param {import("./schedule.js").Load} load @param {number} time @returns {Details} */
export function describeLoad({ clock }, { name, use, capacity }, time) {
  const inUse = levelAt(use, time);
  return {
    title: name,
    facts: [
      ["At", clock.time(Math.floor(time))],
      ["In use", capacity ? `${inUse} of ${levelAt(capacity, time)}` : String(inUse)],
    ],
  };
}

const TIP_GAP = 14;

/**
 * Shows details beside a point of the window, or hides them if there are none.
 * @param {HTMLElement} tip @param {Details | undefined} details @param {number} x @param {number} y
 */
export function showDetails(tip, details, x = 0, y = 0) {
  tip.hidden = !details;
  if (!details) return;
  const facts = details.facts.flatMap(([name, value]) => (value ? [html("dt", "", name), html("dd", "", value)] : []));
  tip.replaceChildren(html("strong", "", details.title), html("dl", "", ...facts));
  const { clientWidth, clientHeight } = document.documentElement;
  const { width, height } = tip.getBoundingClientRect();
  tip.style.left = `${Math.max(0, x + TIP_GAP + width > clientWidth ? x - TIP_GAP - width : x + TIP_GAP)}px`;
  tip.style.top = `${Math.max(0, y + TIP_GAP + height > clientHeight ? y - TIP_GAP - height : y + TIP_GAP)}px`;
}
