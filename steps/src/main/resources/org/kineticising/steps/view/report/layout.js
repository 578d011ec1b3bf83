import { attributeOf, data } from "./data.js";
import { state } from "./state.js";
import { compare } from "./text.js";

/** Among more units, one's neighbours lie too far apart for their names to be read, so they are gathered around it. */
const MOST_READABLE = 60;

/**
 * As a sunflower's seeds, of which no two lie in one direction from the centre.
 * @param {number} place
 * @returns {Point}
 */
function onSpiral(place) {
  const [radius, angle] = [0.55 * Math.sqrt(place + 5), place * Math.PI * (3 - Math.sqrt(5))];
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

/** @param {Network} network */
function isPlaced(network) {
  return network.units.some((unit) => typeof attributeOf(unit, "x") === "number" && typeof attributeOf(unit, "y") === "number");
}

/** The units of two open networks, once for each name, if the two mostly have the same. They are then drawn alike. */
function shared() {
  const units = state.open.flatMap((network) => network.units);
  const byName = new Map([...units].reverse().map((unit) => [unit.name, unit]));
  return state.open.length === 2 && byName.size <= 0.75 * units.length ? byName : undefined;
}

/** @type {Partial<Record<string, (unit: Unit) => Cell[]>>} what the units are sorted by. The first key makes groups. */
const ORDERS = {
  module: (unit) => [unit.module || undefined],
  name: () => [],
  position: (unit) => [undefined, attributeOf(unit, "y"), attributeOf(unit, "x")],
};

/** The values and captions of the orders that the matrix can have. */
export function orders() {
  const names = data.attributes.map(({ name }) => name);
  const placed = ["x", "y"].every((axis) => names.some((name) => name.toLowerCase() === axis));
  const own = placed ? ["module", "name", "position"] : ["module", "name"];
  return [...own.map((name) => [name, name]), ...names.map((name) => [`attribute ${name}`, name])];
}

/**
 * @param {Unit[]} units
 * @param {string} order
 * @returns {{unit: Unit, group: Cell}[]}
 */
export function ordered(units, order) {
  const name = order.replace("attribute ", "");
  const grouped = data.attributes.some((attribute) => attribute.name === name && attribute.text);
  const keysOf = ORDERS[order] ?? ((/** @type {Unit} */ unit) => [...(grouped ? [] : [undefined]), attributeOf(unit, name)]);
  const twins = shared();
  // The second network follows the first's modules, which are not its own.
  const groupOf = (/** @type {Unit} */ unit, /** @type {Cell} */ key) => (order === "module" && twins && unit.network !== state.open[0] ? undefined : key);
  return units
    .map((unit) => ({ unit, keys: [...keysOf(twins?.get(unit.name) ?? unit), undefined, unit.name] }))
    .sort((first, second) => first.keys.reduce((/** @type {number} */ sign, key, place) => sign || compare(key, second.keys[place]), 0))
    .map(({ unit, keys }) => ({ unit, group: groupOf(unit, keys[0]) }));
}

/**
 * Where a network's units are drawn, about 1 apart, and how that came about.
 * @param {Network} network
 * @param {Picked} picked its own
 * @returns {{at: (unit: Unit) => Point, account: string, hub?: Unit}}
 */
export function placement(network, { units, wanted }) {
  const hubs = units.filter((unit) => wanted.has(unit));
  if (hubs.length === 1 && network.units.length > MOST_READABLE && !isPlaced(network)) {
    const places = new Map(units.filter((unit) => unit !== hubs[0]).map((unit, place) => [unit, place]));
    return { at: (unit) => (unit === hubs[0] ? [0, 0] : onSpiral(places.get(unit) ?? 0)), account: "", hub: hubs[0] };
  }
  const twins = isPlaced(network) ? undefined : shared();
  if (!twins) {
    return {
      at: ({ index }) => [network.x[index], network.y[index]],
      account: isPlaced(network) ? "They lie at their positions." : "",
    };
  }
  // Either's own layout would hide the other's edges.
  const places = new Map(ordered([...twins.values()], "module").map(({ unit }, place) => [unit.name, place]));
  const radius = Math.max(1.2, twins.size / 5);
  return {
    at: ({ name }) => {
      const angle = (2 * Math.PI * (places.get(name) ?? 0)) / twins.size;
      return [radius * Math.sin(angle), -radius * Math.cos(angle)];
    },
    account: "They lie on the same circle in both.",
  };
}
