// Reads a report as a user would: by what is drawn where, and not from the page's data.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { parse } from "csv-parse/sync";
import { PNG } from "pngjs";

await initWasm(readFileSync(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));

export const pairOf = ({ source, target, doubt }) => `${source}>${target}${doubt ? "?" : ""}`;
export const pairs = (edges) => edges.map(pairOf).sort();

/** The rows of one of the page's tables, by their headings. */
export function rows(frame, id) {
  return frame.$eval(`#${id}`, (table) => [...table.tBodies[0].rows].map((row) => ({
    ...Object.fromEntries([...row.cells].map((cell) => [table.rows[0].cells[cell.cellIndex].textContent, cell.textContent])),
    doubted: row.matches(".doubted"),
    chosen: row.ariaCurrent === "true",
  })));
}

export const rowPair = (row) => pairOf({ source: row.Source ?? row.Regulator ?? row.Cell, target: row.Target ?? row["Other cell"], doubt: row.doubted });

/** Runs in the browser. A matrix's cells are named by the labels in line with them, and a graph's lines by their ends. */
function readFigure(text) {
  const svg = new DOMParser().parseFromString(text, "image/svg+xml");
  const all = (selector, within = svg) => [...within.querySelectorAll(selector)];
  const number = (shape, name) => Number(shape.getAttribute(name));
  const numbers = (shape, name) => shape.getAttribute(name).match(/-?[\d.]+/g).map(Number);
  const nearest = (labels, distance) => labels.reduce((best, label) => (distance(label) < distance(best) ? label : best)).textContent;
  const centre = (box) => [number(box, "x") + number(box, "width") / 2, number(box, "y") + number(box, "height") / 2];
  const [ovals, rowNames] = [all(".unit text"), all("text.row")];
  const column = (x) => nearest(all("text.column"), (label) => Math.abs(numbers(label, "transform")[0] - 0.35 * number(label, "font-size") - x));
  const row = (y) => nearest(rowNames, (label) => Math.abs(number(label, "y") - 0.35 * number(label, "font-size") - y));
  const oval = ([x, y]) => nearest(ovals, ({ previousElementSibling: shape }) => (
    Math.abs(1 - Math.hypot((x - number(shape, "cx")) / number(shape, "rx"), (y - number(shape, "cy")) / number(shape, "ry")))
  ));
  const cells = rowNames.length ? all(".edge rect") : [];
  const lines = all(".edge").map((edge) => all("path", edge)).filter(([line]) => line);
  const [down, across] = all(".chosen[data-column], .chosen[data-row]").slice(-2);
  return {
    tags: [...new Set(all("*").map((shape) => shape.localName))],
    texts: all("text").map((label) => label.textContent),
    bins: all(".bin").map((bin) => [...bin.textContent.split(/ \w+: /).map(Number), number(bin, "height")]),
    units: [...new Set([...ovals, ...rowNames, ...all("text.column")].map((label) => label.textContent))],
    chosen: down && rowNames.length ? `${column(centre(down)[0])}>${row(centre(across)[1])}` : undefined,
    edges: [
      ...cells.map((cell) => ({
        source: column(centre(cell)[0]),
        target: row(centre(cell)[1]),
        doubt: cell.hasAttribute("stroke"),
        colour: cell.getAttribute("stroke") ?? cell.getAttribute("fill"),
        shape: cell.hasAttribute("rx") ? "round" : "square",
      })),
      ...lines.map(([line, head]) => ({
        source: oval(numbers(line, "d").slice(0, 2)),
        target: oval(head ? numbers(head, "transform").slice(0, 2) : numbers(line, "d").slice(-2)),
        doubt: line.hasAttribute("stroke-dasharray"),
        colour: line.getAttribute("stroke"),
        shape: head?.getAttribute("d") ?? "",
      })),
    ],
  };
}

export async function figure(frame, selector) {
  return frame.evaluate(readFigure, await frame.$eval(selector, (svg) => new XMLSerializer().serializeToString(svg)));
}

/** What Cytoscape.js holds. That does not wait for a frame to be drawn. */
export function graph(frame, id = "graph") {
  return frame.$eval(`#${id}`, ({ _cyreg: { cy } }) => ({
    units: cy.nodes().map((node) => node.data("label")),
    marked: cy.nodes(".chosen").map((node) => node.data("label")),
    edges: cy.edges().map((edge) => ({
      source: edge.source().data("label"),
      target: edge.target().data("label"),
      doubt: edge.style("line-style") === "dashed",
      head: edge.style("target-arrow-shape"),
      chosen: edge.hasClass("chosen"),
    })),
  }));
}

