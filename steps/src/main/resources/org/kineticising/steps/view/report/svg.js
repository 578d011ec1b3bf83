// Figures carry their looks as attributes, and no style sheet, so that a saved one is the same in any program.
export const INK = "#222222";
export const HIGHLIGHT = "#ffd54f";
export const FONT = "Arial, Helvetica, sans-serif";
export const FONT_SIZE = 13;
const NAMESPACE = "http://www.w3.org/2000/svg";
const NOT_XML = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/**
 * @param {Element} parent
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {string} text
 */
export function draw(parent, tag, attributes, text = "") {
  const shape = document.createElementNS(NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) {
    shape.setAttribute(name, typeof value === "number" ? String(Number(value.toPrecision(6))) : value);
  }
  if (text) {
    shape.textContent = text.replace(NOT_XML, " ");
  }
  parent.append(shape);
  return shape;
}

/**
 * @param {number} width
 * @param {number} height
 * @param {string} label what a screen reader says of it
 */
export function figure(width, height, label) {
  const svg = document.createElementNS(NAMESPACE, "svg");
  const attributes = { role: "img", "aria-label": label.replace(NOT_XML, " "), "font-family": FONT, fill: INK };
  Object.entries(attributes).forEach(([name, value]) => svg.setAttribute(name, value));
  svg.setAttribute("font-size", String(FONT_SIZE));
  return resized(svg, width, height);
}

/**
 * @param {SVGSVGElement} svg
 * @param {number} width
 * @param {number} height
 */
export function resized(svg, width, height) {
  svg.setAttribute("viewBox", `0 0 ${Math.ceil(width)} ${Math.ceil(height)}`);
  return svg;
}

/** @param {string} text */
export function widthOf(text, size = FONT_SIZE) {
  ruler.font = `${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/**
 * A paragraph, as a figure of its own.
 * @param {string} text
 * @param {number} width
 * @param {Record<string, string>} style
 */
export function paragraph(text, width, style = {}) {
  // Another program may have a wider font.
  const room = 0.86 * width;
  const lines = [""];
  for (const word of text.match(/[^ ]{1,50} */gu) ?? []) {
    const last = lines.length - 1;
    lines.splice(last, 1, ...(lines[last] && widthOf(lines[last] + word) > room ? [lines[last], word] : [lines[last] + word]));
  }
  const svg = figure(width, 18 * lines.length + 4, text);
  lines.forEach((line, index) => draw(svg, "text", { x: 8, y: 15 + 18 * index, ...style }, line.trim()));
  return svg;
}

/**
 * Copies of figures, one below the other, on white.
 * @param {SVGSVGElement[]} parts
 * @param {string} label
 */
export function stacked(parts, label) {
  const sizes = parts.map((part) => part.viewBox.baseVal);
  const width = Math.max(...sizes.map((size) => size.width));
  const height = sizes.reduce((sum, size) => sum + size.height, 12);
  const svg = figure(width, height, label);
  draw(svg, "rect", { width, height, fill: "#ffffff" });
  let top = 6;
  parts.forEach((part, index) => {
    const group = draw(svg, "g", { transform: `translate(0 ${top})` });
    part.childNodes.forEach((child) => group.append(child.cloneNode(true)));
    top += sizes[index].height;
  });
  return svg;
}
