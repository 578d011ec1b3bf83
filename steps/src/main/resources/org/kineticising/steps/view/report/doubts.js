import { data } from "./data.js";
import { byId, element } from "./dom.js";
import { onChange, state } from "./state.js";
import { counted } from "./text.js";
import { EDGE } from "./words.js";

export function startDoubts() {
  const items = data.doubts.map(({ label, count, meaning, advice }) => {
    const item = element("li");
    item.append(
      element("b", `${count ? counted(count, EDGE) : "Pairs that were not called"} in doubt: ${label}. `),
      meaning || "The table gives this reason.",
      ...(advice ? [element("br"), element("i", "What to do: "), advice] : []),
    );
    return item;
  });
  const warnings = data.warnings.map((warning) => element("li", warning));
  byId("doubt-list").append(...items, ...warnings);
  byId("doubt-looks").textContent = `Do not publish ${EDGE}s that are in doubt. They are dashed in the graph, hollow in the matrix `
    + "and marked in the table, and so in all that you save.";
  onChange(() => {
    items.forEach((item, place) => item.toggleAttribute("hidden", data.doubts[place].count === 0 && state.place <= data.start));
    byId("doubt-looks").hidden = items.every((item) => item.hidden);
    byId("doubts").hidden = [...items, ...warnings].every((item) => item.hidden);
  });
}
