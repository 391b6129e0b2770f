// The changes to operations and orders, in the fields that Edit.java reads. Each has a title, which the history keeps.
import { operationName } from "./words.js";

/**
 * @typedef {import("./desk.js").Desk} Desk
 * @typedef {import("./state.js").Plan} Plan
 * @typedef {import("./dialog.js").Field} Field
 * @typedef {import("../report/html/schedule.js").Schedule} Schedule
 * @typedef {import("../report/html/schedule.js").Bar} Bar
 * @typedef {import("../report/html/schedule.js").Job} Job
 */

const PRIORITIES = ["Low", "Normal", "High", "Rush"];

/** All the operations of a bar, which may be a load. @param {Schedule} schedule @param {Bar} bar */
export function operationsOf(schedule, bar) {
  const { machine } = schedule.data.lanes[schedule.visitOf(bar).lane];
  return schedule
    .together(bar)
    .map(({ job, step, variant }) => ({ job: schedule.data.jobs[job].id, step, machine, variant }));
}

/** @param {Schedule} schedule @param {Bar} bar */
export function machinesFor(schedule, bar) {
  const all = schedule.together(bar).map((each) => schedule.machinesFor(each));
  return all[0].filter((machine) => all.every((others) => others.includes(machine)));
}

/** @param {Schedule} schedule @param {Bar} bar @param {string} machine @param {string} time empty to leave it free */
export function pin(schedule, bar, machine, time) {
  const title = `Pin ${operationName(schedule, bar)} to ${machine}${time && ` at ${schedule.clock.spelt(time)}`}`;
  return { kind: "pin", title, operations: operationsOf(schedule, bar), machine, time };
}

/** @param {Desk} desk @param {Schedule} schedule @param {Bar} bar */
export function unpin(desk, schedule, bar) {
  const title = `Unpin ${operationName(schedule, bar)}`;
  return desk.post("edit", { kind: "unpin", title, operations: operationsOf(schedule, bar) });
}

/** @param {Desk} desk @param {Schedule} schedule @param {Bar} bar */
export function move(desk, schedule, bar) {
  const { clock, data } = schedule;
  const value = data.lanes[schedule.visitOf(bar).lane].machine;
  /** @type {Field[]} */
  const fields = [
    { name: "machine", label: "Machine", options: machinesFor(schedule, bar), value },
    {
      name: "time",
      label: "Start",
      type: "datetime-local",
      value: clock.local(bar.start),
      min: clock.local(data.now ?? 0),
    },
  ];
  const note = "It is pinned there, and the plan is repaired round it. Without a start, only the machine is pinned.";
  desk.ask({ title: `Move ${operationName(schedule, bar)}`, note, fields }, ({ machine, time }) =>
    pin(schedule, bar, machine, time),
  );
}

/** @param {Desk} desk @param {Plan} plan @param {Job} job */
export function changeOrder(desk, plan, job) {
  const fields = [...quantityField(plan, job), ...promiseFields(plan, job)];
  desk.ask({ title: `Change ${job.id}`, fields }, (values) => {
    const changed = fields.filter(({ name, value }) => values[name] !== value);
    /** @param {Field} field */
    const words = ({ name, label, type }) =>
      `${label} ${(type === "datetime-local" && values[name] ? plan.schedule.clock.spelt(values[name]) : values[name]) || "none"}`;
    const title = `${job.id}: ${changed.map(words).join(", ") || "no change"}`;
    return { kind: "order", title, job: job.id, cells: cellsOf(changed, values) };
  });
}

/** @param {Desk} desk @param {Job} job */
export function cancelOrder(desk, job) {
  return desk.post("edit", { kind: "cancel", title: `Cancel order ${job.id}`, job: job.id });
}

/** @param {Desk} desk @param {Plan} plan */
export function addOrder(desk, plan) {
  const fields = [...newOrderFields(plan), ...promiseFields(plan)];
  desk.ask({ title: "Add an order", fields }, (values) => ({ kind: "add", ...newOrder("Add", fields, values) }));
}

/** @param {Desk} desk @param {Plan} plan */
export function quote(desk, plan) {
  const fields = newOrderFields(plan);
  const note = "Nothing changes until you promise one of the dates.";
  desk.ask({ title: "When could we deliver?", note, fields, submit: "Ask" }, (values) => ({
    kind: "quote",
    ...newOrder("Find dates for", fields, values),
  }));
}

