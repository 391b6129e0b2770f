import { Chart } from "./chart.js";
import { part } from "./dom.js";
import { followKeyboard } from "./keyboard.js";
import { workLists } from "./lists.js";
import { followPointer } from "./pointer.js";
import { keepFresh } from "./refresh.js";
import { Schedule } from "./schedule.js";
import { connectToolbar } from "./toolbar.js";

for (const article of document.querySelectorAll("article:has(.chart)")) {
  const schedule = new Schedule(JSON.parse(part(article, "script", HTMLScriptElement).text));
  const chart = new Chart(part(article, ".chart", HTMLElement), schedule);
  followPointer(chart);
  followKeyboard(chart);
  connectToolbar(chart);
  for (const button of article.querySelectorAll("button.job")) {
    button.addEventListener("click", () => chart.goTo(schedule.find(button.textContent ?? "")[0] ?? 0));
  }
  const title = part(article, "h1", HTMLElement).textContent ?? "";
  const caveat = document.querySelector(".stale")?.textContent ?? "";
  part(article, ".work-lists", HTMLElement).append(...workLists(schedule, title, caveat));
}
if (document.querySelector("form.live")) keepFresh();
