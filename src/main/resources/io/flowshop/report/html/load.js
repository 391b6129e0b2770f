import { svg } from "./dom.js";
import { stepIndexAt } from "./search.js";

export const LOAD_HEIGHT = 52;
const HEADROOM = 7;

/** A resource's use, as an area under the line of its capacity. @param {import("./axis.js").Frame} frame @param {import("./schedule.js").Load} load */
export function drawLoad({ view }, load) {
  /** @param {import("./search.js").Step[]} steps */
  const trace = (steps) =>
    columnsOf(steps, view)
      .map(
        ({ right, level }) =>
          `V${(LOAD_HEIGHT - (level / load.ceiling) * (LOAD_HEIGHT - HEADROOM)).toFixed(1)}H${right}`,
      )
      .join("");
  const floor = `M-2 ${LOAD_HEIGHT}`;
  const use = svg("path", { class: "use", d: `${floor}${trace(load.use)}V${LOAD_HEIGHT}Z` });
  if (!load.capacity) return [use];
  const capacity = floor + trace(load.capacity);
  return [
    svg("path", { class: "on-hand", d: `${capacity}V${LOAD_HEIGHT}Z` }),
    use,
    svg("path", { class: "capacity", d: capacity }),
  ];
}

/**
 * The steps in view, as columns of whole pixels. Steps that share a pixel give it their mean.
 * @param {import("./search.js").Step[]} steps @param {import("./view.js").View} view
 */
function columnsOf(steps, view) {
  const columns = [];
  let [right, area, length] = [0, 0, 0];
  for (let index = stepIndexAt(steps, view.from); index < steps.length && steps[index].time < view.to; index++) {
    const end = Math.min(steps[index + 1]?.time ?? Infinity, view.to);
    const stretch = end - Math.max(steps[index].time, view.from);
    area += steps[index].level * stretch;
    length += stretch;
    if (Math.round(view.x(end)) > right) {
      right = Math.round(view.x(end));
      columns.push({ right, level: area / length });
      [area, length] = [0, 0];
    }
  }
  return columns;
}
