import { Schedule } from "../report/html/schedule.js";

/**
 * What BoardView.java writes.
 * @typedef {{path: string, message: string}} Problem
 * @typedef {{label: string, value: string, note: string, alarming: boolean}} Notice
 * @typedef {{kind: "GAPS" | "HARMLESS" | "FIRST", end: number, harmed: {job: string, by: number}[]}} Quote
 * @typedef {{description: string, saves: number, lateJobs: number, makespan: number}} Suggestion
 * @typedef {{kind: string, job?: string, like?: string, cells?: Record<string, string | number>}} Asked
 * @typedef {{start?: string, dateOrder?: string, columns?: string, encoding?: string, sheet?: string, afresh?: string,
 *   headings?: Record<string, string>, crews?: Record<string, number>}} Choices
 *
 * @typedef {object} Plan
 * @property {string} key
 * @property {string} name
 * @property {string} zone
 * @property {boolean} isSequel whether it is of the same plant as the plan in force, and so can be compared with it
 * @property {string} objective
 * @property {{kind: string, job: string, step: number | null}[]} breaches
 * @property {string[]} changes
 * @property {string[]} products
 * @property {string[]} orders those that are done too
 * @property {string} [quantityLabel]
 * @property {Notice[]} notices
 * @property {Problem[]} notes
 * @property {import("../report/html/schedule.js").ChartData} chart
 * @property {Schedule} schedule made here, from the chart
 *
 * @typedef {object} State
 * @property {string} tick
 * @property {string} revision
 * @property {string} folder
 * @property {{inForce: number, steps: {changes: string[], accepted: string}[]}} history
 * @property {{kind: string, title: string, description: string}[]} templates
 * @property {Plan} [inForce]
 * @property {Plan} [proposal]
 * @property {{question: "PLAN" | "QUOTE" | "ADVISE", limitMs: number, elapsedMs: number, changes: string[]}} [search]
 * @property {{ms: number, objectives: {objective: string, value: number}[], late: number}[]} trace
 * @property {{asked: Asked, isCutShort: boolean, quotes: Quote[], advice: Suggestion[]}} [reply]
 * @property {{name: string, isProposed: boolean, choices: Choices, mistakes: Problem[]}} [upload]
 * @property {Problem[]} failure
 */

const RETRY_MS = 1000;
/** The server refuses what is past its limit, and need not be sent the rest. */
const MOST_BYTES = 16 * 2 ** 20 + 1;

/** Keeps up with the server, and asks things of it. */
export class Connection {
  /** @type {State | undefined} */
  state;
  /** The latest revision that this page has seen or caused. */
  revision = "";
  #asking = 0;
  /** @type {Map<string, string>} The revision that this page's own change made of each one. */
  #ledTo = new Map();
  /** @type {Promise<Problem[]>} */
  #lastPost = Promise.resolve([]);

  /**
   * Never returns. A hidden page stops asking, since a browser has only a few connections for all its tabs.
   * @param {(state: State, before: State | undefined, isOthers: boolean) => void} show
   * @param {(isOnline: boolean) => void} showOnline
   */
  async follow(show, showOnline) {
    for (let wasOnline = true; ;) {
      if (document.hidden && this.state) {
        await new Promise((resolve) => document.addEventListener("visibilitychange", resolve, { once: true }));
      }
      const before = this.state;
      const state = await this.#next().catch(() => undefined);
      showOnline(state !== undefined);
      if (state && state.tick !== before?.tick) {
        const isNews = state.revision !== before?.revision && ![...this.#ledTo.values()].includes(state.revision);
        if (isNews) this.revision = state.revision;
        this.state = state;
        show(state, before, isNews && before !== undefined && wasOnline && this.#asking === 0);
      }
      wasOnline = state !== undefined;
      if (!state) await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  /**
   * Returns why it was not done, or nothing. Posts take turns, so that a quick hand does not make its own page stale.
   * @param {string} path @param {object | File} body @param {string} revision of what the planner was looking at
   * @returns {Promise<Problem[]>}
   */
  post(path, body = {}, revision = this.revision) {
    return (this.#lastPost = this.#lastPost.then(() => this.#send(path, body, this.#afterOwnChanges(revision))));
  }

  /** @param {string} revision @returns {string} */
  #afterOwnChanges(revision) {
    const next = this.#ledTo.get(revision);
    return next === undefined ? revision : this.#afterOwnChanges(next);
  }

  /** @param {string} path @param {object | File} body @param {string} revision @returns {Promise<Problem[]>} */
  async #send(path, body, revision) {
    this.#asking++;
    try {
      const isFile = body instanceof File;
      const response = await fetch(isFile ? `${path}?name=${encodeURIComponent(body.name)}` : path, {
        method: "POST",
        headers: { "Flowshop-Revision": revision },
        body: isFile ? body.slice(0, MOST_BYTES) : JSON.stringify(body),
      });
      if (!response.headers.get("Content-Type")?.includes("json"))
        return [{ path: "", message: await response.text() }];
      const answer = await response.json();
      if (response.ok) this.#ledTo.set(revision, answer.revision);
      this.revision = answer.revision ?? this.revision;
      return answer.problems ?? [];
    } catch {
      return [{ path: "", message: "The board's server does not answer, so this was not done." }];
    } finally {
      this.#asking--;
    }
  }

  /** @returns {Promise<State>} */
  async #next() {
    const known = [this.state?.inForce, this.state?.proposal].flatMap((plan) => plan ?? []);
    const query = new URLSearchParams({ after: this.state?.tick ?? "", known: known.map(({ key }) => key).join() });
    /** @type {State} */
    const state = await (await fetch(`state?${query}`)).json();
    /** @param {Plan | undefined} plan */
    const whole = (plan) =>
      plan &&
      (known.find(({ key }) => key === plan.key) ?? {
        ...plan,
        schedule: new Schedule(plan.chart, known.find(({ name }) => name === plan.name)?.schedule.families),
      });
    return { ...state, inForce: whole(state.inForce), proposal: whole(state.proposal) };
  }
}
