import { html } from "../report/html/dom.js";
import { button, table } from "./controls.js";
import { control, labelled, openForm } from "./dialog.js";
import { count, placeOf, plain } from "./words.js";

/** @typedef {import("./state.js").Choices} Choices */

const SHEETS =
  "Orders Routings Machines Shifts Holidays Crews Changeovers Downtime Progress Pins Tools Products Settings".split(
    " ",
  );
const HEADINGS = (
  "order,product,quantity,step,stage,machine,duration,duration (h),minutes per piece,pieces per hour,setup,wait," +
  "release,due,deadline,priority,family,after,shifts,days,from,to,date,crew,people,count,efficiency,unit,note"
).split(",");
/** In place of a meaning, for a column that says how many of a crew each row needs. */
const CREW = "people needed";
const AFRESH = "Start over, without the progress and pins that were entered here";

/** Lists an upload's mistakes, and lets the planner say how to read it. @param {import("./desk.js").Desk} desk */
export async function review(desk) {
  if (!desk.state.upload) return;
  const { name, mistakes, choices } = desk.state.upload;
  /** @type {{sheet: string, heading: string, example: string}[]} */
  const names = await (await fetch("names")).json();
  const unknown = names.filter(({ sheet, heading }) => sheet !== "Help" && (heading || !SHEETS.includes(sheet)));
  // The reader only suggests, in the words of the command line. The planner confirms by sending the form.
  const guesses = mistakes.flatMap(({ message }) => [
    ...message.matchAll(/--heading '(.*?)=([^'=]*)'(?= --heading|\.)/g),
  ]);
  const meanings = new Map([
    ...guesses.map(([, own, ours]) => /** @type {const} */ ([own, ours])),
    ...Object.entries(choices.headings ?? {}),
  ]);
  const matches = unknown.map((each) =>
    match(each, meanings.get(each.heading || each.sheet), choices.crews?.[each.heading]),
  );

  const places = mistakes.map(({ path }) => placeOf(path));
  const parts = /** @type {const} */ (["sheet", "row", "column"]).filter((part) => places.some((place) => place[part]));
  const rows = mistakes.map(({ message }, index) => [...parts.map((part) => places[index][part]), plain(message)]);
  const matching = section(
    "Match your headings to ours",
    table(
      ["Your heading", "For example", "Means"],
      matches.map(({ row }) => row),
    ),
  );
  const options = section("Dates, columns and letters", ...optionFields(choices).map(labelled));
  matching.open = meanings.size > 0 || mistakes.length === 0;
  options.open =
    mistakes.length === 0 || mistakes.some(({ message }) => /--(date-order|columns|encoding|origin)/.test(message));
  const isUnreadable = names.length === 0 && places.every(({ row }) => !row) && mistakes.length > 0;

  document.querySelector("dialog.review")?.remove();
  const dialog = openForm({
    title: mistakes.length > 0 ? `${name} has ${count(mistakes.length, "mistake")}` : `How ${name} is read`,
    note:
      mistakes.length > 0
        ? `Nothing has changed on the board. Mend the file and drop it in again${isUnreadable ? "" : ", or say below how to read it"}.`
        : "Reading it again gives a proposal.",
    content: [
      ...(mistakes.length > 0 ? [table([...parts, "What is wrong"], rows, "mistakes")] : []),
      ...(desk.state.inForce && !isUnreadable
        ? [labelled({ name: "afresh", label: AFRESH, type: "checkbox", value: choices.afresh })]
        : []),
      ...(matches.length > 0 ? [matching] : []),
      ...(isUnreadable ? [] : [options]),
    ],
    extras: isUnreadable ? [] : [button("file", ["Choose another file"], chooseFile, "apart")],
    submit: isUnreadable ? "Choose another file" : "Read again",
    send: async (values) => {
      if (isUnreadable) {
        chooseFile();
        return [];
      }
      const said = matches.map(({ said }) => said()).filter(({ meaning }) => meaning);
      dialog.returnValue = "sent";
      return desk.connection.post("read", {
        ...values,
        sheet: said.find(({ meaning }) => meaning === "Orders")?.own,
        headings: Object.fromEntries(
          said.filter(({ meaning }) => meaning !== CREW).map(({ own, meaning }) => [own, meaning]),
        ),
        crews: Object.fromEntries(said.filter(({ meaning }) => meaning === CREW).map(({ own, size }) => [own, size])),
      });
    },
  });
  dialog.classList.add("review");
  dialog.addEventListener("close", () => mistakes.length > 0 && dialog.returnValue !== "sent" && desk.post("dismiss"));
}

/** @param {{sheet: string, heading: string, example: string}} name @param {string | undefined} meaning @param {number | undefined} crew */
function match({ sheet, heading, example }, meaning, crew) {
  const own = heading || sheet;
  const ours = new Set([...(heading ? [...HEADINGS, CREW] : SHEETS), ...(meaning ? [meaning] : [])]);
  const choice = control({
    name: "",
    label: "",
    options: [["", "Leave as it is"], ...ours],
    value: crew ? CREW : meaning,
  });
  const size = control({ name: "", label: "", type: "number", min: "1", value: String(crew ?? 1) });
  choice.ariaLabel = `${own} means`;
  const sized = html("label", "size", "of", size, "in the crew");
  const showSize = () => (sized.hidden = choice.value !== CREW);
  showSize();
  choice.addEventListener("change", showSize);
  return {
    row: [
      html("span", "", own, html("small", "", heading ? sheet : "a sheet")),
      example,
      html("div", "buttons", choice, sized),
    ],
    said: () => ({ own, meaning: choice.value, size: Number(size.value) }),
  };
}

function chooseFile() {
  document.querySelector("[data-do=file]")?.dispatchEvent(new Event("click"));
}

/** @param {string} title @param {Node[]} content */
function section(title, ...content) {
  return html("details", "", html("summary", "", title), ...content);
}

/** @param {Choices} choices @returns {import("./dialog.js").Field[]} */
function optionFields({ start, dateOrder, columns, encoding }) {
  /** @type {[string, string]} */
  const asShown = ["", "As the file shows"];
  return [
    { name: "start", label: "The plan starts", type: "datetime-local", value: start },
    {
      name: "dateOrder",
      label: "03/04/2027 is",
      options: [asShown, ["DAY_FIRST", "3 April"], ["MONTH_FIRST", "March 4"]],
      value: dateOrder,
    },
    {
      name: "columns",
      label: "Columns of times are",
      options: [asShown, ["MACHINES", "Machines to choose from"], ["STAGES", "Stages to pass in turn"]],
      value: columns,
    },
    {
      name: "encoding",
      label: "Letters are in",
      options: [asShown, "windows-1250", "windows-1251", "windows-1252", "windows-1254", "Shift_JIS", "GBK", "EUC-KR"],
      value: encoding,
    },
  ];
}
