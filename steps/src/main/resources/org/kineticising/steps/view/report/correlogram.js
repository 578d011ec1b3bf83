import { Chart, ticks } from "./chart.js";
import { extent, mean, unpacked } from "./numbers.js";
import { draw, INK } from "./svg.js";
import { format } from "./text.js";

const BARS = "#b5b5b5";
const BASELINE = { stroke: INK, "stroke-dasharray": "4 4" };

/**
 * What the y axes of correlograms must reach for their baselines to lie at one height. Their counts depend on the
 * lengths of their recordings, and only the size of a peak against its baseline can be compared.
 * @param {Evidence[]} all
 * @returns {Series[]}
 */
export function commonScale(all) {
  const bases = all.map(({ unit, baseline }) => (unit === "frames" ? 1 : mean(unpacked(baseline)) || 1));
  const [low, high] = extent(all.flatMap(({ counts, fitted }, index) => (
    extent([0, ...counts, ...unpacked(fitted)]).map((value) => value / bases[index])
  )));
  return bases.map((base) => [low * base, high * base]);
}

/**
 * @param {Evidence} evidence
 * @param {string} colour
 * @param {[string, string]} names
 * @param {Series} reach of the y axis
 * @param {number} height
 */
export function correlogram({ unit, lags, counts, ...curves }, colour, [source, target], reach, height) {
  const [baseline, fitted] = [unpacked(curves.baseline), unpacked(curves.fitted)];
  const quantity = unit === "frames" ? "Correlation" : "Coincidences";
  const chart = new Chart(`${quantity} at each lag`, [480, height], counts.length, [...reach, ...baseline], quantity);
  const width = (lags[1] - lags[0]) / (counts.length - 1);
  const column = (/** @type {number} */ lag) => (lag - lags[0]) / width + 0.5;
  const fit = { stroke: colour, "stroke-width": 2 };
  if (unit === "frames") {
    chart.line(counts, { class: "correlation", ...fit });
  } else {
    counts.forEach((count, bin) => {
      const y = chart.y(count ?? 0);
      const size = { width: 0.9 * (chart.x(1) - chart.x(0)), height: chart.bottom - y };
      const bar = draw(chart.svg, "rect", { class: "bin", x: chart.x(bin + 0.05), y, ...size, fill: BARS });
      draw(bar, "title", {}, `${format(lags[0] + bin * width)} ${unit}: ${count}`);
    });
    /** @type {Parameters<Chart["key"]>[0]} */
    const key = [["counted", { stroke: BARS, "stroke-width": 10 }], ["without a connection", BASELINE], ["fitted", fit]];
    chart.key(key.slice(0, fitted.length ? 3 : 2));
  }
  chart.rule(column(0));
  if (fitted.length) {
    chart.line(fitted, { class: "fitted", ...fit });
  }
  chart.line(baseline, { class: "baseline", ...BASELINE });
  chart.axis(ticks(lags[0], lags[1], 9).map((lag) => [column(lag), format(lag)]), `${target} after ${source} (${unit})`);
  return chart.svg;
}
