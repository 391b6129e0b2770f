import { html } from "./dom.js";

/**
 * @typedef {import("./schedule.js").Schedule} Schedule
 * @typedef {import("./schedule.js").Bar} Bar
 * @typedef {import("./schedule.js").Job} Job
 * @typedef {[title: string, cell: (bar: Bar) => string | number | false | undefined, style?: string]} ListColumn
 */

const MOST_LABEL_COLUMNS = 5;

/**
 * A list of work for each machine, to hang beside it, after a button that prints them all. Each is filled in when it is
 * first opened.
 * @param {Schedule} schedule @param {string} title of the plan @param {string} caveat why not to work from it, or nothing
 */
export function workLists(schedule, title, caveat) {
  const lists = schedule.data.lanes
    .filter((lane) => lane.bars.length > 0)
    .map((lane) => {
      const button = html("button", "", "Print this list");
      const running = lane.bars.filter((bar) => bar.state === "running").length;
      const open = lane.bars.filter((bar) => stateOf(bar) === "to do").length;
      const about = `${running ? `${running} running, ` : ""}${open} to do · ${title}, as of ${schedule.data.asOf}`;
      const summary = html("summary", "", lane.machine, html("small", "", about));
      if (caveat) summary.append(html("strong", "caveat", caveat));
      const list = html("details", "", summary, button);
      const fill = () =>
        list.querySelector("table") ?? list.append(html("div", "list", workTable(schedule, lane, caveat)));
      list.addEventListener("toggle", fill);
      button.addEventListener("click", () => printOnly([list]));
      return { list, fill };
    });
  const printAll = html("button", "", "Print every list");
  printAll.addEventListener("click", () => {
    lists.forEach(({ fill }) => fill());
    printOnly(lists.map(({ list }) => list));
  });
  return [printAll, ...lists.map(({ list }) => list)];
}

/** @param {HTMLDetailsElement[]} lists */
function printOnly(lists) {
  const closed = lists.filter((list) => !list.open);
  /** @param {boolean} isPrinting */
  const set = (isPrinting) => {
    lists.forEach((list) => list.classList.toggle("is-printing", isPrinting));
    closed.forEach((list) => (list.open = isPrinting));
  };
  set(true);
  addEventListener("afterprint", () => set(false), { once: true });
  print();
}

/**
 * Columns that are empty on this machine are left out.
 * @param {Schedule} schedule @param {import("./schedule.js").Lane} lane @param {string} caveat
 */
function workTable(schedule, { bars, done }, caveat) {
  const { clock, data } = schedule;
  /** @param {Bar} bar */
  const job = (bar) => data.jobs[bar.job];
  /** @param {number | undefined} time */
  const when = (time) => time !== undefined && clock.time(time);
  const hasBegun = done.length > 0 || bars.some((bar) => stateOf(bar) !== "to do");
  /** @type {ListColumn[]} */
  const all = [
    ["State", (bar) => hasBegun && stateOf(bar)],
    ["Start", (bar) => when(bar.start)],
    ["End", (bar) => when(bar.end)],
    ["Order", (bar) => job(bar).id],
    ["Step", (bar) => bar.step],
    ...labelColumns(bars.map(job), job),
    ["Family", (bar) => bar.family],
    ["Variant", (bar) => bar.variant],
    ["Tool", (bar) => bar.tools?.map((tool) => data.tools[tool].machine).join(", ")],
    ["Load", (bar) => bar.batch && `${bar.batch.size} of ${bar.batch.capacity}`],
    ["Setup", (bar) => bar.setup > 0 && clock.length(bar.setup)],
    ["Run", (bar) => clock.length(bar.duration)],
    ["Held until", (bar) => when(bar.leaves)],
    ["Due", (bar) => when(job(bar).due)],
    ["Note", (bar) => notesOn(bar, job(bar))],
  ];
  /** @param {ListColumn} column @param {Bar} bar */
  const text = ([, cell], bar) => String(cell(bar) === 0 ? 0 : cell(bar) || "");
  /** @param {ListColumn} column */
  const style = ([, , style = "word"]) => style;
  const columns = all.filter((column) => bars.some((bar) => text(column, bar) !== ""));
  const body = html("tbody", "");
  for (const { id, step, start, end } of done) {
    const cells = new Map(
      Object.entries({ State: "done", Start: when(start) || "", End: when(end), Order: id, Step: step }),
    );
    body.append(
      html(
        "tr",
        "done",
        ...columns.map(([title, , style]) => html("td", "word", String((style ? "" : cells.get(title)) ?? ""))),
      ),
    );
  }
  for (const bar of bars) {
    const rowStyle = stateOf(bar) === "to do" ? "" : stateOf(bar);
    body.append(html("tr", rowStyle, ...columns.map((column) => html("td", style(column), text(column, bar)))));
  }
  const head = html("thead", "", html("tr", "", ...columns.map(([name]) => html("th", "", name))));
  // A table's foot is printed on every sheet of a long list.
  const foot = Object.assign(html("td", "caveat", caveat), { colSpan: columns.length });
  return html("table", "", head, body, ...(caveat ? [html("tfoot", "", html("tr", "", foot))] : []));
}

/**
 * A column for each label, or one for all if there are many.
 * @param {Job[]} jobs @param {(bar: Bar) => Job} job @returns {ListColumn[]}
 */
function labelColumns(jobs, job) {
  const names = [...new Set(jobs.flatMap(({ labels = [] }) => labels.map(([name]) => name)))];
  /** @param {Bar} bar */
  const labels = (bar) => job(bar).labels ?? [];
  return names.length > MOST_LABEL_COLUMNS
    ? [
        [
          "Labels",
          (bar) =>
            labels(bar)
              .map((label) => label.join(": "))
              .join(", "),
          "text",
        ],
      ]
    : names.map((name) => [name, (bar) => new Map(labels(bar)).get(name), "tag"]);
}

/** @param {Bar} bar */
function stateOf({ state }) {
  return state === "done" || state === "running" ? state : "to do";
}

/** @param {Bar} bar @param {Job} job */
function notesOn(bar, job) {
  const notes = [
    stateOf(bar) === "to do" && bar.state,
    bar.was && "moved",
    bar.pauses && "pauses",
    bar.portions && `in ${bar.portions} portions`,
    job.lateBy && "late",
  ];
  return notes.filter(Boolean).join(", ");
}
