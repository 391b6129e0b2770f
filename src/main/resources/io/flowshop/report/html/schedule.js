import { Clock } from "./clock.js";
import { familyStyles, jobStyle } from "./colours.js";

/**
 * What ChartData.java writes.
 * @typedef {import("./search.js").Step} Step
 * @typedef {{start: number, end: number}} Span
 * @typedef {{id: string, step?: number, start?: number, end: number}} Finished
 * @typedef {{stage: string, machine: string, busy?: number, downtime: Span[]}} Tool
 * @typedef {Tool & {closed: number, held: (Span & {job: number})[], bars: Bar[], done: Finished[]}} Lane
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
 * @property {string} [variant]
 * @property {number} [leaves] when the job frees the machine, if that is after its end
 * @property {number} [portions] in how many the lot moves on
 * @property {{size: number, capacity: number}} [batch] how full the load is that it runs in
 * @property {number[]} [tools] indexes into the tools
 * @property {number} [choices] an index into the choices
 *
 * @typedef {object} Job
 * @property {string} id
 * @property {string} label the id in short
 * @property {[string, string][]} [labels]
 * @property {string} [after]
 * @property {number} [release]
 * @property {number} [due]
 * @property {number} [deadline]
 * @property {number} [weight]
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
 * @property {string[][]} choices the machines that can take an operation, which bars share
 * @property {Lane[]} lanes
 * @property {Tool[]} tools
 * @property {Load[]} loads
 * @property {Job[]} jobs
 *
 * @typedef {{lane: number, bar: Bar}} Visit An operation, with the index of its lane.
 */

/** A chart's data, with what is looked up in it. */
export class Schedule {
  /** @type {Map<Bar, Bar[]>} The operations of each load, by each of them. */
  #loads = new Map();
  /** @type {Map<Bar, number>} */
  #lanes = new Map();

  /** @param {ChartData} data @param {Map<string, string>} [kept] the styles of an earlier plan, if it has one for each family */
  constructor(data, kept) {
    this.data = data;
    this.clock = new Clock(data.unit, data.clock);
    /** @type {Visit[][]} */
    this.routes = data.jobs.map(() => []);
    /** @type {Lane[]} A row for each tool, with the bars that take it. */
    this.toolLanes = data.tools.map((tool) => ({ ...tool, closed: -1, held: [], bars: [], done: [] }));
    data.lanes.forEach(({ bars }, lane) => {
      /** @type {Bar[]} */
      let load = [];
      for (const bar of bars) {
        this.routes[bar.job].push({ lane, bar });
        this.#lanes.set(bar, lane);
        bar.tools?.forEach((tool) => this.toolLanes[tool].bars.push(bar));
        if (!bar.batch) continue;
        if (load[0]?.start !== bar.start) load = [];
        load.push(bar);
        this.#loads.set(bar, load);
      }
    });
    this.routes.forEach((route) => route.sort((a, b) => (a.bar.step ?? 0) - (b.bar.step ?? 0)));
    this.toolLanes.forEach(({ bars }) => bars.sort((a, b) => a.start - b.start));

    const families = data.lanes.flatMap((lane) => lane.bars.flatMap((bar) => bar.family ?? []));
    /** @type {Map<string, string>} The style of each product family. */
    this.families = kept?.size && families.every((family) => kept.has(family)) ? kept : familyStyles(families);
    this.jobStyles = data.jobs.map(({ id }) => jobStyle(id, data.jobs.length));
  }

  /** A step without a family looks like its order's first step that has one. @param {Bar} bar */
  styleOf({ job, family = this.routes[job].find(({ bar }) => bar.family)?.bar.family }) {
    if (this.families.size === 0) return this.jobStyles[job];
    return (family !== undefined && this.families.get(family)) || "colour-none";
  }

  /** The operations that are drawn as one bar with this one: those of its load, or itself alone. @param {Bar} bar */
  together(bar) {
    return this.#loads.get(bar) ?? [bar];
  }

  /** @param {Bar} bar @returns {Visit} */
  visitOf(bar) {
    return { lane: this.#lanes.get(bar) ?? 0, bar };
  }

  /** The machines that can take an operation. @param {Bar} bar */
  machinesFor({ choices }) {
    return this.data.choices[choices ?? -1] ?? [];
  }

  /** @param {Lane} lane */
  closedTime(lane) {
    return this.data.closedTimes[lane.closed] ?? [];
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
