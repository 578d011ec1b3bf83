import { cellOf, data, has, isStudy, numberOf } from "./data.js";

export const RED = "#b2182b";
export const BLUE = "#2166ac";
const GREEN = "#00694f";
const GREY = "#6b6b6b";

/**
 * @param {string} name
 * @param {string} colour
 * @param {Mark["head"]} head
 * @param {Mark["cell"]} cell
 * @returns {Mark}
 */
function mark(name, colour, head, cell, verb = name) {
  return { name, verb, colour, head, cell };
}

// Only a scan of spikes speaks of synapses. Patterns and levels may be of genes, or of anything else.
const [UP, DOWN] = data.kind === "scan" ? ["excites", "inhibits"] : ["raises", "lowers"];

/** In the order of a legend. */
export const MARKS = {
  up: mark(UP, RED, "triangle", "square"),
  down: mark(DOWN, BLUE, "tee", "disc"),
  unsigned: mark("acts on", GREY, "triangle", "square"),
  link: mark("linked", GREEN, "none", "square", "is linked to"),
  lead: mark("linked, and fires first", GREEN, "triangle", "diamond", "is linked to, and fires before,"),
  known: mark("known target", GREY, "triangle", "square", "has the known target"),
  knownDown: mark("known, runs opposite", GREY, "tee", "bar", "has the known target"),
  candidate: mark("candidate target", RED, "diamond", "diamond", "may regulate"),
  candidateDown: mark("candidate, runs opposite", BLUE, "circle", "disc", "may regulate"),
  stronger: mark("stronger", "#b84a00", "triangle", "square", "to"),
  weaker: mark("weaker", "#5e3c99", "circle", "disc", "to"),
  reversed: mark("reversed", "#000000", "diamond", "diamond", "to"),
  unsure: mark("may differ", GREY, "tee", "bar", "to"),
};

/** @type {Map<Mark, Mark>} the changes, for pairs without a direction */
const HEADLESS = new Map([MARKS.stronger, MARKS.weaker, MARKS.reversed, MARKS.unsure]
  .map((change) => [change, { ...change, head: "none", verb: "with" }]));

export const EDGE = data.differences ? "difference" : data.kind === "links" ? "link" : data.kind === "regulators" ? "pair" : "edge";
export const UNIT = data.kind === "links" ? "cell" : data.kind === "regulators" ? "gene" : "unit";
export const SOURCE = data.kind === "links" ? "Cell" : data.kind === "regulators" ? "Regulator" : "Source";
export const TARGET = data.kind === "links" ? "Other cell" : "Target";

/** @param {Edge} edge */
export function isKnown(edge) {
  return /^(true|1)$/i.test(String(cellOf(edge, "known")));
}

/**
 * @param {Edge} edge
 * @returns {Mark}
 */
export function markOf(edge) {
  const negative = (numberOf(edge, "coupling") ?? 0) < 0;
  if (data.differences) {
    const change = [...HEADLESS.keys()].find(({ name }) => name === cellOf(edge, "change")) ?? MARKS.unsure;
    return edge.directed ? change : HEADLESS.get(change) ?? change;
  }
  if (data.kind === "regulators") {
    return isKnown(edge) ? (negative ? MARKS.knownDown : MARKS.known) : negative ? MARKS.candidateDown : MARKS.candidate;
  }
  if (data.kind === "links" || !edge.directed) {
    return edge.directed ? MARKS.lead : MARKS.link;
  }
  return !has("coupling") ? MARKS.unsigned : negative ? MARKS.down : MARKS.up;
}

/** @param {Network} network */
export function whereIs(network) {
  return network.label && isStudy ? ` in ${data.noun === "network" ? "" : `${data.noun} `}${network.label}` : "";
}

/** @param {Edge} edge */
export function headingOf(edge) {
  const { verb, name } = markOf(edge);
  return `${edge.source.name} ${verb} ${edge.target.name}${whereIs(edge.network)}${data.differences ? `: ${name}` : ""}`;
}
