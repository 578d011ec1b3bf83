import { has, strengthOf } from "./data.js";
import { ordered } from "./layout.js";
import { STRONGEST } from "./looks.js";
import { extent } from "./numbers.js";
import { symbol } from "./shapes.js";
import { state } from "./state.js";
import { draw, figure, FONT_SIZE, HIGHLIGHT, widthOf } from "./svg.js";
import { format, shortened } from "./text.js";
import { headingOf, markOf, SOURCE, TARGET } from "./words.js";

const SMALLEST_FONT = 7;
const LARGEST_CELL = 44;
const AXIS = 22;

/**
 * Sources in columns and targets in rows, as in a table of couplings. A cell's area grows with the edge's strength.
 * An element that stands for a unit or an edge has its index in data-unit or data-edge.
 * @param {Unit[]} units
 * @param {Edge[]} edges
 * @param {number} width
 * @param {number} letters the most that a name may have
 * @param {(Unit | Edge)[]} chosen
 */
export function matrixFigure(units, edges, width, letters, chosen = []) {
  const rows = ordered(units, state.order);
  const count = Math.max(1, rows.length);
  const named = (width - 60) / count >= SMALLEST_FONT;
  const fontSize = Math.min(FONT_SIZE, (width - 60) / count);
  const groups = runsOf(rows.map(({ group }) => group));
  const labels = named ? rows.map(({ unit }) => shortened(unit.name, letters)) : [];
  const margin = AXIS + 6 + Math.min(width / 2, 1.15 * extent(labels.map((label) => widthOf(label, fontSize)))[1]);
  const cell = Math.min(LARGEST_CELL, (width - margin - AXIS) / count);
  const [side, end] = [cell * count, margin + cell * count];
  const svg = figure(width, end + 6, "The matrix. The tables list the same edges and units.");
  const places = new Map(rows.map(({ unit }, place) => [unit, margin + cell * (place + 0.5)]));
  const at = (/** @type {Unit} */ unit) => places.get(unit) ?? 0;
  draw(svg, "text", { x: margin + side / 2, y: 14, "text-anchor": "middle" }, SOURCE);
  draw(svg, "text", { transform: `translate(14 ${margin + side / 2}) rotate(-90)`, "text-anchor": "middle" }, TARGET);
  for (const { group, from, length } of groups.filter((run) => run.group !== undefined && run.group !== "")) {
    const [start, size] = [margin + cell * from, cell * length];
    draw(svg, "rect", { x: start, y: start, width: size, height: size, fill: "#ececec" });
    const caption = [state.order === "module" ? `module ${group}` : "", format(group), shortened(format(group), Math.max(3, size / 8))]
      .find((text) => text && widthOf(text) < size);
    if (caption) {
      draw(svg, "text", { class: "group", transform: `translate(${end + 5} ${start + size / 2}) rotate(90)`, "text-anchor": "middle" }, caption);
    }
  }
  const band = { class: "chosen", fill: HIGHLIGHT, "fill-opacity": 0.55 };
  for (const item of chosen) {
    const [column, row] = "name" in item ? [item, item] : [item.source, item.target];
    const thick = Math.max(2, cell);
    draw(svg, "rect", { ...band, x: at(column) - thick / 2, y: margin, width: thick, height: side, "data-column": column.index });
    draw(svg, "rect", { ...band, x: margin, y: at(row) - thick / 2, width: side, height: thick, "data-row": row.index });
  }
  const lines = rows.map((_, place) => (margin + cell * place).toFixed(1)).map((line) => `M${line},${margin}V${end}M${margin},${line}H${end}`);
  draw(svg, "path", { d: named ? lines.join("") : "", stroke: "#d8d8d8", "stroke-width": 0.5 });
  draw(svg, "rect", { x: margin, y: margin, width: side, height: side, fill: "none", stroke: "#777777" });
  labels.forEach((label, place) => {
    const [{ unit }, size] = [rows[place], Math.min(fontSize, cell)];
    const [style, middle] = [{ "data-unit": unit.index, "font-size": size }, at(unit) + 0.35 * size];
    draw(svg, "text", { ...style, class: "row", x: margin - 4, y: middle, "text-anchor": "end" }, label);
    draw(svg, "text", { ...style, class: "column", transform: `translate(${middle.toFixed(1)} ${margin - 4}) rotate(-90)` }, label);
  });
  for (const edge of edges) {
    const size = Math.max(2.5, 0.92 * cell * (has("coupling") ? Math.sqrt(0.15 + (0.85 * strengthOf(edge)) / STRONGEST) : 0.8));
    const group = draw(svg, "g", { class: "edge", "data-edge": edge.index });
    draw(group, "title", {}, headingOf(edge));
    symbol(group, markOf(edge), edge.doubt !== "", [at(edge.source), at(edge.target)], size);
    if (!edge.directed) {
      symbol(group, markOf(edge), edge.doubt !== "", [at(edge.target), at(edge.source)], size);
    }
  }
  return svg;
}

/** @param {Cell[]} groups */
function runsOf(groups) {
  const starts = groups.flatMap((group, place) => (place === 0 || group !== groups[place - 1] ? [place] : []));
  return starts.map((from, run) => ({ group: groups[from], from, length: (starts[run + 1] ?? groups.length) - from }));
}
