import { extent } from "./numbers.js";
import { draw, figure, widthOf } from "./svg.js";
import { format } from "./text.js";

/**
 * Round numbers between two ends.
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
export function ticks(low, high, count) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10) * power;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

/** A frame whose x axis counts columns. */
export class Chart {
  /**
   * @param {string} label
   * @param {Point} size
   * @param {number} columns
   * @param {Series} values that the y axis must reach
   * @param {string} quantity
   */
  constructor(label, [width, height], columns, values, quantity) {
    const [low, high] = extent(values);
    this.svg = figure(width, height, label);
    this.left = 72;
    this.right = width - 14;
    this.top = 26;
    this.bottom = height - 42;
    this.columns = columns;
    this.low = low;
    this.high = low + (1.05 * (high - low) || 1);
    draw(this.svg, "path", { d: `M${this.left},${this.top}V${this.bottom}H${this.right}`, fill: "none", stroke: "#777777" });
    for (const tick of values.length ? ticks(this.low, this.high, (this.bottom - this.top) / 26) : []) {
      draw(this.svg, "text", { x: this.left - 5, y: this.y(tick) + 4, "text-anchor": "end" }, format(tick));
    }
    const turn = `translate(14 ${(this.top + this.bottom) / 2}) rotate(-90)`;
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
   * @param {number[]} breaks the values that are not joined to the one before
   * @param {number[]} [columns] of each value, if it is not its place
   */
  line(values, style, breaks = [], columns = undefined) {
    const starts = new Set(breaks);
    const steps = values.map((value, place) => {
      const joined = place > 0 && values[place - 1] !== null && !starts.has(place);
      const point = `${this.x((columns?.[place] ?? place) + 0.5).toFixed(1)},${this.y(value ?? 0).toFixed(1)}`;
      return value === null ? "" : joined ? `L${point}` : `M${point}h0.1`;
    });
    const pen = { fill: "none", "stroke-width": 1.6, "stroke-linecap": "round", "stroke-linejoin": "round" };
    draw(this.svg, "path", { d: steps.join(""), ...pen, ...style });
  }

  /** @param {number} column */
  rule(column) {
    draw(this.svg, "path", { d: `M${this.x(column)},${this.top}V${this.bottom}`, stroke: "#999999", "stroke-width": 0.6 });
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

  /**
   * A line above the frame.
   * @param {[string, Record<string, string | number>?][]} entries captions, and the style of a sample before each
   */
  key(entries) {
    let x = this.left;
    for (const [caption, style] of entries) {
      if (style) {
        draw(this.svg, "path", { d: `M${x},10h18`, "stroke-width": 2, ...style });
      }
      draw(this.svg, "text", { x: x + (style ? 22 : 0), y: 14 }, caption);
      x += 1.15 * widthOf(caption) + (style ? 32 : 10);
    }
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
