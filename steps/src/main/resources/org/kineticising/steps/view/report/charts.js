/* global EXCITES, INHIBITS, format */
/* exported correlogram, crossCorrelation, timeCourses, overview */

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} text
 */
function draw(parent, tag, attributes, text = "") {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => shape.setAttribute(name, String(value)));
  shape.textContent = text;
  parent.append(shape);
  return shape;
}

/** @param {Series} values */
function present(values) {
  return values.filter((value) => value !== null);
}

/**
 * Round numbers between two ends.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
function ticks(low, high, count) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10) * power;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** A frame whose x axis counts columns. */
class Chart {
  /**
   * @param {number} width
   * @param {number} height
   * @param {number} columns
   * @param {number[]} values that the y axis must reach
   * @param {string} quantity
   */
  constructor(width, height, columns, values, quantity) {
    this.svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    this.svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.left = 72;
    this.right = width - 12;
    this.top = 26;
    this.bottom = height - 42;
    this.columns = columns;
    this.low = values.length ? Math.min(...values) : 0;
    this.high = this.low + (1.05 * (Math.max(this.low, ...values) - this.low) || 1);
    draw(this.svg, "path", { d: `M${this.left},${this.top}V${this.bottom}H${this.right}`, fill: "none", stroke: "#888" });
    for (const tick of values.length ? ticks(this.low, this.high, (this.bottom - this.top) / 32) : []) {
      draw(this.svg, "text", { x: this.left - 5, y: this.y(tick) + 4, "text-anchor": "end" }, format(tick));
    }
    const turn = `translate(13 ${(this.top + this.bottom) / 2}) rotate(-90)`;
    draw(this.svg, "text", { transform: turn, "text-anchor": "middle" }, quantity);
  }

  /** @param {number} column 0.5 is the middle of the first */
  x(column) {
    return this.left + ((this.right - this.left) * column) / this.columns;
  }

  /** @param {number} value */
  y(value) {
    return this.bottom - ((this.bottom - this.top) * (value - this.low)) / (this.high - this.low);
  }

  /**
   * @param {Series} values
   * @param {Record<string, string | number>} style
   * @param {number[]} breaks
   */
  line(values, style, breaks = []) {
    const starts = new Set(breaks);
    const steps = values.map((value, column) => {
      const joined = column > 0 && values[column - 1] !== null && !starts.has(column);
      const point = `${this.x(column + 0.5).toFixed(1)},${this.y(value ?? 0).toFixed(1)}`;
      return value === null ? "" : joined ? `L${point}` : `M${point}h0.1`;
    });
    draw(this.svg, "path", { d: steps.join(""), fill: "none", "stroke-width": 1.6, "stroke-linecap": "round", ...style });
  }

  /** @param {number} column */
  rule(column) {
    draw(this.svg, "path", { d: `M${this.x(column)},${this.top}V${this.bottom}`, stroke: "#999", "stroke-width": 0.6 });
  }

  /**
   * @param {[number, string][]} marks columns and their captions
   * @param {string} title
   */
  axis(marks, title) {
    for (const [column, caption] of marks) {
      draw(this.svg, "text", { x: this.x(column), y: this.bottom + 16, "text-anchor": "middle" }, caption);
    }
    draw(this.svg, "text", { x: (this.left + this.right) / 2, y: this.bottom + 35, "text-anchor": "middle" }, title);
  }

  /** @param {Recording} recording */
  timeAxis({ times, breaks, axis }) {
    const count = (this.right - this.left) / 70;
    if (breaks.length === 0) {
      const marks = times.length < 2 ? times : ticks(times[0], times[times.length - 1], count);
      this.axis(marks.map((mark) => [columnOf(times, mark) + 0.5, format(mark)]), axis);
      return;
    }
    const starts = [0, ...breaks, times.length];
    const few = breaks.length < 2 * count;
    (few ? breaks : []).forEach((column) => this.rule(column));
    const middles = starts.slice(1).map((end, trial) => (starts[trial] + end) / 2);
    this.axis(few ? middles.map((column, trial) => [column, String(trial + 1)]) : [], "Trials, one after the other");
  }

  /** @param {[string, string][]} entries captions and their colours */
  key(entries) {
    const text = draw(this.svg, "text", { x: this.left + 4, y: 14 });
    entries.forEach(([caption, fill], index) => draw(text, "tspan", { fill, dx: index && 14 }, `\u25A0 ${caption}`));
  }
}

/**
 * Where a time lies among ascending ones, which may be uneven.
 * @param {number[]} times
 * @param {number} time
 */
function columnOf(times, time) {
  const next = times.findIndex((other) => other >= time);
  return next <= 0 ? 0 : next - (times[next] - time) / (times[next] - times[next - 1]);
}

/**
 * @param {Evidence} evidence
 * @param {boolean} inhibits
 */
