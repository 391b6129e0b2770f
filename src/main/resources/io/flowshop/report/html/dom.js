// Users' text only ever enters the page as a text node.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * A part of the page that must exist.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 */
export function part(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${selector}`);
  return element;
}

/** Gathers rectangles into one path for each style, so that thousands of them cost only a few elements. */
export class Shapes {
  /** @type {Map<string, string>} */
  #paths = new Map();

  /** @param {string[]} order styles that go on top of the others, from the lowest to the highest */
  constructor(order = []) {
    this.order = order;
  }

  /** @param {string} style @param {number} left @param {number} right @param {number} top @param {number} bottom */
  add(style, left, right, top, bottom) {
    const outline = `M${left.toFixed(1)} ${top}H${right.toFixed(1)}V${bottom}H${left.toFixed(1)}Z`;
    this.#paths.set(style, (this.#paths.get(style) ?? "") + outline);
  }

  /** Dots are a second path over a colour. */
  elements() {
    return [...this.#paths]
      .sort(([a], [b]) => this.order.indexOf(a) - this.order.indexOf(b))
      .flatMap(([style, d]) => style.split(" ").map((layer) => svg("path", { class: layer, d })));
  }
}
