import { levelAt } from "./search.js";

/**
 * @typedef {{originMs: number, unitMs: number, offsets: import("./search.js").Step[]}} ClockData
 * @typedef {{time: number, label: string, date?: string}} Tick
 */

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const CLOCK_STEPS = [
  ...[1, 5, 15, 30].map((seconds) => seconds * 1000),
  ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720].map((minutes) => minutes * MINUTE),
  ...[1, 2, 7, 14, 28, 91, 364].map((days) => days * DAY),
];
const A_MONDAY = 4 * DAY;
const NUMBER = new Intl.NumberFormat("en-US");

/** Writes times as numbers, or as the plant's clock shows them where the schedule has an origin. */
export class Clock {
  /** @param {string} unit @param {ClockData | undefined} data */
  constructor(unit, data) {
    this.unit = unit;
    this.data = data;
  }

  /** Beside clock times, in days, hours and minutes. @param {number} length */
  length(length) {
    if (!this.data || length === 0) return `${NUMBER.format(length)} ${this.unit}`;
    const ms = length * this.data.unitMs;
    const parts = { d: ms / DAY, h: (ms % DAY) / HOUR, min: (ms % HOUR) / MINUTE, s: (ms % MINUTE) / 1000 };
    return Object.entries(parts)
      .filter(([, count]) => count >= 1)
      .map(([unit, count]) => `${NUMBER.format(Math.floor(count))} ${unit}`)
      .join(" ");
  }

  /** @param {number} time */
  time(time) {
    const wall = this.#wall(time);
    return wall ? `${dateOf(wall)} ${hourOf(wall, this.data?.unitMs === 1000)}` : NUMBER.format(time);
  }

  /** As a field for a date and a time has it: 2027-03-08T06:00. @param {number} time */
  local(time) {
    return this.#wall(time)?.toISOString().slice(0, 16) ?? "";
  }

  /** The same with its offset, which tells apart the hour that comes twice. @param {number} time */
  stamp(time) {
    const { originMs = 0, unitMs = 0 } = this.data ?? {};
    const offset = Number(this.#wall(time)) - originMs - time * unitMs;
    return `${this.local(time)}${offset < 0 ? "-" : "+"}${hourOf(new Date(Math.abs(offset)), false)}`;
  }

  /** Either of those, as `time` writes it. @param {string} local */
  spelt(local) {
    const wall = new Date(`${local.slice(0, 16)}Z`);
    return Number.isNaN(wall.getTime()) ? local : `${dateOf(wall)} ${hourOf(wall, false)}`;
  }

  /** A span, which names its day only once. @param {number} start @param {number} end */
  span(start, end) {
    if (!this.data) return `${NUMBER.format(start)} – ${this.length(end)}`;
    const [from, to] = [this.#wall(start), this.#wall(end)];
    const sameDay = from && to && dateOf(from) === dateOf(to) && to.getTime() - from.getTime() < DAY;
    return `${this.time(start)} – ${sameDay ? hourOf(to, this.data?.unitMs === 1000) : this.time(end)}`;
  }

  /**
   * Round times within a range.
   * @param {number} from @param {number} to
   * @param {number} least the shortest distance between two
   * @returns {Tick[]}
   */
  ticks(from, to, least) {
    const clockStep = this.#step(least);
    if (this.data && clockStep) return clockTicks(this.data, from, to, clockStep);
    const room = Math.max(1, least * Math.max(1, NUMBER.format(Math.round(to)).length / 9));
    const power = 10 ** Math.floor(Math.log10(room));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= room) ?? 10);
    const ticks = [];
    for (let time = Math.ceil(from / step) * step + 0; time <= to; time += step) {
      ticks.push({ time, label: ticks.length ? NUMBER.format(time) : `${NUMBER.format(time)} ${this.unit}` });
    }
    return ticks;
  }

  /** A tick at any time, in the style of the round ones. @param {number} time @param {number} least @returns {Tick} */
  tick(time, least) {
    const [wall, step] = [this.#wall(time), this.#step(least)];
    return wall && step ? tickOf(time, wall, step) : { time, label: NUMBER.format(time) };
  }

  /** The shortest round step on the clock, in milliseconds. @param {number} least */
  #step(least) {
    const data = this.data;
    return data && CLOCK_STEPS.find((step) => step >= Math.max(1, least) * data.unitMs);
  }

  /** A date whose UTC fields are the wall clock's; none without an origin, or beyond the calendar. @param {number} time */
  #wall(time) {
    if (!this.data) return undefined;
    const instant = this.data.originMs + time * this.data.unitMs;
    const wall = new Date(instant + levelAt(this.data.offsets, instant));
    return wall.getUTCFullYear() >= 1 && wall.getUTCFullYear() <= 9999 ? wall : undefined;
  }
}

/**
 * Takes each stretch with one offset in turn, so that an hour that daylight saving skips has no tick, and one that it
 * repeats has two.
 * @param {ClockData} data @param {number} from @param {number} to @param {number} step in milliseconds
 * @returns {Tick[]}
 */
function clockTicks({ originMs, unitMs, offsets }, from, to, step) {
  const ticks = [];
  for (const [index, { time: since, level: offset }] of offsets.entries()) {
    const first = Math.max(since, originMs + from * unitMs) + offset;
    const last = Math.min((offsets[index + 1]?.time ?? Infinity) - 1, originMs + to * unitMs) + offset;
    for (let ms = Math.ceil((first - A_MONDAY) / step) * step + A_MONDAY; ms <= last; ms += step) {
      ticks.push(tickOf((ms - offset - originMs) / unitMs, new Date(ms), step));
    }
  }
  return ticks;
}

/** @param {number} time @param {Date} wall @param {number} step in milliseconds @returns {Tick} */
function tickOf(time, wall, step) {
  return step < DAY
    ? { time, label: hourOf(wall, step < MINUTE), date: dateOf(wall) }
    : { time, label: dateOf(wall), date: String(wall.getUTCFullYear()) };
}

/** For example, Mon 8 Mar. @param {Date} wall */
function dateOf(wall) {
  const [weekday, , month] = wall.toUTCString().split(/,? /);
  return `${weekday} ${wall.getUTCDate()} ${month}`;
}

/** @param {Date} wall @param {boolean} withSeconds */
function hourOf(wall, withSeconds) {
  return wall.toISOString().slice(11, withSeconds ? 19 : 16);
}
