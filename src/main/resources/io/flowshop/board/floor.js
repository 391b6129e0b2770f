// What the floor reports, in the fields that Edit.java reads.
import { operationsOf } from "./edits.js";
import { operationName } from "./words.js";

/**
 * @typedef {import("./desk.js").Desk} Desk
 * @typedef {import("./state.js").Plan} Plan
 * @typedef {import("./dialog.js").Field} Field
 */

/** @param {Desk} desk @param {Plan} plan */
export function moveNow(desk, plan) {
  const { clock, data } = plan.schedule;
  /** @type {Field[]} */
  const fields = [
    { ...timeField(plan, "time", "Now is"), min: clock.local(data.now ?? 0) },
    { name: "assumes", label: "Work without a report has followed the plan", type: "checkbox", value: "on" },
  ];
  const note = `Times are in ${plan.zone}. Without the tick, only what was reported has happened.`;
  desk.ask({ title: "Move now", note, fields }, ({ time, assumes }) => ({
    kind: "now",
    title: `Move now to ${clock.spelt(time)}`,
    time,
    assumes: Boolean(assumes),
  }));
}

/** @param {Desk} desk @param {Plan} plan @param {import("../report/html/schedule.js").Bar} bar */
export function reportProgress(desk, plan, bar) {
  const { schedule } = plan;
  const name = operationName(schedule, bar);
  const operations = operationsOf(schedule, bar);
  const { lanes } = schedule.data;
  // Without steps, the machine's stage says which operation is meant.
  const { stage } = lanes[schedule.visitOf(bar).lane];
  const machines = lanes.filter((lane) => bar.step !== undefined || lane.stage === stage).map(({ machine }) => machine);
  /** @param {import("./dialog.js").Values} values */
  const isPartial = ({ what }) => what === "along" || what === "interrupted";
  /** @type {Field[]} */
  const fields = [
    {
      name: "what",
      label: "The work is",
      options: [
        ["started", "Started"],
        ["along", "Part of the way along"],
        ["interrupted", "Interrupted"],
        ["done", "Done"],
      ],
      value: bar.state === "running" ? "done" : "started",
    },
    timeField(plan, "time", "At"),
    { name: "machine", label: "On", options: machines, value: operations[0].machine },
    {
      name: "pieces",
      label: "Pieces done",
      type: "number",
      min: "0",
      when: (values) => isPartial(values) && plan.quantityLabel !== undefined && operations.length === 1,
    },
    { name: "remaining", label: "Minutes left", type: "number", min: "0", when: isPartial },
  ];
  const note = "A time after now moves now there.";
  desk.ask({ title: `Report on ${name}`, note, fields }, ({ what, time, machine, pieces = "", remaining = "" }) => {
    const state = [what !== "along" && what, pieces && `${pieces} pieces along`, remaining && `${remaining} min left`];
    return {
      kind: "progress",
      title: `Report ${name}: ${state.filter(Boolean).join(", ") || "running"} at ${schedule.clock.spelt(time)}`,
      operations,
      machine,
      status: what === "along" ? "running" : what,
      start: what === "started" || (what === "along" && bar.state !== "running") ? time : "",
      end: what === "done" ? time : "",
      time,
      pieces,
      remaining,
    };
  });
}

/** @param {Desk} desk @param {Plan} plan */
export function breakdown(desk, plan) {
  const { lanes, tools } = plan.chart;
  const options = [...lanes, ...tools].map(({ machine }) => machine);
  const value = options[desk.chart?.focused?.lane ?? 0];
  const fields = [{ name: "name", label: "Machine", options, value }, ...spanFields(plan, 120)];
  desk.ask({ title: "Report a breakdown", fields }, ({ name, from, to }) => {
    return { kind: "downtime", title: `${name} is down ${spanOf(plan, from, to)}`, name, from, to };
  });
}

/** @param {Desk} desk @param {Plan} plan */
export function absence(desk, plan) {
  /** @type {Field[]} */
  const fields = [
    { name: "name", label: "Crew", options: plan.chart.loads.map(({ name }) => name) },
    { name: "people", label: "People away", type: "number", min: "1", value: "1", required: true },
    ...spanFields(plan, 480),
  ];
  desk.ask({ title: "Report an absence", fields }, ({ name, people, from, to }) => {
    return { kind: "downtime", title: `${name}: ${people} away ${spanOf(plan, from, to)}`, name, people, from, to };
  });
}

/** @param {Desk} desk @param {Plan} plan */
export function backEarly(desk, plan) {
  const { lanes, tools, loads } = plan.chart;
  const down = [...lanes, ...tools].filter(({ downtime }) => downtime.length > 0).map(({ machine }) => machine);
  const options = [...down, ...loads.map(({ name }) => name)];
  const fields = [{ name: "name", label: "Machine or crew", options }, timeField(plan, "time", "Back at")];
  desk.ask(
    { title: "Back early", note: "This ends the breakdown or absence that is under way then.", fields },
    ({ name, time }) => {
      return { kind: "back", title: `${name}: back at ${plan.schedule.clock.spelt(time)}`, name, time };
    },
  );
}

/** It offers this computer's time while the plan is under way by that, and else the plan's now. @param {Plan} plan @param {string} name @param {string} label @returns {Field} */
function timeField({ schedule: { clock, data } }, name, label, later = 0) {
  const { now = 0, end, clock: { originMs = 0, unitMs = 1 } = {} } = data;
  const real = Math.floor((Date.now() - originMs) / unitMs);
  const value = clock.local((real > now && real < end ? real : now) + later);
  return { name, label, type: "datetime-local", value, required: true };
}

/** @param {Plan} plan @param {number} minutes */
function spanFields(plan, minutes) {
  return [timeField(plan, "from", "From"), timeField(plan, "to", "Until", minutes)];
}

/** @param {Plan} plan @param {string} from @param {string} to */
function spanOf({ schedule: { clock } }, from, to) {
  const isSameDay = from.slice(0, 10) === to.slice(0, 10);
  return `from ${clock.spelt(from)} to ${isSameDay ? to.slice(11) : clock.spelt(to)}`;
}
