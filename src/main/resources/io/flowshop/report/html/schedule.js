import { Clock } from "./clock.js";

/**
 * What ChartData.java writes.
 * @typedef {import("./search.js").Step} Step
 * @typedef {{start: number, end: number}} Span
 * @typedef {Span & {job: number, setup: number, fixed?: boolean, holds?: string[]}} Bar
 * @typedef {{stage: string, machine: string, busy: number, downtime: Span[], bars: Bar[]}} Lane
 * @typedef {{name: string, ceiling: number, busy?: number, use: Step[], capacity?: Step[]}} Load
 * @typedef {{id: string, label: string, family?: string, release?: number, due?: number, lateBy?: number}} Job
 * @typedef {object} ChartData
 * @property {number} makespan
 * @property {number} lowerBound
 * @property {string} unit
 * @property {{kind: string, name: string}} [bottleneck]
 * @property {import("./clock.js").ClockData} [clock]
 * @property {Lane[]} lanes
 * @property {Load[]} loads
 * @property {Job[]} jobs
 *
 * @typedef {{lane: number, bar: Bar}} Visit An operation, with the index of its lane.
 */

const COLOURS = 8;
/** With more jobs than this, a colour for each is only noise. */
const MOST_COLOURED_JOBS = 200;

/** A chart's data, with what is looked up in it. */
export class Schedule {
  /** @type {Map<string, string>} The style of each product family; empty if there are too many to tell apart. */
  families = new Map();

  /** @param {ChartData} data */
  constructor(data) {
    this.data = data;
    this.clock = new Clock(data.unit, data.clock);
    /** @type {Visit[][]} */
    this.routes = data.jobs.map(() => []);
    data.lanes.forEach(({ bars }, lane) => bars.forEach((bar) => this.routes[bar.job].push({ lane, bar })));

    const families = [...new Set(data.jobs.flatMap((job) => job.family ?? []))].sort();
    if (families.length <= COLOURS) families.forEach((family, index) => this.families.set(family, `colour-${index}`));
    const familyIndexes = new Map(families.map((family, index) => [family, index]));
    this.styles = data.jobs.map((job, index) => {
      if (families.length === 0) return `colour-${data.jobs.length > MOST_COLOURED_JOBS ? 0 : index % COLOURS}`;
      return job.family === undefined ? "colour-none" : `colour-${(familyIndexes.get(job.family) ?? 0) % COLOURS}`;
    });
  }

  /** The indexes of the jobs whose id holds some text, an exact match first. @param {string} text */
  find(text) {
    const wanted = text.trim().toLowerCase();
    if (wanted === "") return [];
    const jobs = this.data.jobs;
    /** @param {number} job */
    const rank = (job) => (jobs[job].id === text ? 0 : jobs[job].id.length);
    return [...jobs.keys()]
      .filter((job) => jobs[job].id.toLowerCase().includes(wanted))
      .sort((a, b) => rank(a) - rank(b));
  }

  /** @param {string} kind @param {string} name */
  isBottleneck(kind, name) {
    return this.data.bottleneck?.kind === kind && this.data.bottleneck.name === name;
  }
}
