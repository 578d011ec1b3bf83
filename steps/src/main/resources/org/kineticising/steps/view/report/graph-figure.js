import { lineWidth, NAME_SIZE, ovalOf, unitColour } from "./looks.js";
import { extent } from "./numbers.js";
import { arrow } from "./shapes.js";
import { draw, figure, INK } from "./svg.js";
import { headingOf, markOf } from "./words.js";

/** How far two edges between the same units bend apart, as in Cytoscape.js. */
const BEND = 20;

/**
 * Where a line from a unit's centre leaves its oval.
 * @param {Unit} unit
 * @param {Point} centre
 * @param {Point} to
 * @param {number} gap keeps a head clear of the oval
 * @returns {Point}
 */
function rim(unit, [x, y], to, gap) {
  const [rx, ry] = ovalOf(unit.name);
  const share = 1 / (Math.hypot((to[0] - x) / (rx + gap), (to[1] - y) / (ry + gap)) || 1);
  return [x + share * (to[0] - x), y + share * (to[1] - y)];
}

/**
 * The graph as shapes and text, for a file or for print. Cytoscape.js draws only pixels.
 * @param {Unit[]} units
 * @param {Edge[]} edges
 * @param {(unit: Unit) => Point} at
 * @param {number} width
 */
export function graphFigure(units, edges, at, width) {
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => (
    extent(units.flatMap((unit) => [-1, 1].map((side) => at(unit)[axis] + side * (ovalOf(unit.name)[axis] + 12))))
  ));
  const scale = Math.min(1, width / (right - left), (1.2 * width) / (bottom - top));
  const svg = figure(width, scale * (bottom - top), "The network");
  const all = draw(svg, "g", { transform: `translate(${width / 2} 0) scale(${scale}) translate(${-(left + right) / 2} ${-top})` });
  const pairs = new Set(edges.map(({ source, target }) => `${source.index} ${target.index}`));
  for (const edge of edges) {
    const [start, end] = [at(edge.source), at(edge.target)];
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const aside = pairs.has(`${edge.target.index} ${edge.source.index}`) ? BEND / (Math.hypot(dx, dy) || 1) : 0;
    /** @type {Point} */
    const bend = [(start[0] + end[0]) / 2 + aside * dy, (start[1] + end[1]) / 2 - aside * dx];
    const group = draw(all, "g", { class: "edge" });
    draw(group, "title", {}, headingOf(edge));
    arrow(group, markOf(edge), edge.doubt !== "", [rim(edge.source, start, bend, 0), bend, rim(edge.target, end, bend, edge.directed ? 3 : 0)], lineWidth(edge));
  }
  for (const unit of units) {
    const [x, y] = at(unit);
    const group = draw(all, "g", { class: "unit" });
    const [rx, ry] = ovalOf(unit.name);
    draw(group, "ellipse", { cx: x, cy: y, rx, ry, fill: unitColour(unit), stroke: INK });
    draw(group, "text", { x, y: y + 0.35 * NAME_SIZE, "font-size": NAME_SIZE, "text-anchor": "middle" }, unit.name);
  }
  return svg;
}
