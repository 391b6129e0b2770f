import { html, part } from "../report/html/dom.js";

const TOAST_MS = 8000;
let toastTimer = 0;

/** @param {string} key by which it gets the focus back when it is drawn anew @param {(Node | string)[]} label @param {() => unknown} action */
export function button(key, label, action, style = "") {
  const element = html("button", style, ...label);
  element.type = "button";
  element.dataset.key = key;
  element.addEventListener("click", action);
  return element;
}

/** Replaces a part of the page. The focus stays on the like element, or else in that part. @param {HTMLElement} root @param {(Node | string)[]} children */
export function refill(root, ...children) {
  const active = document.activeElement;
  const hadFocus = active instanceof HTMLElement && active !== root && root.contains(active);
  root.replaceChildren(...children);
  if (!hadFocus) return;
  const like = [...root.querySelectorAll("button")].find(({ dataset }) => dataset.key === active.dataset.key);
  const tab = document.querySelector("[role=tab][aria-selected=true]");
  (like ?? (children.length === 0 && tab instanceof HTMLElement ? tab : root)).focus({ preventScroll: true });
}

/** @param {string[]} titles @param {(Node | string)[][]} rows */
export function table(titles, rows, style = "") {
  const head = html("tr", "", ...titles.map((title) => html("th", "", title)));
  const body = rows.map((cells) => html("tr", "", ...cells.map((cell) => html("td", "", cell))));
  return html("table", `rows ${style}`, html("thead", "", head), html("tbody", "", ...body));
}

/** Says something to a screen reader. @param {string} text */
export function announce(text) {
  part(document, ".spoken", HTMLElement).textContent = text;
}

/** Says it to everybody, for a few seconds. @param {string} text */
export function tell(text, isBad = false) {
  const toast = part(document, ".toast", HTMLElement);
  Object.assign(toast, { textContent: text, hidden: false }).classList.toggle("is-bad", isBad);
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (toast.hidden = true), TOAST_MS);
  announce(text);
}

/** Puts each menu under its button, and lets the arrow keys go through it. */
export function connectMenus() {
  for (const menu of document.querySelectorAll("div[popover]")) {
    if (!(menu instanceof HTMLElement)) continue;
    const opener = part(document, `[popovertarget=${menu.id}]`, HTMLElement);
    const items = () => [...menu.children].filter((item) => item instanceof HTMLElement).filter((item) => !item.hidden);
    menu.addEventListener("beforetoggle", () => {
      const { left, bottom } = opener.getBoundingClientRect();
      menu.style.inset = `${bottom + 6}px auto auto ${Math.max(0, Math.min(left, innerWidth - 290))}px`;
    });
    menu.addEventListener("click", () => menu.hidePopover());
    for (const element of [opener, menu]) {
      element.addEventListener("keydown", (event) => {
        if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
        event.preventDefault();
        menu.togglePopover(true);
        const at = items().findIndex((item) => item === document.activeElement);
        items()
          .at(event.key === "ArrowUp" ? Math.max(at, 0) - 1 : (at + 1) % items().length)
          ?.focus();
      });
    }
  }
}
