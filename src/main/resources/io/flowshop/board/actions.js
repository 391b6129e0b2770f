import { part } from "../report/html/dom.js";
import { connectMenus, tell } from "./controls.js";
import { addOrder, quote, search } from "./edits.js";
import { absence, backEarly, breakdown, moveNow } from "./floor.js";

/** @typedef {{can?: () => unknown, run: () => unknown}} Action */

/** Makes the menus, the keys and dropped files work. @param {import("./page.js").BoardPage} page */
export function connectActions(page) {
  const { desk, side } = page;
  const picker = part(document, ".picker", HTMLInputElement);

  /** @param {(desk: import("./desk.js").Desk, plan: import("./state.js").Plan) => unknown} run @returns {Action} */
  const edit = (run) => ({ can: () => !desk.state.search, run: () => desk.latest && run(desk, desk.latest) });

  /** @param {string} path */
  function pick(path) {
    Object.assign(picker, { name: path, value: "" }).click();
  }

  const isOpen = () => desk.state.proposal ?? desk.state.search;
  /** @param {number} by */
  const step = (by) => desk.post("step", { position: desk.state.history.inForce + by });

  /** @type {Record<string, Action>} */
  const actions = {
    now: edit(moveNow),
    add: edit(addOrder),
    search: edit(search),
    breakdown: edit(breakdown),
    absence: edit(absence),
    returned: edit(backEarly),
    list: edit(() => pick("list")),
    quote: edit(quote),
    advice: edit(() =>
      desk.post("edit", { kind: "advice", title: "More people, machines or shifts, or shorter changeovers" }),
    ),
    why: { run: () => (page.turnTo("desk"), side.explainLateness()) },
    file: { run: () => pick("file") },
    plant: { run: () => page.turnTo("start") },
    lists: { can: () => desk.state.inForce, run: () => page.turnTo("handout") },
    back: { run: () => page.turnTo("desk") },
    accept: { can: () => desk.state.proposal && !desk.state.search, run: () => desk.post("accept") },
    undo: {
      can: () => desk.state.inForce && (isOpen() || desk.state.history.inForce > 1),
      run: () => (isOpen() ? desk.post("take-back") : step(-1)),
    },
    redo: { can: () => !isOpen() && desk.state.history.inForce < desk.state.history.steps.length, run: () => step(1) },
  };
  /** @param {string} name */
  const can = (name) => Boolean(actions[name].can?.() ?? !actions[name].can);
  /** @param {string} name */
  const run = (name) => can(name) && actions[name].run();

  // A disabled button would drop the focus.
  const buttons = [...document.querySelectorAll("button")].filter((button) => button.dataset.do);
  for (const button of buttons) {
    button.addEventListener("click", () => {
      const menu = button.closest("[popover]");
      if (menu instanceof HTMLElement) menu.hidePopover();
      run(String(button.dataset.do));
    });
  }
  page.addEventListener("draw", () => {
    buttons.forEach((button) => (button.ariaDisabled = String(!can(String(button.dataset.do)))));
    part(document, "[data-do=absence]", HTMLElement).hidden = !desk.latest?.chart.loads.length;
    for (const link of document.querySelectorAll("a")) {
      link.hidden = !desk.state.inForce;
      link.download = `${desk.state.inForce?.name}${link.pathname.endsWith("plan.xlsx") ? "-plan" : ""}.xlsx`;
    }
  });
  connectMenus();
  part(document, "#hand-menu", HTMLElement).addEventListener("click", ({ target }) => {
    if (target instanceof HTMLAnchorElement && desk.state.proposal)
      tell("That is the plan in force, without the proposal.");
  });

  addEventListener("keydown", (event) => {
    const name = { z: event.shiftKey ? "redo" : "undo", y: "redo", enter: "accept" }[event.key.toLowerCase()];
    const isTyping =
      document.querySelector("dialog[open]") || (event.target instanceof HTMLInputElement && name !== "accept");
    if (!name || !(event.ctrlKey || event.metaKey) || isTyping) return;
    event.preventDefault();
    run(name);
  });

  picker.addEventListener("change", () => picker.files?.[0] && desk.post(picker.name, picker.files[0]));
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("is-dropping", type === "dragover");
      if (type === "drop" && event.dataTransfer.files[0]) desk.post("file", event.dataTransfer.files[0]);
    });
  }
}
