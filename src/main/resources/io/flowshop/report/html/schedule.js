import { Clock } from "./clock.js";

/**
 * What ChartData.java writes.
 * @typedef {import("./search.js").Step} Step
 * @typedef {{start: number, end: number}} Span
 * @typedef {{id: string, step?: number, start?: number, end: number}} Finished
 * @typedef {{stage: string, machine: string, busy?: number, closed: number, downtime: Span[], bars: Bar[], done: Finished[]}} Lane
 * @typedef {{name: string, ceiling: number, busy?: number, use: Step[], capacity?: Step[]}} Load
 *
 * @typedef {object} Bar
 * @property {number} job an index into the jobs
 * @property {number} start
 * @property {number} run when the setup is over and the run starts
 * @property {number} end
 * @property {number} setup
 * @property {number} duration
 * @property {Span[]} [pauses]
 * @property {number} [step]
 * @property {string} [family]
 * @property {number} [wait] how long the job must rest afterwards
 * @property {string} [holds]
 * @property {string} [crew] what the setup holds, where that differs
 * @property {"done" | "running" | "interrupted" | "pinned" | "fixed"} [state] missing for ordinary work
 * @property {{machine: string, start: number}} [was] where the plan in force had it, if it moved
 *
 * @typedef {object} Job
 * @property {string} id
 * @property {string} label the id in short
 * @property {[string, string][]} [labels]
 * @property {string} [after]
 * @property {number} [release]
 * @property {number} [due]
 * @property {number} [deadline]
 * @property {number} [lateBy]
 * @property {string} [why]
 *
 * @typedef {object} ChartData
 * @property {number} start
 * @property {number} end
 * @property {Span[]} folds
 * @property {number} foldedLength
 * @property {string} asOf when the plan begins, in words
 * @property {number} [now]
 * @property {number} [lowerBound]
 * @property {string} unit
 * @property {{kind: string, name: string}} [bottleneck]
 * @property {import("./clock.js").ClockData} [clock]
 * @property {Span[][]} closedTimes which lanes share, by index
 * @property {Lane[]} lanes
 * @property {Load[]} loads
 * @property {Job[]} jobs
 *
 * @typedef {{lane: number, bar: Bar}} Visit An operation, with the index of its lane.
 */

const COLOURS = 8;
/** Families are often paints or inks, and are then drawn in their own colour. Each has the numbered colour that is like it. */
const PAINTS = new Map(
  Object.entries({
    white: -1,
    grey: -1,
    gray: -1,
    black: -1,
    blue: 0,
    yellow: 1,
    green: 2,
    red: 5,
    orange: 5,
    gold: 7,
  }),
);
/** With more jobs than this, a colour for each is only noise. */
const MOST_COLOURED_JOBS = 200;

/** A chart's data, with what is looked up in it. */
export class Schedule {
  /** @type {Map<string, string>} */
  #familyStyles;

  /** @param {ChartData} data */
  constructor(data) {
    this.data = data;
    this.clock = new Clock(data.unit, data.clock);
    /** @type {Visit[][]} */
    this.routes = data.jobs.map(() => []);
    data.lanes.forEach(({ bars }, lane) => bars.forEach((bar) => this.routes[bar.job].push({ lane, bar })));
    this.routes.forEach((route) => route.sort((a, b) => (a.bar.step ?? 0) - (b.bar.step ?? 0)));

    const families = [...new Set(data.lanes.flatMap((lane) => lane.bars.flatMap((bar) => bar.family ?? [])))].sort();
    const taken = new Set(families.map((family) => PAINTS.get(family.toLowerCase())));
    const spare = [...Array(COLOURS).keys()].filter((colour) => !taken.has(colour));
    let others = 0;
    /** @param {string} name */
    const colourOf = (name) => (PAINTS.has(name) ? name : spare[others++ % spare.length]);
    this.#familyStyles = new Map(families.map((family) => [family, `colour-${colourOf(family.toLowerCase())}`]));
  }

  /** The style of each product family; none if there are too many to tell apart. */
  get families() {
    return this.#familyStyles.size <= COLOURS ? [...this.#familyStyles] : [];
  }

  /** @param {Bar} bar */
  styleOf({ job, family }) {
    if (this.#familyStyles.size === 0)
      return `colour-${this.data.jobs.length > MOST_COLOURED_JOBS ? 0 : job % COLOURS}`;
    return (family !== undefined && this.#familyStyles.get(family)) || "colour-none";
  }

  /** @param {Lane} lane */
  closedTime(lane) {
    return this.data.closedTimes[lane.closed];
  }

  /** The indexes of the jobs whose id or labels hold some text, an exact match first. @param {string} text */
  find(text) {
    const wanted = text.trim().toLowerCase();
    if (wanted === "") return [];
    const jobs = this.data.jobs;
    /** @param {number} job */
    const rank = (job) => (jobs[job].id === text ? 0 : jobs[job].id.length);
    /** @param {Job} job */
    const texts = ({ id, labels = [] }) => [id, ...labels.map(([, label]) => label)];
    return [...jobs.keys()]
      .filter((job) => texts(jobs[job]).some((known) => known.toLowerCase().includes(wanted)))
      .sort((a, b) => rank(a) - rank(b));
  }

  /** @param {string} kind @param {string} name */
  isBottleneck(kind, name) {
    return this.data.bottleneck?.kind === kind && this.data.bottleneck.name === name;
  }
}
