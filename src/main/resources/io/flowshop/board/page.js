import { Chart } from "../report/html/chart.js";
import { html, part } from "../report/html/dom.js";
import { followKeyboard } from "../report/html/keyboard.js";
import { workLists } from "../report/html/lists.js";
import { followPointer } from "../report/html/pointer.js";
import { connectToolbar } from "../report/html/toolbar.js";
import { cost } from "./changes.js";
import { announce, button, refill, tell } from "./controls.js";
import { Desk } from "./desk.js";
import { followDrags } from "./drag.js";
import { figures, scoreOf } from "./figures.js";
import { review } from "./review.js";
import { Side } from "./side.js";
import { count, plain } from "./words.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {import("./state.js").Plan} Plan
 */

/** @param {string} selector */
const find = (selector) => part(document, selector, HTMLElement);

/** Draws the server's state, and says what has changed in it. It fires "draw" each time. */
export class BoardPage extends EventTarget {
  /** @type {"start" | "desk" | "handout"} What the planner has asked to see. */
  view = "desk";
  /** @type {Plan | undefined} */
  #charted;
  /** @type {Plan | undefined} */
  #listed;

  /** @param {import("./state.js").Connection} connection @param {State} state */
  constructor(connection, state) {
    super();
    this.desk = new Desk(connection, state, () => this.draw());
    this.side = new Side(this.desk);
    const templates = state.templates.map(({ kind, title, description }) =>
      button(kind, [html("b", "", title), html("span", "", description)], () => this.desk.post("template", { kind })),
    );
    find(".templates").append(...templates);
  }

  /** @param {State} state @param {State | undefined} before @param {boolean} isOthers whether another window has caused it */
  show(state, before, isOthers) {
    const { desk, side } = this;
    desk.state = state;
    const hasEnded = !state.search && (before?.search !== undefined || state.revision !== before?.revision);
    const isNewProposal = state.proposal !== undefined && state.proposal !== before?.proposal;
    if (isNewProposal || !state.proposal) desk.showsInForce = false;
    if (state.search || isNewProposal) this.view = "desk";
    if (state.upload?.mistakes.length) {
      if (state.revision !== before?.revision) review(desk);
    } else if (before?.upload?.mistakes.length) {
      document.querySelector("dialog.review")?.remove();
    }
    this.draw();
    if (!state.search) document.querySelector(".ghost:not(.is-carrying *)")?.remove();
    if (hasEnded && state.reply) side.open("Answer");
    else if (isNewProposal && state.inForce && !(state.search && before?.search && before.proposal))
      side.open("Changes");

    if (isOthers) tell("The board has been changed in another window. This page shows it as it is now.");
    else if (state.search && !before?.search) announce(`${state.search.changes.at(-1)}. Planning.`);
    else if (hasEnded && before) announce(outcome(state, before));
  }

  /** @param {BoardPage["view"]} view */
  turnTo(view) {
    this.view = view;
    this.draw();
    find({ start: ".drop", desk: ".chart .board", handout: ".handout h2" }[view]).focus();
  }

  draw() {
    const { state, shown } = this.desk;
    const view = shown || state.search || state.failure.length > 0 ? this.view : "start";
    const isLeft = document.activeElement?.closest(`main > :not(.${view})`);
    for (const name of ["start", "desk", "handout"]) find(`.${name}`).hidden = name !== view;
    find(".top nav").hidden = !shown;
    find(".keys").hidden = view !== "desk" || !shown;
    find(".start [data-do=back]").hidden = find(".again").hidden = !shown;
    find("h1").textContent = shown?.name ?? "Flowshop";
    document.title = `${shown?.name ?? "Planning board"} · Flowshop`;
    const { inForce } = state.history;
    const folder = html("b", "", state.folder);
    find(".saved").replaceChildren(
      inForce > 0 ? `Step ${inForce} is in force, and saved in ` : "Every accepted step is saved in ",
      folder,
    );
    find(".saved").title = state.folder;
    if (view === "desk") this.#drawDesk(shown);
    if (view === "handout") this.#drawLists(state.inForce);
    if (isLeft) find(view === "start" ? ".drop" : ".decision").focus();
    this.dispatchEvent(new Event("draw"));
  }

  /** @param {Plan | undefined} plan */
  #drawDesk(plan) {
    const { desk } = this;
    const isBlank = !plan || plan.chart.jobs.length === 0;
    find(".chart").hidden = isBlank;
    Object.assign(find(".blank"), {
      hidden: !isBlank,
      textContent: plan
        ? "All work is done. Add an order, or start from another file."
        : desk.state.search
          ? "Making the first plan…"
          : "There is no plan yet.",
    });
    find(".desk").classList.toggle("is-proposed", plan !== desk.state.inForce && desk.state.inForce !== undefined);
    if (plan && plan !== this.#charted) {
      const isAnother =
        plan.name !== this.#charted?.name || plan.chart.clock?.originMs !== this.#charted.chart.clock?.originMs;
      this.#charted = plan;
      find(".clock b").textContent = plan.schedule.clock.time(plan.chart.now ?? 0);
      refill(find(".figures"), ...(isBlank ? [] : figures(plan, desk.state.inForce)));
      desk.chart?.load(plan.schedule);
      desk.chart ??= this.#newChart(plan);
      if (isAnother) {
        desk.chart.showLegibly();
        desk.chart.root.scrollTop = 0;
      }
    }
    this.side.draw();
  }

  /** @param {Plan} plan */
  #newChart({ schedule }) {
    const chart = new Chart(find(".chart"), schedule);
    followDrags(this.desk, chart);
    followPointer(chart);
    followKeyboard(chart);
    connectToolbar(chart);
    chart.addEventListener("select", () => this.side.draw());
    chart.board.addEventListener("keydown", ({ key, defaultPrevented, ctrlKey, metaKey }) => {
      const isPick = key === "Enter" && defaultPrevented && !ctrlKey && !metaKey && chart.selected !== undefined;
      if (isPick && !document.querySelector(".ghost"))
        find(".panel").querySelector(".is-current")?.querySelector("button")?.focus();
    });
    find(".panel").addEventListener("keydown", ({ key }) => key === "Escape" && chart.board.focus());
    return chart;
  }

  /** Only the plan in force is handed out. @param {Plan | undefined} plan */
  #drawLists(plan) {
    const { history, proposal } = this.desk.state;
    const caveat = proposal ? " The proposal is not in them until you accept it." : "";
    find(".handout > p").textContent = `These are the lists of the plan in force, step ${history.inForce}.${caveat}`;
    if (!plan || plan === this.#listed) return;
    this.#listed = plan;
    refill(find(".work-lists"), ...workLists(plan.schedule, `${plan.name}, step ${history.inForce}`, ""));
  }
}

/** What a screen reader hears once the board has done what it was asked to. @param {State} state @param {State} before */
function outcome({ failure, reply, proposal, inForce, history }, before) {
  if (failure.length > 0) return `That could not be planned. ${plain(failure[0].message)}`;
  if (reply) return "The answer is ready, under Answer.";
  if (proposal)
    return `Proposal: ${proposal.changes.at(-1)}. ${cost(proposal, inForce)
      .map(({ text }) => text)
      .join(". ")}. Control and Enter accepts it.`;
  if (!inForce) return "";
  if (inForce === before.inForce) return before.proposal ? "The proposal is discarded." : "";
  return `Step ${history.inForce} is in force: ${inForce.changes.join("; ")}. ${count(scoreOf(inForce).late, "order")} late.`;
}
