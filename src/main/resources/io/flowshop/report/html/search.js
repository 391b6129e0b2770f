/** @typedef {{time: number, level: number}} Step A level that holds from its time until the next step's. */

/**
 * The index of the first item that passes a test, in a list where all that follow it pass too; else the list's length.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} test
 */
export function firstIndex(items, test) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** @param {Step[]} steps @param {number} time */
export function stepIndexAt(steps, time) {
  return Math.max(0, firstIndex(steps, (step) => step.time > time) - 1);
}

/** @param {Step[]} steps @param {number} time */
export function levelAt(steps, time) {
  return steps[stepIndexAt(steps, time)].level;
}
