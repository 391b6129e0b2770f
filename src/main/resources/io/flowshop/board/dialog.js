import { html } from "../report/html/dom.js";
import { button } from "./controls.js";
import { plain } from "./words.js";

/**
 * @typedef {Record<string, string>} Values
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {"text" | "number" | "datetime-local" | "checkbox"} [type]
 * @property {string} [value] "on" for a checkbox that is ticked
 * @property {(string | [value: string, label: string])[]} [options] makes it a list to choose from
 * @property {string[]} [hints] what a text may well be
 * @property {string} [min]
 * @property {boolean} [required]
 * @property {(values: Values) => boolean} [when] hides it otherwise
 */

/** @param {Field} field */
export function control({ name, type = "text", value = "", options, min = "", required = false }) {
  if (!options) {
    const input = Object.assign(html("input", ""), { name, type, required, min, step: "any", autocomplete: "off" });
    if (type === "datetime-local") input.step = "60";
    return Object.assign(input, type === "checkbox" ? { checked: value === "on" } : { value });
  }
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  const choices = pairs.map(([key, label]) => new Option(label, key, false, key === value));
  return Object.assign(html("select", "", ...choices), { name });
}

/** @param {Field} field */
export function labelled(field) {
  const input = control(field);
  const label = html("label", field.type === "checkbox" ? "tick" : "field", html("span", "", field.label), input);
  input.setAttribute("aria-label", field.label);
  if (field.hints) {
    input.setAttribute("list", `hints-${field.name}`);
    const hints = html("datalist", "", ...field.hints.map((hint) => new Option(hint)));
    label.append(Object.assign(hints, { id: `hints-${field.name}` }));
  }
  return label;
}

/**
 * Opens a form, which stays open to say why it could not be sent.
 * @param {object} form
 * @param {string} form.title
 * @param {string} [form.note]
 * @param {Node[]} [form.content] comes before the fields
 * @param {Field[]} [form.fields]
 * @param {Node[]} [form.extras] more buttons
 * @param {string} [form.submit]
 * @param {(values: Values) => Promise<import("./state.js").Problem[]>} form.send
 */
export function openForm({ title, note = "", content = [], fields = [], extras = [], submit = "Propose", send }) {
  const labels = fields.map(labelled);
  const problems = Object.assign(html("div", "problems"), { role: "alert" });
  const go = Object.assign(html("button", "primary", submit), { autofocus: fields.length === 0 });
  const close = button("close", ["Close"], () => dialog.close());
  const body = html("div", "body", ...(note ? [html("p", "note", note)] : []), ...content, ...labels);
  const form = html("form", "", html("h2", "", title), body, problems, html("div", "buttons", ...extras, close, go));
  const dialog = Object.assign(html("dialog", "", form), { ariaLabel: title });
  /** @returns {Values} */
  const values = () => Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  const showWhatCounts = () =>
    fields.forEach(({ when }, index) => {
      labels[index].hidden = when !== undefined && !when(values());
      labels[index].querySelector("input, select")?.toggleAttribute("disabled", labels[index].hidden === true);
    });
  showWhatCounts();
  form.addEventListener("input", showWhatCounts);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy) return;
    form.ariaBusy = "true";
    const refusals = await send(values());
    form.ariaBusy = null;
    problems.replaceChildren(...refusals.map(({ message }) => html("p", "", plain(message))));
    if (refusals.length === 0) dialog.close();
  });
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
