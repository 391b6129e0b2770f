import { html, svg } from "./dom.js";
import { portionEnds } from "./lane.js";

/** A job's route in words, with its waits. @param {import("./schedule.js").Schedule} schedule @param {number} job */
export function describeRoute({ data, clock, routes }, job) {
  const { id, due, lateBy, why } = data.jobs[job];
  const steps = routes[job].flatMap(({ lane, bar }, index, route) => {
    const link = index === 0 ? "" : describeLink(clock, route[index - 1].bar, bar);
    const step = html("span", "step", html("b", "", data.lanes[lane].machine), ` ${clock.span(bar.start, bar.end)}`);
    return index === 0 ? [step] : [html("span", "wait", link ? `→ ${link} →` : "→"), step];
  });
  const outcome = lateBy === undefined ? "on time" : `${clock.length(lateBy)} late`;
  const deadline =
    due === undefined ? [] : [html("span", lateBy ? "is-late" : "", `${outcome} (due ${clock.time(due)})`)];
  return [html("strong", "", id), ...steps, ...deadline, ...(why ? [html("span", "", why)] : [])];
}

/**
 * What lies between two operations of a job, if anything does.
 * @param {import("./clock.js").Clock} clock @param {import("./schedule.js").Bar} before @param {import("./schedule.js").Bar} bar
 */
export function describeLink(clock, before, bar) {
  if (bar.start >= before.end) return bar.start > before.end ? `waits ${clock.length(bar.start - before.end)}` : "";
  return bar.run < before.end ? `overlaps by ${clock.length(before.end - bar.run)}` : "set up ahead";
}

/**
 * Lines from each of the highlighted job's operations to the next.
 * @param {import("./axis.js").Frame} frame @param {SVGElement} overlay @param {import("./rows.js").Row[]} laneRows
 */
export function drawRoute({ schedule, view, selected }, overlay, laneRows) {
  if (selected === undefined) return overlay.replaceChildren();
  const top = overlay.getBoundingClientRect().top;
  /** @param {number} lane */
  const middle = (lane) => laneRows[lane].plot.getBoundingClientRect().top - top + laneRows[lane].height / 2;
  const route = schedule.routes[selected];
  const links = route.slice(1).map(({ lane, bar }, index) => {
    const before = route[index];
    const leaves = bar.run < before.bar.end ? portionEnds(before.bar, 1)[0] : before.bar.end;
    return `M${view.x(leaves)} ${middle(before.lane)}V${middle(lane)}H${view.x(Math.max(leaves, bar.start))}`;
  });
  overlay.replaceChildren(svg("path", { class: "link", d: links.join("") }));
}
