import { data, labelOf, networks } from "./data.js";
import { element } from "./dom.js";
import { extent } from "./numbers.js";
import { compare } from "./text.js";

const WELL = /^([A-P])0?([1-9]|1\d|2[0-4])$/;

/** @typedef {{scope: Scope, network?: Network}} Slot a network, or a silent place that the table lacks */

/** @param {Slot} slot */
function spotOf({ scope }) {
  const [, row, column] = WELL.exec(scope[1]) ?? [];
  return row ? [row.charCodeAt(0) - 65, Number(column) - 1] : undefined;
}

/**
 * @param {Slot[]} slots of one plate
 * @param {number[]} size rows and columns
 * @param {(slot: Slot) => HTMLElement} tile
 */
function plate(slots, [rows, columns], tile) {
  const grid = element("div", "", "plate");
  const bySpot = new Map(slots.map((slot) => [String(spotOf(slot)), slot]));
  grid.style.gridTemplateColumns = `auto repeat(${columns}, var(--tile))`;
  grid.append(element("span"), ...Array.from({ length: columns }, (_, column) => element("span", String(column + 1), "rim")));
  for (let row = 0; row < rows; row++) {
    grid.append(element("span", String.fromCharCode(65 + row), "rim"));
    for (let column = 0; column < columns; column++) {
      const slot = bySpot.get(String([row, column]));
      grid.append(slot ? tile(slot) : element("span", "", "vacant"));
    }
  }
  return grid;
}

/**
 * @param {Slot[]} slots
 * @param {(slot: Slot) => HTMLElement} tile
 */
function list(slots, tile) {
  const grid = element("div", "", "list");
  for (const slot of slots) {
    grid.appendChild(element("div")).append(element("span", slot.scope[1] || labelOf(slot.scope), "rim"), tile(slot));
  }
  return grid;
}

/**
 * A box for each recording and epoch, with its wells as on the plate. Without wells, one box holds them all.
 * @param {(slot: Slot) => HTMLElement} tile
 */
export function plates(tile) {
  const listed = new Set(networks.map(({ scope }) => JSON.stringify(scope)));
  /** @type {Slot[]} */
  const slots = [
    ...networks.map((network) => ({ scope: network.scope, network })),
    ...data.silent.filter((scope) => !listed.has(JSON.stringify(scope))).map((scope) => ({ scope })),
  ].sort((first, second) => compare(labelOf(first.scope), labelOf(second.scope)));
  const spots = slots.map(spotOf);
  const size = [0, 1].map((axis) => 1 + extent(spots.map((spot) => spot?.[axis]))[1]);
  /** @type {Map<string, Slot[]>} */
  const groups = new Map();
  for (const slot of slots) {
    const key = JSON.stringify(slot.scope[1] ? [slot.scope[0], "", slot.scope[2], ""] : ["", "", "", ""]);
    groups.set(key, groups.get(key) ?? []).get(key)?.push(slot);
  }
  return [...groups].map(([key, own]) => {
    const box = element("div");
    const name = labelOf(JSON.parse(key));
    const asPlate = spots.every((spot) => spot) && new Set(own.map((slot) => String(spotOf(slot)))).size === own.length;
    box.append(...(name ? [element("h3", name)] : []), asPlate ? plate(own, size, tile) : list(own, tile));
    return box;
  });
}
