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

export const HOSTILE_NAMES = ["<img src=x onerror=alert(1)>", "</script><script>alert(2)</script>", "<!--\"'&amp;{}"];

/** A shop in which everything has the same name. @param {string} name */
export function named(name) {
  return {
    requestId: name,
    stages: [{ name, machines: [{ name }] }],
    resources: [{ name, capacity: 1 }],
    jobs: [{ id: name, family: name, due: 1, options: [{ machine: name, duration: 10, demands: { [name]: 1 } }] }],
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
