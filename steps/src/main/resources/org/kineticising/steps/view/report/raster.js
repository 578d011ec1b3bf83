import { Chart } from "./chart.js";
import { data, recordingOf } from "./data.js";
import { byId, element } from "./dom.js";
import { onChange, state } from "./state.js";
import { draw, INK } from "./svg.js";
import { compare, shortened } from "./text.js";
import { EDGE, UNIT } from "./words.js";

const MISSING = 255;

/**
 * A row of pixels for each curve, and their mean. It reads their bytes as they are, since there may be millions.
 * @param {Curve[]} curves
 * @param {number} columns
 */
function painted(curves, columns) {
  // Many rows are smoothed to fit, which must not blur a few columns.
  const repeats = Math.ceil(600 / columns);
  const canvas = Object.assign(element("canvas"), { width: columns * repeats, height: curves.length });
  const image = new ImageData(canvas.width, canvas.height);
  const pixels = new Uint32Array(image.data.buffer);
  const shades = Array.from({ length: 256 }, (_, byte) => (byte === MISSING ? [255, 225, 180, 255] : [255 - byte, 255 - byte, 255 - byte, 255]));
  const colours = new Uint32Array(Uint8Array.from(shades.flat()).buffer);
  const [sums, counts] = [new Float64Array(columns), new Float64Array(columns)];
  curves.forEach(([low, high, text], row) => {
    const bytes = atob(text);
    for (let column = 0; column < columns; column++) {
      const byte = bytes.charCodeAt(column);
      for (let copy = 0; copy < repeats; copy++) {
        pixels[repeats * (row * columns + column) + copy] = colours[byte];
      }
      if (byte !== MISSING) {
        sums[column] += low + ((high - low) * byte) / (MISSING - 1);
        counts[column]++;
      }
    }
  });
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return { canvas, means: Array.from(sums, (sum, column) => (counts[column] ? sum / counts[column] : null)) };
}

/**
 * A row for each unit, and their mean below.
 * @param {Recording} recording
 * @param {{name: string, curve: Curve}[]} courses
 * @param {number} width
 */
function charts(recording, courses, width) {
  const columns = recording.times.length;
  const { canvas, means } = painted(courses.map(({ curve }) => curve), columns);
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
      const rows = courses.map(([unit, , curve]) => ({ name: unit, curve }))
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
