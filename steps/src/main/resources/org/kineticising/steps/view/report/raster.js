import { Chart } from "./chart.js";
import { data, recordingOf } from "./data.js";
import { byId, element } from "./dom.js";
import { meanOf, scaled, unpacked } from "./numbers.js";
import { onChange, state } from "./state.js";
import { draw, INK } from "./svg.js";
import { compare, shortened } from "./text.js";
import { EDGE, UNIT } from "./words.js";

/**
 * A row for each unit, and their mean below.
 * @param {Recording} recording
 * @param {{name: string, values: Series}[]} courses
 * @param {number} width
 */
function charts(recording, courses, width) {
  const columns = recording.times.length;
  // Many rows are smoothed to fit, which must not blur a few columns.
  const repeats = Math.ceil(600 / columns);
  const canvas = Object.assign(element("canvas"), { width: columns * repeats, height: courses.length });
  const pixels = new ImageData(canvas.width, canvas.height);
  pixels.data.fill(255);
  courses.forEach(({ values }, row) => scaled(values).forEach((value, column) => {
    const start = 4 * repeats * (row * columns + column);
    pixels.data.fill(255 * (1 - (value ?? 0)), start, start + 3);
    if (value === null) {
      pixels.data.set([255, 225, 180], start);
    }
    for (let copy = 1; copy < repeats; copy++) {
      pixels.data.copyWithin(start + 4 * copy, start, start + 4);
    }
  }));
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  const raster = new Chart(`Each ${UNIT} over time`, [width, 68 + Math.min(340, Math.max(60, 14 * courses.length))], columns, [], "");
  const frame = { x: raster.left, y: raster.top, width: raster.right - raster.left, height: raster.bottom - raster.top };
  const style = courses.length <= frame.height ? "image-rendering: pixelated" : "";
  draw(raster.svg, "image", { ...frame, style, preserveAspectRatio: "none", href: canvas.toDataURL() });
  const every = Math.ceil((13 * courses.length) / frame.height);
  for (let row = 0; row < courses.length; row += every) {
    const y = raster.top + ((row + 0.5) * frame.height) / courses.length + 4;
    draw(raster.svg, "text", { x: raster.left - 4, y, "text-anchor": "end" }, shortened(courses[row].name, 8));
  }
  raster.key([[`Each ${UNIT}, from its lowest (white) to its highest (black)`]]);
  raster.timeAxis(recording);
  const means = meanOf(courses.map(({ values }) => values));
  const mean = new Chart("Their mean over time", [width, 190], columns, means, recording.quantity);
  mean.key([[`The mean of these ${UNIT}s`]]);
  mean.timeAxis(recording);
  mean.line(means, { stroke: INK, "stroke-width": 1 }, recording.breaks);
  return [raster.svg, mean.svg];
}

/** The whole recordings of the open networks, where drift and bursts show. */
export function startRecordings() {
  /** @type {Network[] | undefined} */
  let shown;
  onChange(() => {
    if (shown === state.open) {
      return;
    }
    shown = state.open;
    const parts = shown.flatMap((network) => network.excerpts.flatMap((excerpt, side) => {
      const recording = recordingOf(network, side);
      const name = network.conditions ? `${network.scope[1]} ${network.conditions[side]}`.trim() : network.label;
      return excerpt?.courses.length && recording ? [{ name, recording, courses: excerpt.courses }] : [];
    }));
    byId("recording").hidden = shown.length === 0 || (parts.length === 0 && shown.some((network) => recordingOf(network)));
    const width = Math.max(480, (byId("overview").clientWidth || 1200) / Math.min(2, parts.length));
    byId("overview").classList.toggle("two", parts.length > 1);
    byId("overview").replaceChildren(...parts.map(({ name, recording, courses }) => {
      const box = element("div");
      const rows = courses.map(([unit, , curve]) => ({ name: unit, values: unpacked(curve) }))
        .sort((first, second) => compare(first.name, second.name));
      const account = `${name ? `${name}, of a recording with ` : ""}${recording.account.replace(/\.$/, "")}.`;
      box.append(element("p", account, "note"), ...charts(recording, rows, width));
      return box;
    }));
    const genes = data.kind === "levels" || data.kind === "regulators";
    byId("account").textContent = parts.length === 0 ? "The report was not given the recording."
      : genes ? `A stripe through all ${UNIT}s points to a sample or a batch that differs from the others, which can make false ${EDGE}s.`
        : "A slope or a step in the mean is drift, and dark vertical stripes are bursts or a stimulus. "
          + `Both can make false ${EDGE}s.`;
  });
}
