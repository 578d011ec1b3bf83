import { Chart } from "./chart.js";
import { scaled } from "./numbers.js";
import { INK } from "./svg.js";
import { format, shortened } from "./text.js";

const ORANGE = "#d98c00";

/** @type {Record<string, string>[]} of the conditions, in turn */
const PENS = [
  { stroke: INK },
  { stroke: ORANGE, "stroke-dasharray": "6 4" },
  { stroke: "#0072b2", "stroke-dasharray": "1 4" },
  { stroke: "#cc79a7", "stroke-dasharray": "9 4 1 4" },
];

/**
 * Two units on one scale, with the trials one after the other.
 * @param {Recording} recording
 * @param {[Series, Series]} courses
 * @param {[string, string]} names
 */
export function timeCourses(recording, [source, target], names) {
  const quantity = `${recording.quantity}, from lowest to highest`;
  const chart = new Chart("The two courses over time", [480, 300], source.length, [0, 1], quantity);
  chart.timeAxis(recording);
  chart.line(scaled(source), { class: "source", stroke: ORANGE }, recording.breaks);
  chart.line(scaled(target), { class: "target", stroke: INK }, recording.breaks);
  chart.key([[names[0], { stroke: ORANGE }], [names[1], { stroke: INK }]]);
  return chart.svg;
}

/**
 * One course, with its replicates on top of one another. The times are evenly spaced, since the early ones lie close.
 * @param {Recording} recording
 * @param {Series} values
 * @param {string} quantity
 */
export function replicates({ times, breaks, conditions, axis }, values, quantity) {
  const distinct = [...new Set(times)].sort((first, second) => first - second);
  const columns = new Map(distinct.map((time, column) => [time, column]));
  const chart = new Chart(`${quantity} over time`, [480, 190], distinct.length, values, quantity);
  const named = [...new Set(conditions)];
  const pen = (/** @type {string} */ condition) => PENS[Math.max(0, named.indexOf(condition)) % PENS.length];
  [0, ...breaks].forEach((start, trial) => {
    const own = times.slice(start, breaks[trial]).map((time) => columns.get(time) ?? 0);
    chart.line(values.slice(start, breaks[trial]), { class: "replicate", ...pen(conditions[trial]) }, [], own);
  });
  const every = Math.ceil(distinct.length / 10);
  chart.axis(distinct.flatMap((time, column) => (column % every ? [] : [[column + 0.5, format(time)]])), axis);
  chart.key(named.map((condition) => [shortened(condition, Math.floor(42 / named.length)), pen(condition)]));
  return chart.svg;
}
