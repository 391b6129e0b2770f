/** @typedef {import("../report/html/clock.js").Clock} Clock */

/** @type {Record<string, string>} */
const OBJECTIVES = {
  MAKESPAN: "Time to the last end",
  TOTAL_TARDINESS: "Lateness, weighted by priority",
  LATE_JOBS: "Late orders, weighted by priority",
  FLOW_TIME: "Time in the plant",
  SETUP_TIME: "Setup time",
  HOLDING_TIME: "Time in the plant and in stock",
};

/** @param {string} objective */
export function objectiveName(objective) {
  return OBJECTIVES[objective] ?? "Objective";
}

/** @param {string} objective @param {number} value @param {Clock} clock */
export function objectiveValue(objective, value, clock) {
  return objective === "LATE_JOBS" ? value.toLocaleString("en-US") : roughly(clock, value);
}

/** A length in its two largest units. @param {Clock} clock @param {number} length */
export function roughly(clock, length) {
  return clock.length(length).split(" ").slice(0, 4).join(" ");
}

/** For example, 1 order or 3 orders; with a verb, 1 order ends or 3 orders end. @param {number} number @param {string} noun */
export function count(number, noun, verb = "") {
  const words = number === 1 ? `${noun} ${verb && `${verb}s`}` : `${noun}s ${verb}`;
  return `${number.toLocaleString("en-US")} ${words}`.trim();
}

/** A message in the planner's words, without its advice for the command line, whose options the page has as fields. @param {string} message */
export function plain(message) {
  const option = /(^| )--[a-z]+|'flowshop /;
  const sentences = message
    .replace(/,? (or|as in) [^.,]*( --[a-z]|'flowshop ).*?(?=\.( |$))/g, "")
    .split(/(?<=\.) (?=[A-Z-])/);
  return sentences
    .filter(
      (sentence, index) => (index === 0 || !option.test(sentence)) && !/^The (next )?request .*valid.$/.test(sentence),
    )
    .join(" ")
    .replace(/(^|\. )Job '/g, "$1Order '");
}

/** The parts of a place such as plant.xlsx, sheet 'Orders', row 3, column D (Quantity). @param {string} path */
export function placeOf(path) {
  return {
    sheet: /, sheet '(.*?)'(?=, |$)/.exec(path)?.[1] ?? "",
    row: /, rows? (.*?)(?=, column |$)/.exec(path)?.[1] ?? "",
    column: /, column (.*)$/.exec(path)?.[1] ?? "",
  };
}

/** The same in a few words; empty if it is no place in a file. @param {string} path */
export function placeInWords(path) {
  const parts = Object.entries(placeOf(path)).filter(([, value]) => value);
  return parts.map(([name, value]) => `${name} ${value}`).join(", ");
}

/** @param {import("../report/html/schedule.js").Schedule} schedule @param {import("../report/html/schedule.js").Bar} bar */
export function operationName(schedule, bar) {
  const ids = schedule.together(bar).map(({ job }) => schedule.data.jobs[job].id);
  if (ids.length > 1) return `the load of ${ids.join(", ")}`;
  return bar.step === undefined ? ids[0] : `${ids[0]}, step ${bar.step}`;
}
