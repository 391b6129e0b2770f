import { html, part } from "../report/html/dom.js";
import { changesPanel } from "./changes.js";
import { button, refill } from "./controls.js";
import { decisionCard, trace } from "./decision.js";
import { historyPanel, notesPanel } from "./notes.js";
import { orderList, orderPanel } from "./orders.js";
import { replyPanel } from "./replies.js";

const PAGE = 100;

/** The column beside the chart: the decision, and tabs of details. A picked order covers the tab that is open. */
export class Side {
  #tab = "Orders";
  #most = PAGE;
  #showing = "";
  #root = part(document, "aside", HTMLElement);
  #tabs = part(this.#root, "[role=tablist]", HTMLElement);
  #panel = part(this.#root, ".panel", HTMLElement);
  #text = part(this.#root, ".sift [type=search]", HTMLInputElement);
  #lateOnly = part(this.#root, ".sift [type=checkbox]", HTMLInputElement);

  /** @param {import("./desk.js").Desk} desk */
  constructor(desk) {
    this.desk = desk;
    part(this.#root, ".sift", HTMLElement).addEventListener("input", () => {
      this.#most = PAGE;
      this.draw();
    });
    this.#tabs.addEventListener("keydown", ({ key }) => {
      const tabs = [...this.#tabs.querySelectorAll("button")];
      const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = by && tabs.at((tabs.findIndex((tab) => tab === document.activeElement) + by) % tabs.length);
      if (!next) return;
      next.focus();
      next.click();
    });
  }

  /** @param {string} tab */
  open(tab) {
    this.#tab = tab;
    if (this.desk.chart?.selected === undefined) this.draw();
    else this.desk.chart.select(undefined);
  }

  /** Lists the late orders, and says of the latest why it is. */
  explainLateness() {
    const jobs = this.desk.shown?.chart.jobs ?? [];
    const [latest] = jobs.filter((job) => job.lateBy).sort((a, b) => Number(b.lateBy) - Number(a.lateBy));
    this.#lateOnly.checked = true;
    this.#text.value = "";
    this.open("Orders");
    if (latest) this.desk.goTo(latest.id);
    this.#panel.focus();
  }

  draw() {
    const { desk } = this;
    const { shown, state } = desk;
    const { proposal, inForce, reply, search } = state;
    const card = part(this.#root, ".decision", HTMLElement);
    card.classList.toggle("is-proposal", proposal !== undefined && !search);
    refill(card, ...decisionCard(desk, () => this.open("Notes")));
    this.#tabs.hidden = !shown;
    if (!shown) return this.#panel.replaceChildren();

    const filter = {
      text: this.#text.value,
      isLateOnly: this.#lateOnly.checked,
      most: this.#most,
      showMore: () => this.#showMore(),
    };
    /** @type {Record<string, undefined | (() => Node[])>} */
    const panels = {
      Changes: proposal && inForce && (() => changesPanel(desk, proposal, inForce)),
      Answer: reply && (() => replyPanel(desk, shown, reply)),
      Orders: () => orderList(desk, shown, filter),
      Notes: () => notesPanel(desk, shown),
      History: inForce && (() => [...(search || state.trace.length < 2 ? [] : trace(desk)), ...historyPanel(desk)]),
    };
    const open = panels[this.#tab] ? this.#tab : "Orders";
    const names = Object.keys(panels).filter((name) => panels[name]);
    refill(this.#tabs, ...names.map((name) => this.#tabOf(name, name === open, shown)));

    const picked = desk.chart?.selected;
    const showing = picked === undefined ? open : `Order ${shown.chart.jobs[picked].id}`;
    part(this.#root, ".sift", HTMLElement).hidden = showing !== "Orders";
    refill(this.#panel, ...(picked === undefined ? (panels[open]?.() ?? []) : orderPanel(desk, shown, picked)));
    if (showing !== this.#showing) this.#panel.scrollTop = 0;
    this.#panel.ariaLabel = this.#showing = showing;
  }

  #showMore() {
    this.#most += 4 * PAGE;
    this.draw();
  }

  /** @param {string} name @param {boolean} isOpen @param {import("./state.js").Plan} plan */
  #tabOf(name, isOpen, { notices, notes }) {
    const number = name === "Notes" ? notices.length + notes.length : 0;
    const style = notices.some(({ alarming }) => alarming) ? "count is-alarming" : "count";
    const tab = button(name, [name, ...(number > 0 ? [html("span", style, String(number))] : [])], () =>
      this.open(name),
    );
    return Object.assign(tab, { role: "tab", ariaSelected: String(isOpen), tabIndex: isOpen ? 0 : -1 });
  }
}
