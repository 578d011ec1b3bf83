import { describe } from "./captions.js";
import { allEdges, data, isStudy, networks } from "./data.js";
import { byId } from "./dom.js";
import { saveButtons } from "./save.js";
import { scatterFigure } from "./scatter.js";
import { legend } from "./shapes.js";
import { chooseEdge, onChange, state } from "./state.js";
import { paragraph, stacked } from "./svg.js";

/** The part that only the result of Contrast Conditions has. */
export function startDifferences() {
  if (!data.differences) {
    return;
  }
  const box = byId("scatter");
  /** @type {Picked} */
  let shown;
  byId("differences").hidden = false;
  // A study shows the changes of all its networks beside their overview, before any is open.
  if (!isStudy) {
    byId("work").prepend(byId("differences"));
  }
  byId("differences-heading").after(saveButtons("changes", () => "", () => stacked([
    scatterFigure(shown.edges),
    legend(shown.edges, "symbols", 400),
    paragraph(describe(shown, state.open.length ? state.open : networks), 400),
  ], "The changes")));
  box.addEventListener("click", ({ target }) => {
    const point = target instanceof Element ? target.closest("[data-edge]") : null;
    return point && chooseEdge(allEdges[Number(point.getAttribute("data-edge"))]);
  });
  onChange((picked, chosen) => {
    shown = picked;
    box.replaceChildren(scatterFigure(picked.edges, chosen), legend(picked.edges, "symbols", 400));
  });
}
