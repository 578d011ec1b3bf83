import { draw, figure, resized, widthOf, INK } from "./svg.js";
import { MARKS, markOf } from "./words.js";

export const DASHES = [6, 4];

/** @type {Record<Mark["head"], string>} with the tip at 0, in a square of 1 */
const HEADS = {
  triangle: "M0,0L-1,-0.5V0.5Z",
  tee: "M0,-0.6V0.6H-0.3V-0.6Z",
  diamond: "M0,0L-0.5,-0.5L-1,0L-0.5,0.5Z",
  circle: "M0,0A0.45,0.45 0 0 0 -0.9,0A0.45,0.45 0 0 0 0,0Z",
  none: "",
};

/**
 * An edge as a line. A doubted one is dashed, and its head is hollow.
 * @param {Element} parent
 * @param {Mark} mark
 * @param {boolean} doubted
 * @param {[Point, Point, Point]} points the start, what the line bends towards, and the end
 * @param {number} width
 */
export function arrow(parent, { colour, head }, doubted, [start, bend, end], width) {
  const size = 8 + 2 * width;
  const angle = Math.atan2(end[1] - bend[1], end[0] - bend[0]);
  const short = head === "none" ? 0 : size * (head === "tee" ? 0.2 : 0.8);
  const stop = [end[0] - short * Math.cos(angle), end[1] - short * Math.sin(angle)];
  const [from, via, to, tip] = [start, bend, stop, end].map((point) => point.map((value) => value.toFixed(1)).join(","));
  const line = { d: `M${from}Q${via} ${to}`, fill: "none", stroke: colour, "stroke-width": width };
  draw(parent, "path", doubted ? { ...line, "stroke-dasharray": DASHES.join(" ") } : line);
  if (head !== "none") {
    const transform = `translate(${tip}) rotate(${((180 * angle) / Math.PI).toFixed(1)}) scale(${size.toFixed(1)})`;
    draw(parent, "path", { d: HEADS[head], transform, fill: doubted ? "#ffffff" : colour, stroke: colour, "stroke-width": 0.1 });
  }
}

/**
 * An edge as a cell of a matrix, or as a point. A doubted one is hollow.
 * @param {Element} parent
 * @param {Mark} mark
 * @param {boolean} doubted
 * @param {Point} centre
 * @param {number} size
 */
export function symbol(parent, { colour, cell }, doubted, [x, y], size) {
  const [width, height] = cell === "bar" ? [size, size / 2] : cell === "diamond" ? [0.75 * size, 0.75 * size] : [size, size];
  return draw(parent, "rect", {
    x: x - width / 2, y: y - height / 2, width, height,
    ...(cell === "disc" ? { rx: size / 2 } : cell === "diamond" ? { transform: `rotate(45 ${x.toFixed(2)} ${y.toFixed(2)})` } : {}),
    ...(doubted ? { fill: "#ffffff", stroke: colour, "stroke-width": Math.max(0.4, size / 7) } : { fill: colour }),
  });
}

/**
 * The kinds of edge that a figure holds.
 * @param {Edge[]} edges
 * @param {"arrows" | "symbols"} form
 * @param {number} width
 */
export function legend(edges, form, width) {
  const order = Object.values(MARKS).map(({ name }) => name);
  const marks = [...new Set(edges.map(markOf))].sort((first, second) => order.indexOf(first.name) - order.indexOf(second.name));
  const doubt = edges.some((edge) => edge.doubt) ? [{ ...marks[0], name: "in doubt", colour: INK }] : [];
  const svg = figure(width, 0, `Legend: ${[...marks, ...doubt].map(({ name }) => name).join(", ")}`);
  const sample = form === "arrows" ? 40 : 18;
  let [x, y] = [8, 12];
  for (const mark of [...marks, ...doubt]) {
    const room = sample + 1.15 * widthOf(mark.name) + 12;
    [x, y] = x + room > width && x > 8 ? [8, y + 20] : [x, y];
    if (form === "arrows") {
      arrow(svg, mark, mark === doubt[0], [[x, y], [x + 17, y], [x + 34, y]], 2);
    } else {
      symbol(svg, mark, mark === doubt[0], [x + 6, y], 12);
    }
    draw(svg, "text", { x: x + sample, y: y + 4 }, mark.name);
    x += room;
  }
  return resized(svg, width, y + 12);
}
