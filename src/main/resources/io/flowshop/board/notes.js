import { html } from "../report/html/dom.js";
import { button } from "./controls.js";
import { review } from "./review.js";
import { placeInWords, plain } from "./words.js";

/** @typedef {import("./desk.js").Desk} Desk */

const WHEN = new Intl.DateTimeFormat("en-GB", {
  weekday: "short",
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
});

/** @param {import("./state.js").Notice} notice */
export function noticeOf({ label, value, note, alarming }) {
  return html(
    "p",
    alarming ? "caution" : "assumed",
    html("b", "", label),
    plain(value),
    html("small", "", placeInWords(note)),
  );
}

/** @param {import("./state.js").Problem} note */
export function remarkOf({ path, message }) {
  return html("p", "remark", plain(message), html("small", "", placeInWords(path)));
}

/** Breaches, doubts and assumptions, and then what else was noticed in the file. @param {Desk} desk @param {import("./state.js").Plan} plan */
export function notesPanel(desk, { notices, notes }) {
  const all = [...notices.map(noticeOf), ...notes.map(remarkOf)];
  const again = desk.state.upload
    ? [button("review", ["Change how the file is read"], () => review(desk), "more")]
    : [];
  return [...(all.length > 0 ? all : [html("p", "empty", "Nothing needs your attention.")]), ...again];
}

/** The accepted steps, the newest first. Each leads back, or forward again, to its plan. @param {Desk} desk */
export function historyPanel(desk) {
  const { steps, inForce } = desk.state.history;
  const items = steps.map(({ changes, accepted }, index) => {
    const position = index + 1;
    const standing = position === inForce ? " · in force" : position > inForce ? " · undone" : "";
    const label = [
      changes.join("; "),
      html("small", "", `Step ${position} · ${WHEN.format(new Date(accepted))}${standing}`),
    ];
    const go = button(`history ${position}`, label, () => desk.post("step", { position }));
    return html("li", position === inForce ? "is-current" : position > inForce ? "is-undone" : "", go);
  });
  return [html("ol", "history", ...items.reverse())];
}
