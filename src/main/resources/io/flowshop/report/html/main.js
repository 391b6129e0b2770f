import { Chart } from "./chart.js";
import { followKeyboard } from "./keyboard.js";
import { followPointer } from "./pointer.js";
import { connectToolbar } from "./toolbar.js";

for (const root of document.querySelectorAll("section")) {
  const chart = new Chart(root);
  followPointer(chart);
  followKeyboard(chart);
  connectToolbar(chart);
}
