const COLOURS = 16;
/** Those that colour-blind readers can tell apart come first. */
const SAFE_COLOURS = 8;
/** Families are often paints or inks, and are then drawn in their own colour. Each has the numbered colour that is like it. */
const PAINTS = new Map(
  Object.entries({
    white: -1,
    grey: -1,
    gray: -1,
    black: -1,
    blue: 0,
    yellow: 1,
    green: 2,
    red: 5,
    orange: 5,
    gold: 7,
  }),
);
/** With more jobs than this, a colour for each is only noise. */
const MOST_COLOURED_JOBS = 200;

/**
 * A style of its own for each family: a colour, and then a colour with dots. The rarest of too many get none.
 * @param {string[]} families one entry for each bar that has one
 * @returns {Map<string, string>} by name
 */
export function familyStyles(families) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  families.forEach((family) => counts.set(family, (counts.get(family) ?? 0) + 1));
  const taken = new Set([...counts.keys()].map((family) => PAINTS.get(family.toLowerCase())));
  const plain = [...Array(COLOURS).keys()].filter((colour) => !taken.has(colour)).map((colour) => `colour-${colour}`);
  const spare = [...plain, ...plain.map((style) => `${style} dotted`)];
  const styled = [...counts.keys()]
    .sort((a, b) => Number(counts.get(b)) - Number(counts.get(a)))
    .slice(0, spare.length);
  const paints = new Set(PAINTS.keys());
  /** @param {string} name */
  const styleOf = (name) => (paints.delete(name) ? `colour-${name}` : String(spare.shift()));
  return new Map(styled.sort().map((family) => [family, styleOf(family.toLowerCase())]));
}

/** Where there are no families. It goes by the id, so that an order keeps its colour from plan to plan. @param {string} id @param {number} jobs */
export function jobStyle(id, jobs) {
  const sum = [...id].reduce((sum, letter) => (3 * sum + letter.charCodeAt(0)) % SAFE_COLOURS, 0);
  return `colour-${jobs > MOST_COLOURED_JOBS ? 0 : sum}`;
}