/** The date becomes the order's deadline too, so that later plans keep it. @param {Desk} desk @param {Schedule} schedule @param {import("./state.js").Asked} asked @param {import("./state.js").Quote} date */
export function promise(desk, { clock }, { job, like, cells }, { kind, end }) {
  return desk.post("edit", {
    kind: "add",
    title: `Add ${job}, promised for ${clock.time(end)}`,
    job,
    like,
    cells: { ...cells, due: clock.stamp(end), deadline: clock.stamp(end) },
    asQuoted: kind !== "GAPS",
    isHard: kind === "FIRST",
  });
}

/** @param {Desk} desk */
export function search(desk) {
  /** @type {Field[]} */
  const fields = [
    {
      name: "objective",
      label: "Aim for",
      options: [
        ["", "The same as now"],
        ["total tardiness", "The least lateness"],
        ["late jobs", "The fewest late orders"],
        ["makespan", "The earliest end"],
        ["flow time", "The least time in the plant"],
        ["setup time", "The least setup time"],
      ],
    },
    {
      name: "seconds",
      label: "Search for",
      options: [
        ["10", "10 seconds"],
        ["60", "1 minute"],
        ["600", "10 minutes"],
      ],
    },
    { name: "afresh", label: "Plan all open work anew, and not only where a change pays", type: "checkbox" },
  ];
  const note = "Pins and running work stay where they are. You can stop at any time.";
  desk.ask({ title: "Search for a better plan", note, fields, submit: "Search" }, ({ objective, seconds, afresh }) => ({
    kind: "search",
    title: afresh ? "Plan all open work anew" : "Search for a better plan",
    objective,
    seconds,
    afresh: Boolean(afresh),
  }));
}

/** Where no order has a priority, all weigh 1. @param {Plan} plan @param {Job} job */
export function priorityOf({ chart }, { weight = 1 }) {
  if (chart.jobs.every((job) => job.weight === 1)) return "Normal";
  return PRIORITIES[Math.min(3, Math.max(0, Math.floor(Math.log2(weight))))];
}

/** @param {Plan} plan @param {Job} [job] @returns {Field[]} */
function quantityField({ quantityLabel }, job) {
  const value = job?.labels?.find(([name]) => name === quantityLabel)?.[1].match(/^\d+(\.\d{1,2})?$/)?.[0] ?? "";
  return quantityLabel
    ? [{ name: "quantity", label: "Quantity", type: "number", min: "0", value, required: !job }]
    : [];
}

/** @param {Plan} plan @param {Job} [job] @returns {Field[]} */
function promiseFields(plan, job) {
  /** @param {number | undefined} time */
  const local = (time) => (time === undefined ? "" : plan.schedule.clock.local(time));
  return [
    { name: "due", label: "Due", type: "datetime-local", value: local(job?.due) },
    { name: "priority", label: "Priority", options: PRIORITIES, value: job ? priorityOf(plan, job) : "Normal" },
    { name: "deadline", label: "Hard deadline", type: "datetime-local", value: local(job?.deadline) },
  ];
}

/** @param {Plan} plan @returns {Field[]} */
function newOrderFields(plan) {
  const { products, orders, schedule } = plan;
  const families = [...schedule.families.keys()];
  return [
    { name: "job", label: "Order", value: nextId(orders), required: true },
    products.length > 0
      ? { name: "product", label: "Product", options: products }
      : { name: "like", label: "Made like", options: orders },
    ...quantityField(plan),
    ...(families.length > 0 ? [{ name: "family", label: "Family", hints: families }] : []),
  ];
}

/** @param {string} verb @param {Field[]} fields @param {import("./dialog.js").Values} values */
function newOrder(verb, fields, values) {
  const { job, like, product, quantity } = values;
  const filled = fields.filter(({ name }) => values[name] && !["job", "like"].includes(name));
  const what = [quantity, product ?? `like ${like}`].filter(Boolean).join(" × ");
  return { title: `${verb} ${job}: ${what}`, job, like, cells: cellsOf(filled, values) };
}

/** @param {Field[]} fields @param {import("./dialog.js").Values} values */
function cellsOf(fields, values) {
  /** @param {Field} field */
  const cell = ({ name, type }) => (type === "number" && values[name] ? Number(values[name]) : values[name]);
  return Object.fromEntries(fields.map((field) => [field.name, cell(field)]));
}

/** The last id with the next free number. @param {string[]} orders */
function nextId(orders) {
  const [, prefix, digits] = /^(.*?)(\d{1,9})$/.exec(orders.at(-1) ?? "") ?? ["", "New ", "0"];
  const taken = new Set(orders);
  for (let number = Number(digits) + 1; ; number++) {
    const id = prefix + String(number).padStart(digits.length, "0");
    if (!taken.has(id)) return id;
  }
}