/** Clicks the graph with the mouse, on a unit or on the middle of an edge. */
export async function clickGraph(frame, source, target) {
  // Cytoscape.js finds what lies under the mouse by what it has drawn.
  await frame.locator("#graph").scrollIntoViewIfNeeded();
  const position = await frame.$eval("#graph", async ({ _cyreg: { cy } }, [from, to]) => {
    await new Promise((drawn) => cy.one("render", drawn).resize().forceRender());
    const [start, end] = [from, to].map((name) => cy.nodes().filter((node) => node.data("label") === name));
    return to ? start.edgesTo(end).renderedMidpoint() : start.renderedPosition();
  }, [source, target]);
  await frame.locator("#graph").click({ position });
}

/** The graph, the matrix and both tables must hold these edges, the same units and the same choice. */
export async function assertAgree(frame, expected, units) {
  const [drawn, matrix, listed] = [await graph(frame), await figure(frame, "#matrix svg"), await rows(frame, "edges")];
  for (const found of [pairs(drawn.edges), pairs(matrix.edges), listed.map(rowPair).sort()]) {
    assert.deepEqual(found, pairs(expected));
  }
  for (const found of [drawn.units, matrix.units, (await rows(frame, "units")).map((row) => row.Unit ?? row.Gene)]) {
    assert.deepEqual([...found].sort(), [...new Set(units)].sort());
  }
  const chosen = listed.filter((row) => row.chosen).map(rowPair);
  assert.equal(chosen.length, Math.min(1, expected.length));
  assert.deepEqual(pairs(drawn.edges.filter((edge) => edge.chosen)), chosen);
  if (chosen.length) {
    assert.equal(matrix.chosen, chosen[0].replace("?", ""));
    const [source, target] = matrix.chosen.split(">");
    assert.match(await frame.textContent("#chosen"), new RegExp(`^${source} .* ${target}\\b`));
  }
  assert.match(await frame.textContent("#count"), new RegExp(`^${expected.length} \\w+ among ${new Set(units).size} `));
  return chosen[0];
}

/** Presses a button, and gives the bytes of the file that it saves. */
export async function saved(frame, name, which = 0) {
  const [download] = await Promise.all([frame.page().waitForEvent("download"), frame.getByRole("button", { name }).nth(which).click()]);
  return readFileSync(await download.path());
}

export async function savedRows(frame, what) {
  return parse(await saved(frame, `Save the ${what} as CSV`), { columns: true, bom: true });
}

/** The share of a picture's pixels that have a colour such as #b2182b. */
export function shareOf({ data }, colour) {
  const wanted = parseInt(`${colour.slice(1)}ff`, 16);
  let count = 0;
  for (let start = 0; start < data.length; start += 4) {
    count += Number(data.readUInt32BE(start) === wanted);
  }
  return (4 * count) / data.length;
}

/** A figure's SVG as it reads, and as resvg draws it, which has no fonts here. Its PNG must be the same picture. */
export async function savedFigure(frame, what, which = 0) {
  const text = (await saved(frame, `Save the ${what} as SVG`, which)).toString();
  const png = PNG.sync.read(await saved(frame, `Save the ${what} as PNG`, which));
  const picture = PNG.sync.read(Buffer.from(new Resvg(text, { fitTo: { mode: "width", value: png.width } }).render().asPng()));
  assert.ok(png.width >= 1600 && Math.abs(picture.height - png.height) <= 1);
  const isColoured = (data, start) => Math.abs(data[start] - data[start + 2]) > 40;
  let [coloured, unlike] = [0, 0];
  for (let start = 0; start < Math.min(png.data.length, picture.data.length); start += 4) {
    if (isColoured(png.data, start) || isColoured(picture.data, start)) {
      coloured++;
      unlike += Number([0, 1, 2].some((channel) => Math.abs(png.data[start + channel] - picture.data[start + channel]) > 90));
    }
  }
  assert.ok(coloured > 100 && unlike < 0.1 * coloured, `${unlike} of ${coloured} coloured pixels differ`);
  return { ...await frame.evaluate(readFigure, text), picture };
}

/** Presses Copy, and pastes into a field. */
export async function copied(frame) {
  await frame.getByRole("button", { name: "Copy" }).click();
  await frame.getByText("Copied the methods").waitFor({ state: "attached" });
  await frame.evaluate(() => document.body.appendChild(document.createElement("textarea")).focus());
  await frame.page().keyboard.press("ControlOrMeta+V");
  return frame.$eval("textarea", (field) => field.remove() ?? field.value);
}

/** axe-core's faults of every degree, and no scrolling sideways. */
export async function assertAccessible(frame) {
  await frame.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const faults = await frame.evaluate(async () => (await globalThis.axe.run(document, { preload: false })).violations
    .map(({ id, impact, nodes }) => `${impact}: ${id} at ${nodes[0].target} ${nodes[0].failureSummary}`));
  assert.deepEqual(faults, []);
  assert.ok(await frame.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
}
