import { drawAxis, drawFolds, drawGrid, drawMarker } from "./axis.js";
import { html, part, svg } from "./dom.js";
import { LANE_HEIGHT, drawLane } from "./lane.js";
import { LOAD_HEIGHT, drawLoad } from "./load.js";

/**
 * @typedef {import("./axis.js").Frame} Frame
 * @typedef {(frame: Frame) => SVGElement[]} Drawing
 */

/** One strip of the plot. It is redrawn only while it is near the screen. */
export class Row {
  isNear = true;
  /** @type {Frame | undefined} */
  #drawn;

  /** @param {number} height @param {Drawing} drawing @param {{lane?: import("./schedule.js").Lane, load?: number}} shows */
  constructor(height, drawing, shows = {}) {
    this.height = height;
    this.drawing = drawing;
    this.shows = shows;
    this.plot = svg("svg", { height, preserveAspectRatio: "none", "aria-hidden": "true" });
  }

  /** @param {Frame} frame */
  draw(frame) {
    if (frame === this.#drawn) return;
    this.#drawn = frame;
    this.plot.setAttribute("viewBox", `0 0 ${frame.view.width} ${this.height}`);
    this.plot.replaceChildren(...this.drawing(frame));
  }
}

/**
 * Fills a chart's table with the axis, then a row for each machine, stage by stage, for each tool and for each resource.
 * @param {HTMLTableElement} table @param {import("./schedule.js").Schedule} schedule
 */
export function addRows(table, schedule) {
  const { lanes, loads, clock, now } = schedule.data;
  const axisHeight = (clock ? 38 : 24) + (now === undefined ? 0 : 10);
  const axis = new Row(axisHeight, (frame) => drawAxis(frame, axisHeight));
  part(table, "thead td", HTMLElement).replaceChildren(axis.plot);
  [...table.tBodies].forEach((body) => body.remove());

  /** @param {import("./schedule.js").Lane[]} some @param {string} kind */
  const addLanes = (some, kind) =>
    some.map((lane, index) => {
      const { stage, machine, busy } = lane;
      const isLone = stage === machine && stage !== some[index + 1]?.stage;
      if (stage !== some[index - 1]?.stage) addGroup(table, stage, schedule.isBottleneck("STAGE", stage), isLone);
      const row = gridded(LANE_HEIGHT, (frame) => drawLane(frame, lane), { lane });
      return addRow(table, row, [machine, ...flag(schedule.isBottleneck(kind, machine))], busy);
    });
  const laneRows = addLanes(lanes, "MACHINE");
  const toolRows = addLanes(schedule.toolLanes, "RESOURCE");
  if (loads.length > 0) addGroup(table, "Resources", false);
  const loadRows = loads.map((load, index) => {
    const row = gridded(LOAD_HEIGHT, (frame) => drawLoad(frame, load), { load: index });
    const scale = html("small", "", `${load.capacity ? "capacity" : "peak"} ${load.ceiling.toLocaleString("en-US")}`);
    return addRow(table, row, [load.name, scale, ...flag(schedule.isBottleneck("RESOURCE", load.name))], load.busy);
  });
  return { axis, laneRows, all: [axis, ...laneRows, ...toolRows, ...loadRows] };
}

/**
 * A row over the grid and the lower bound, which so crosses no label, and under now and the highlighted job's due date.
 * @param {number} height @param {Drawing} drawing @param {Row["shows"]} shows
 */
function gridded(height, drawing, shows) {
  /** @type {Drawing} */
  const layers = (frame) => {
    const { lowerBound, now, jobs } = frame.schedule.data;
    return [
      ...drawGrid(frame, 0, height),
      ...drawFolds(frame, 0, height),
      ...drawMarker(frame, "bound", lowerBound, height),
      ...drawing(frame),
      ...drawMarker(frame, "now", now, height),
      ...drawMarker(frame, "due", jobs[frame.selected ?? -1]?.due, height),
    ];
  };
  return new Row(height, layers, shows);
}

/** @param {HTMLTableElement} table @param {string} title @param {boolean} isBottleneck */
function addGroup(table, title, isBottleneck, isLone = false) {
  const heading = html("th", "", title, ...flag(isBottleneck));
  heading.colSpan = 3;
  table.createTBody().append(html("tr", isLone && !isBottleneck ? "group is-lone" : "group", heading));
}

/** @param {HTMLTableElement} table @param {Row} row @param {(string | Node)[]} name @param {number | undefined} busy */
function addRow(table, row, name, busy) {
  const heading = html("th", "", ...name);
  heading.title = String(name[0]);
  const share = html("td", "busy", busy === undefined ? "" : `${Math.round(100 * busy)}%`);
  const kind = row.shows.lane === undefined ? "load" : "lane";
  table.lastElementChild?.append(html("tr", kind, heading, html("td", "plot", row.plot), share));
  return row;
}

/** @param {boolean} isBottleneck */
function flag(isBottleneck) {
  return isBottleneck ? [html("mark", "", "bottleneck")] : [];
}
