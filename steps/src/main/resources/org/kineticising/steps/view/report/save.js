import { announce, button, element } from "./dom.js";

/** A figure of 8.5 cm then has over 500 dots an inch. */
const PNG_SCALE = 4;
const MOST_PIXELS = 6000;

/**
 * @param {string} name without its ending
 * @param {string} ending
 * @param {Blob} content
 */
export function save(name, ending, content) {
  const link = element("a");
  link.href = URL.createObjectURL(content);
  link.download = `${[...name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "")].slice(0, 60).join("")}.${ending}`;
  link.click();
  announce(`Saving ${link.download}.`);
}

/** @param {SVGSVGElement} svg */
function textOf(svg) {
  const { width, height } = svg.viewBox.baseVal;
  svg.setAttribute("width", String(width));
  svg.setAttribute("height", String(height));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}

/**
 * @param {SVGSVGElement} svg
 * @returns {Promise<Blob>}
 */
async function pictureOf(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(textOf(svg))}`;
  await image.decode();
  const { width, height } = svg.viewBox.baseVal;
  const scale = Math.min(PNG_SCALE, MOST_PIXELS / Math.max(width, height));
  const canvas = Object.assign(element("canvas"), { width: scale * width, height: scale * height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("no picture")))));
}

/**
 * @param {string} what such as "graph"
 * @param {() => string} subject for the file's name
 * @param {() => SVGSVGElement} make a figure that is not part of the page
 */
export function saveButtons(what, subject, make) {
  const name = () => `${what} ${subject()}`;
  const tools = element("span", "", "tools");
  tools.append(
    button("SVG", `Save the ${what} as SVG`, () => save(name(), "svg", new Blob([textOf(make())], { type: "image/svg+xml" }))),
    button("PNG", `Save the ${what} as PNG`, () => pictureOf(make()).then(
      (picture) => save(name(), "png", picture),
      () => announce("This browser could not draw the picture. Save it as SVG."),
    )),
  );
  return tools;
}
