import { data } from "./data.js";
import { byId } from "./dom.js";
import { figuresOf } from "./edge-table.js";
import { evidenceFor } from "./evidence.js";
import { saveButtons } from "./save.js";
import { onChange, state } from "./state.js";
import { draw, paragraph, stacked } from "./svg.js";
import { EDGE, headingOf } from "./words.js";

/** @param {string} text */
function warning(text) {
  const svg = paragraph(text, 480, { "font-weight": "bold" });
  const frame = { x: 3, y: 0, width: 474, height: svg.viewBox.baseVal.height - 1 };
  svg.prepend(draw(svg, "rect", { ...frame, fill: "#fff4e0", stroke: "#9a3e00", "stroke-dasharray": "6 4" }));
  return svg;
}

export function startEvidence() {
  const [heading, doubt, figures, chart] = ["chosen", "chosen-doubt", "figures", "chart"].map(byId);
  const tools = saveButtons("evidence", () => heading.textContent, () => stacked([
    paragraph(heading.textContent, 480, { "font-weight": "bold" }),
    ...(doubt.hidden ? [] : [warning(doubt.textContent)]),
    paragraph(figures.textContent, 480),
    ...chart.querySelectorAll("svg"),
  ], heading.textContent));
  heading.after(tools);
  onChange(({ narrowed }, edge) => {
    const longer = data.kind === "regulators" ? " Move the slider to its end to see the known targets."
      : narrowed ? "" : " Weak ones may need a longer recording.";
    const shown = edge
      ? evidenceFor(edge, state.open.find((network) => network !== edge.network))
      : { figures: [], reading: `No ${EDGE} is shown.${longer}` };
    heading.textContent = edge ? headingOf(edge) : "Evidence";
    doubt.textContent = edge?.doubt ? `In doubt: ${edge.doubt}.` : "";
    doubt.hidden = !edge?.doubt;
    figures.textContent = edge ? figuresOf(edge) : "";
    chart.replaceChildren(...shown.figures);
    tools.hidden = shown.figures.length === 0;
    byId("reading").textContent = shown.reading;
  });
}
