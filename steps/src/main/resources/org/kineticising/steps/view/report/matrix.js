import { data, has, strengthOf } from "./data.js";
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
 * @returns the figure, and what highlights a choice in it without drawing it again
 */
export function matrixFigure(units, edges, width, letters) {
  const all = ordered(units, state.order);
  // A few regulators have many targets, so each side has only its own.
  const square = data.kind !== "regulators";
  const [columns, rows] = [new Set(edges.map((edge) => edge.source)), new Set(edges.map((edge) => edge.target))]
    .map((own) => axisOf(all.map(({ unit }) => unit).filter((unit) => square || own.has(unit)), width, letters));
  const [left, top] = [rows.margin, columns.margin];
  const [across, down] = [columns, rows].map(({ count }) => Math.min(LARGEST_CELL, (width - left - AXIS) / count));
  const [right, bottom] = [left + across * columns.count, top + down * rows.count];
  const x = (/** @type {Unit} */ unit) => left + across * ((columns.places.get(unit) ?? NaN) + 0.5);
  const y = (/** @type {Unit} */ unit) => top + down * ((rows.places.get(unit) ?? NaN) + 0.5);
  const svg = figure(width, bottom + 6, "The matrix. The tables list the same edges and units.");
  draw(svg, "text", { x: (left + right) / 2, y: 14, "text-anchor": "middle" }, SOURCE);
  draw(svg, "text", { transform: `translate(14 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, TARGET);
  for (const { group, from, length } of square ? runsOf(all.map((row) => row.group)) : []) {
    const size = down * length;
    draw(svg, "rect", { x: left + across * from, y: top + down * from, width: size, height: size, fill: "#ececec" });
    const caption = [state.order === "module" ? `module ${group}` : "", format(group), shortened(format(group), Math.max(3, size / 8))]
      .find((text) => text && widthOf(text) + 4 < size);
    if (caption) {
      const transform = `translate(${right + 5} ${top + down * from + size / 2}) rotate(90)`;
      draw(svg, "text", { class: "group", transform, "text-anchor": "middle" }, caption);
    }
  }
  const bands = draw(svg, "g", {});
  const band = { class: "chosen", fill: HIGHLIGHT, "fill-opacity": 0.55 };
  const mark = (/** @type {(Unit | Edge)[]} */ chosen) => {
    bands.replaceChildren();
    for (const item of chosen) {
      const [column, row] = "name" in item ? [item, item] : [item.source, item.target];
      const [wide, high] = [Math.max(2, across), Math.max(2, down)];
      if (columns.places.has(column)) {
        draw(bands, "rect", { ...band, x: x(column) - wide / 2, y: top, width: wide, height: bottom - top, "data-column": column.index });
      }
      if (rows.places.has(row)) {
        draw(bands, "rect", { ...band, x: left, y: y(row) - high / 2, width: right - left, height: high, "data-row": row.index });
      }
    }
  };
  const lines = [
    ...columns.labels.map((_, place) => `M${(left + across * place).toFixed(1)},${top}V${bottom}`),
    ...rows.labels.map((_, place) => `M${left},${(top + down * place).toFixed(1)}H${right}`),
  ];
  draw(svg, "path", { d: lines.join(""), stroke: "#d8d8d8", "stroke-width": 0.5 });
  draw(svg, "rect", { x: left, y: top, width: right - left, height: bottom - top, fill: "none", stroke: "#777777" });
  for (const { unit, label } of rows.labels) {
    const size = Math.min(rows.fontSize, down);
    draw(svg, "text", { class: "row", "data-unit": unit.index, "font-size": size, x: left - 4, y: y(unit) + 0.35 * size, "text-anchor": "end" }, label);
  }
  for (const { unit, label } of columns.labels) {
    const size = Math.min(columns.fontSize, across);
    const transform = `translate(${(x(unit) + 0.35 * size).toFixed(1)} ${top - 4}) rotate(-90)`;
    draw(svg, "text", { class: "column", "data-unit": unit.index, "font-size": size, transform }, label);
  }
  for (const edge of edges) {
    const size = Math.max(2.5, 0.92 * Math.min(across, down) * (has("coupling") ? Math.sqrt(0.15 + (0.85 * strengthOf(edge)) / STRONGEST) : 0.8));
    const group = draw(svg, "g", { class: "edge", "data-edge": edge.index });
    draw(group, "title", {}, headingOf(edge));
    symbol(group, markOf(edge), edge.doubt !== "", [x(edge.source), y(edge.target)], size);
    if (!edge.directed && square) {
      symbol(group, markOf(edge), edge.doubt !== "", [x(edge.target), y(edge.source)], size);
    }
  }
  return { svg, mark };
}

/**
 * One side's units, with their names if there is room for them.
 * @param {Unit[]} units
 * @param {number} width
 * @param {number} letters
 */
function axisOf(units, width, letters) {
  const count = Math.max(1, units.length);
  const fontSize = Math.min(FONT_SIZE, (width - 60) / count);
  const labels = fontSize < SMALLEST_FONT ? [] : units.map((unit) => ({ unit, label: shortened(unit.name, letters) }));
  const margin = AXIS + 6 + Math.min(width / 2, 1.15 * extent(labels.map(({ label }) => widthOf(label, fontSize)))[1]);
  return { count, fontSize, labels, margin, places: new Map(units.map((unit, place) => [unit, place])) };
}

/** @param {Cell[]} groups */
function runsOf(groups) {
  const starts = groups.flatMap((group, place) => (place === 0 || group !== groups[place - 1] ? [place] : []));
  return starts.map((from, run) => ({ group: groups[from], from, length: (starts[run + 1] ?? groups.length) - from }))
    .filter(({ group }) => group !== undefined && group !== "");
}
