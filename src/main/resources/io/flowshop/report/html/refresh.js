import { part } from "./dom.js";

const REFRESH_MS = 5000;

/** Renews the console's results now and then. The filter is left alone, and a link that has the focus keeps it. */
export function keepFresh() {
  const results = part(document, ".results", HTMLElement);
  setInterval(async () => {
    const text = await fetch(location.href).then(
      (response) => response.text(),
      () => "",
    );
    const fresh = new DOMParser().parseFromString(text, "text/html").querySelector(".results");
    results.classList.toggle("is-cut-off", !fresh);
    if (!fresh || fresh.innerHTML === results.innerHTML) return;
    const focused = results.querySelector("a:focus")?.getAttribute("href");
    results.replaceChildren(...fresh.childNodes);
    [...results.querySelectorAll("a")].find((link) => link.getAttribute("href") === focused)?.focus();
  }, REFRESH_MS);
}
