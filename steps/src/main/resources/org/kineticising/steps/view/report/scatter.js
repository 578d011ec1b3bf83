import { Chart, ticks } from "./chart.js";
import { numberOf } from "./data.js";
import { extent } from "./numbers.js";
import { symbol } from "./shapes.js";
import { draw, HIGHLIGHT } from "./svg.js";
import { format, shortened } from "./text.js";
import { headingOf, markOf } from "./words.js";

/**
 * Each difference's coupling in one condition against that in the other.
 * @param {Edge[]} edges
 * @param {Edge} [chosen]
 */
export function scatterFigure(edges, chosen) {
  const pairOf = (/** @type {Edge} */ edge) => ["coupling_a", "coupling_b"].map((column) => numberOf(edge, column) ?? 0);
  const [least, most] = extent([0, ...edges.flatMap(pairOf)]);
  const pad = 0.06 * (most - least) || 1;
  const [first, second] = ["first", "second"].map((place, side) => {
    const names = [...new Set(edges.map(({ network }) => network.conditions?.[side]))];
    return `Coupling, ${names.length === 1 ? shortened(names[0] ?? "", 35) : `${place} condition`}`;
  });
  const chart = new Chart("The couplings in the two conditions", [400, 380], 1, [least - pad, most + pad / 4], second);
  const column = (/** @type {number} */ value) => (value - chart.low) / (chart.high - chart.low);
  chart.axis(ticks(chart.low, chart.high, 6).map((tick) => [column(tick), format(tick)]), first);
  chart.rule(column(0));
  const same = { stroke: "#777777", "stroke-dasharray": "4 4", "stroke-width": 1 };
  draw(chart.svg, "path", { d: `M${chart.left},${chart.y(0)}H${chart.right}`, stroke: "#999999", "stroke-width": 0.6 });
  draw(chart.svg, "path", { d: `M${chart.left},${chart.bottom}L${chart.right},${chart.top}`, ...same });
  chart.key([["no change", same]]);
  for (const edge of edges) {
    const [x, y] = [chart.x(column(pairOf(edge)[0])), chart.y(pairOf(edge)[1])];
    if (edge === chosen) {
      draw(chart.svg, "circle", { class: "chosen", cx: x, cy: y, r: 12, fill: HIGHLIGHT });
    }
    const group = draw(chart.svg, "g", { class: "edge", "data-edge": edge.index });
    draw(group, "title", {}, headingOf(edge));
    symbol(group, markOf(edge), edge.doubt !== "", [x, y], 10);
  }
  return chart.svg;
}