function correlogram({ unit, lags, counts, baseline, fitted }, inhibits) {
  const chart = new Chart(480, 330, counts.length, [0, ...present([...counts, ...baseline, ...fitted])], "Coincidences");
  const width = (lags[1] - lags[0]) / (counts.length - 1);
  const column = (/** @type {number} */ lag) => (lag - lags[0]) / width + 0.5;
  counts.forEach((count, bin) => {
    const y = chart.y(count ?? 0);
    const size = { width: 0.9 * (chart.x(1) - chart.x(0)), height: chart.bottom - y };
    const bar = draw(chart.svg, "rect", { class: "bin", x: chart.x(bin + 0.05), y, ...size, fill: "#b5b5b5" });
    draw(bar, "title", {}, `${format(lags[0] + bin * width)} ${unit}: ${count}`);
  });
  const colour = inhibits ? INHIBITS : EXCITES;
  chart.rule(column(0));
  chart.line(fitted, { class: "fitted", stroke: colour, "stroke-width": 2 });
  chart.line(baseline, { class: "baseline", stroke: "#222", "stroke-dasharray": "4 4" });
  chart.axis(ticks(lags[0], lags[1], 9).map((lag) => [column(lag), format(lag)]), `Target after source (${unit})`);
  /** @type {[string, string][]} */
  const key = [["counted", "#888"], ["without a connection", "#222"], ["fitted", colour]];
  chart.key(key.slice(0, fitted.length ? 3 : 2));
  return chart.svg;
}

/**
 * @param {Evidence} evidence whose counts are correlations
 * @param {[string, string]} names
 */
function crossCorrelation({ lags, counts, baseline }, [first, second]) {
  const chart = new Chart(480, 240, counts.length, [0, ...present(counts)], "Correlation");
  const column = (/** @type {number} */ lag) => lag - lags[0] + 0.5;
  chart.rule(column(0));
  chart.line(baseline, { class: "baseline", stroke: "#222", "stroke-dasharray": "4 4" });
  chart.line(counts, { class: "correlation", stroke: EXCITES, "stroke-width": 2 });
  chart.axis(ticks(lags[0], lags[1], 9).map((lag) => [column(lag), format(lag)]), `${second} after ${first} (frames)`);
  return chart.svg;
}

/**
 * From 0 at the lowest value to 1 at the highest.
 * @param {Series} values
 */
function scaled(values) {
  const low = Math.min(...present(values));
  const range = Math.max(...present(values)) - low || 1;
  return values.map((value) => (value === null ? null : (value - low) / range));
}

/**
 * @param {Recording} recording
 * @param {Series} source
 * @param {Series} target
 * @param {[string, string]} names
 */
function timeCourses(recording, source, target, names = ["source", "target"]) {
  const chart = new Chart(480, 330, source.length, [0, 1], `${recording.quantity}, from lowest to highest`);
  chart.timeAxis(recording);
  chart.line(scaled(source), { class: "source", stroke: "#e69f00" }, recording.breaks);
  chart.line(scaled(target), { class: "target", stroke: "#222" }, recording.breaks);
  chart.key([[names[0], "#e69f00"], [names[1], "#222"]]);
  return chart.svg;
}

/**
 * A row for each unit, and their mean below.
 * @param {Recording} recording
 * @param {Recording["courses"]} courses
 */
function overview(recording, courses) {
  const columns = recording.times.length;
  const canvas = document.createElement("canvas");
  canvas.width = columns;
  canvas.height = courses.length;
  const pixels = new ImageData(columns, courses.length);
  courses.forEach((course, row) => scaled(course.values).forEach((value, column) => {
    const grey = 255 * (1 - (value ?? 0));
    pixels.data.set(value === null ? [255, 225, 180, 255] : [grey, grey, grey, 255], 4 * (row * columns + column));
  }));
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  const raster = new Chart(1200, 68 + Math.min(340, Math.max(60, 14 * courses.length)), columns, [], "");
  const frame = { x: raster.left, y: raster.top, width: raster.right - raster.left, height: raster.bottom - raster.top };
  const style = courses.length <= frame.height ? "image-rendering: pixelated" : "";
  draw(raster.svg, "image", { ...frame, style, preserveAspectRatio: "none", href: canvas.toDataURL() });
  const every = Math.ceil((13 * courses.length) / frame.height);
  for (let row = 0; row < courses.length; row += every) {
    const y = raster.top + ((row + 0.5) * frame.height) / courses.length + 4;
    const { name } = courses[row];
    draw(raster.svg, "text", { x: raster.left - 4, y, "text-anchor": "end" }, name.length > 9 ? `${name.slice(0, 8)}\u2026` : name);
  }
  raster.key([["Each unit, from its lowest (white) to its highest (black)", "#222"]]);
  raster.timeAxis(recording);
  const means = recording.times.map((_, column) => {
    const values = present(courses.map((course) => course.values[column]));
    return values.length ? values.reduce((sum, value) => sum + value) / values.length : null;
  });
  const mean = new Chart(1200, 190, columns, present(means), recording.quantity);
  mean.key([["The mean of these units", "#222"]]);
  mean.timeAxis(recording);
  mean.line(means, { stroke: "#222", "stroke-width": 1 }, recording.breaks);
  return [raster.svg, mean.svg];
}
