import { allEdges, has, strengthOf } from "./data.js";
import { extent } from "./numbers.js";
import { widthOf } from "./svg.js";
import { shortened } from "./text.js";

// Okabe and Ito's and Tol's colours, which the colour-blind can tell apart, made lighter to carry a name.
// Some see the green as grey, so a unit without a colour is white.
const MODULES = ["#f4cf80", "#80cfb9", "#e6bcd3", "#f8f2a1", "#abdaf4", "#a9a1d0", "#cccc99", "#eaaf80"];
export const NAME_SIZE = 16;
export const LONGEST_NAME = 19;

/** One scale for all networks, which the threshold does not change. */
export const STRONGEST = extent(allEdges.map(strengthOf))[1] || 1;

/** @param {Edge} edge */
export function lineWidth(edge) {
  return has("coupling") ? 1.2 + (3.8 * strengthOf(edge)) / STRONGEST : 2;
}

/** @param {Unit} unit */
export function unitColour(unit) {
  return MODULES[unit.module - 1] ?? "#ffffff";
}

/**
 * Half the width and half the height of the oval around a name. A name outside it would hide an arrowhead.
 * @param {string} name
 * @returns {Point}
 */
export function ovalOf(name) {
  return [Math.max(18, 0.56 * widthOf(name, NAME_SIZE) + 6), 18];
}

/**
 * How far apart a network's nearest units are drawn.
 * @param {Network} network
 */
export function roomIn(network) {
  return 26 + 2 * extent(network.names.map((name) => ovalOf(shortened(name, LONGEST_NAME))[0]))[1];
}
