import { readFileSync } from "node:fs";

/** @param {string} name @returns {object} */
export function example(name) {
  return JSON.parse(readFileSync(new URL(`../../../examples/requests/${name}.json`, import.meta.url), "utf8"));
}

/**
 * A shop with one best schedule, which starts at midnight in Berlin on the night that the clocks go forward.
 * The saw runs A from 0 to 60, and B from 60 to 180, setup included. The drill is down until 60, and runs A from 60
 * to 120 and B from 180 to 240.
 */
export const KNOWN = {
  requestId: "known",
  origin: "2027-03-28T00:00:00+01:00",
  stages: [
    { name: "cutting", machines: [{ name: "saw" }], setup: { standard: 20 } },
    { name: "boring", machines: [{ name: "drill", unavailable: [{ start: 0, end: 60 }] }] },
  ],
  resources: [{ name: "crew", capacity: 3 }],
  jobs: [
    { id: "job-A", fixed: [{ machine: "saw", start: 0 }], options: [option("saw", 60, 2), option("drill", 60, 0)] },
    { id: "job-B", due: 200, options: [option("saw", 100, 1), option("drill", 60, 0)] },
  ],
};

const EVERY_DAY = ["MON", "TUE", "WED", "THU", "FRI", "SAT", "SUN"];

/** A plant on a Monday at 12:00. It works from 06:00 to 14:00, and its old saw has broken down. */
export const PLANT = {
  requestId: "plant",
  objective: "TOTAL_TARDINESS",
  origin: "2027-03-08T06:00:00+01:00",
  zone: "Europe/Berlin",
  now: 360,
  calendars: [{ name: "days", shifts: [{ days: EVERY_DAY, start: "06:00", end: "14:00" }] }],
  stages: [
    {
      name: "cutting",
      machines: [
        { name: "saw", calendar: "days" },
        { name: "old saw", calendar: "days", unavailable: [{ start: 360, end: 1560 }] },
      ],
    },
    {
      name: "pressing",
      machines: [{ name: "press", calendar: "days", pausable: true }],
      setup: { standard: 30, demands: { setter: 1 }, ahead: true },
    },
  ],
  resources: [{ name: "setter", capacity: 1 }],
  jobs: [
    {
      id: "A",
      due: 1500,
      labels: { Customer: "Ash Press" },
      options: [
        { step: 10, machine: "saw", duration: 60 },
        { step: 20, machine: "press", duration: 180, wait: 30 },
        { step: 30, machine: "saw", duration: 30 },
      ],
    },
    {
      id: "B",
      due: 450,
      options: [option("saw", 30, 0), option("old saw", 30, 0)],
      planned: [{ machine: "old saw", start: 360 }],
    },
  ],
};

/** The saw cuts A until 13:00, and then B. The press is set up from 12:30, and runs A from 13:00 until Tuesday 08:00. */
export const PLANT_PLAN = [
  { job: "A", step: 10, machine: "saw", start: 360, end: 420, setup: 0 },
  { job: "B", machine: "saw", start: 420, end: 450, setup: 0 },
  { job: "A", step: 20, machine: "press", start: 390, end: 1560, setup: 30 },
  { job: "A", step: 30, machine: "saw", start: 1590, end: 1620, setup: 0 },
];

export const PROCESS = {
  requestId: "process",
  stages: [
    {
      name: "hall",
      machines: [{ name: "tank" }, { name: "filler" }, { name: "press" }, { name: "furnace", loadCapacity: 10 }],
    },
  ],
  resources: [{ name: "mould", capacity: 1, mounting: 20 }],
  jobs: [
    {
      id: "A",
      options: [
        { step: 1, machine: "tank", duration: 60, holdsUntil: "NEXT_END" },
        { step: 2, machine: "filler", duration: 60 },
        { step: 3, machine: "furnace", duration: 60, size: 3 },
      ],
    },
    {
      id: "B",
      options: [
        { step: 1, machine: "press", duration: 120, portions: 4, variant: "fast", demands: { mould: 1 } },
        { step: 2, machine: "filler", duration: 60 },
        { step: 3, machine: "furnace", duration: 60, size: 4 },
      ],
    },
  ],
};

export const PROCESS_PLAN = [
  { job: "A", step: 1, machine: "tank", start: 0, end: 60, leaves: 120 },
  { job: "B", step: 1, machine: "press", start: 30, end: 150, variant: "fast" },
  { job: "A", step: 2, machine: "filler", start: 60, end: 120 },
  { job: "B", step: 2, machine: "filler", start: 120, end: 180 },
  { job: "A", step: 3, machine: "furnace", start: 180, end: 240 },
  { job: "B", step: 3, machine: "furnace", start: 180, end: 240 },
];

export const HOSTILE_NAMES = ["<img src=x onerror=alert(1)>", "</script><script>alert(2)</script>", "<!--\"'&amp;{}"];

/** A shop in which everything has the same name. @param {string} name */
export function named(name) {
  return {
    requestId: name,
    stages: [{ name, machines: [{ name }] }],
    resources: [{ name, capacity: 1 }],
    jobs: [
      {
        id: name,
        family: name,
        labels: { [name]: name },
        due: 1,
        options: [{ machine: name, duration: 10, demands: { [name]: 1 } }],
      },
    ],
  };
}

/** A request that is rejected with a message that quotes a name. @param {string} name */
export function misspelt(name) {
  return { ...named(name), requestId: `rejected ${name}`, stages: [{ name: "s", machines: [{ name: "m" }] }] };
}

/** 1,250 jobs through four stages of five machines: 5,000 operations. */
export function large() {
  const stages = ["pressing", "welding", "painting", "assembly"].map((name) => ({
    name,
    machines: [1, 2, 3, 4, 5].map((number) => ({ name: `${name}-${number}` })),
  }));
  const machines = stages.flatMap((stage) => stage.machines);
  let state = 1;
  /** @param {number} limit */
  const draw = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const jobs = Array.from({ length: 1250 }, (_, job) => ({
    id: `WO-${1000 + job}`,
    options: machines.map(({ name }) => option(name, 10 + draw(50), 1 + draw(2))),
  }));
  return { requestId: "large", timeLimitMs: 0, stages, resources: [{ name: "crew", capacity: 26 }], jobs };
}

/** @param {string} machine @param {number} duration @param {number} crew */
function option(machine, duration, crew) {
  return { machine, duration, demands: crew > 0 ? { crew } : {} };
}
