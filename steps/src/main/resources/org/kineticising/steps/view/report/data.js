import { byId } from "./dom.js";
import { unpacked } from "./numbers.js";

/** @type {Contents} */
export const data = JSON.parse(byId("data").textContent ?? "");

const silentScopes = new Set(data.silent.map((scope) => JSON.stringify(scope)));
const places = new Map(data.columns.map(({ name }, place) => [name.toLowerCase(), place]));

/** @param {Scope} scope */
export function labelOf(scope) {
  return scope.slice(0, 3).filter((name) => name).join(" ");
}

/** @type {Network[]} */
export const networks = data.networks.map((written) => {
  const silent = silentScopes.has(JSON.stringify(written.scope));
  /** @type {Network} */
  const network = { ...written, label: labelOf(written.scope), silent, units: [], edges: [] };
  const means = new Map(data.differences ? [] : written.excerpts[0]?.courses.map(([name, mean]) => [name, mean]));
  network.units = written.names.map((name, index) => (
    { network, index, name, module: written.modules[index], mean: means.get(name) ?? undefined }
  ));
  return network;
});

export const isStudy = networks.length > 1;

/** @type {Edge[]} the surest first */
export const allEdges = data.edges.map((written, index) => {
  const network = networks[written.pair[0]];
  const [source, target] = [network.units[written.pair[1]], network.units[written.pair[2]]];
  const edge = { ...written, index, network, source, target, doubt: String(cellOf(written, "doubt") ?? "").trim() };
  network.edges.push(edge);
  return edge;
});

/** @param {Edge[]} edges */
export function endsOf(edges) {
  return edges.flatMap((edge) => [edge.source, edge.target]);
}

/** @param {string} column */
export function has(column) {
  return places.has(column);
}

/**
 * @param {WrittenEdge} edge
 * @param {string} column
 * @returns {Cell}
 */
export function cellOf(edge, column) {
  const place = places.get(column.toLowerCase()) ?? -1;
  const value = edge.values[place] ?? undefined;
  return value !== undefined && data.columns[place].text ? data.texts[value] : value;
}

/**
 * @param {Edge} edge
 * @param {string} column
 */
export function numberOf(edge, column) {
  const value = cellOf(edge, column);
  return typeof value === "number" ? value : undefined;
}

/**
 * In a list without couplings, every edge has a strength of 1.
 * @param {Edge} edge
 */
export function strengthOf(edge) {
  return Math.abs(numberOf(edge, "coupling") ?? 1);
}

/**
 * @param {Unit} unit
 * @param {string} name
 * @returns {Cell}
 */
export function attributeOf(unit, name) {
  const place = data.attributes.findIndex((attribute) => attribute.name.toLowerCase() === name.toLowerCase());
  return unit.network.attributes[place]?.[unit.index] ?? undefined;
}

/**
 * @param {Network} network
 * @param {number} side 1 for the second condition of differences
 */
export function recordingOf(network, side = 0) {
  const excerpt = network.excerpts[side];
  return excerpt ? data.recordings[excerpt.recording] : undefined;
}

/**
 * @param {Unit} unit
 * @param {number} side
 */
export function courseOf(unit, side = 0) {
  const course = unit.network.excerpts[side]?.courses.find(([name]) => name === unit.name);
  return course && unpacked(course[2]);
}
