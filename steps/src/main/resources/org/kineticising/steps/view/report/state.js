import { allEdges, data, endsOf, isStudy, networks } from "./data.js";

/** @type {Readonly<State>} */
export const state = {
  open: isStudy ? [] : networks,
  place: data.start,
  hideDoubted: false,
  search: "",
  unit: undefined,
  edge: undefined,
  order: "module",
};

/** @type {((picked: Picked, chosen: Edge | undefined) => void)[]} */
const listeners = [];
let picked = pick();

/** @param {Edge} edge */
export function passes(edge) {
  return edge.from <= state.place && !(state.hideDoubted && edge.doubt);
}

/**
 * A unit that was clicked stands for its namesake in the other open network too. An exact name beats those that hold it.
 * @param {Unit[]} units
 */
function wantedAmong(units) {
  const text = state.search.trim().toLowerCase();
  const exact = units.filter(({ name }) => (state.unit ? name === state.unit.name : name.toLowerCase() === text));
  return state.unit || exact.length ? exact : units.filter(({ name }) => name.toLowerCase().includes(text));
}

/** @returns {Picked} */
function pick() {
  const shown = new Set(state.open.length ? state.open : networks);
  const units = [...shown].flatMap((network) => network.units);
  const passing = allEdges.filter((edge) => shown.has(edge.network) && passes(edge));
  if (!state.unit && !state.search.trim()) {
    // Most genes of a genome are nobody's target, and would crowd out the others.
    const joined = data.kind === "regulators" ? new Set(endsOf(passing)) : undefined;
    return { passing, wanted: new Set(), narrowed: false, edges: passing, units: units.filter((unit) => joined?.has(unit) ?? true) };
  }
  const wanted = new Set(wantedAmong(units));
  const edges = passing.filter((edge) => wanted.has(edge.source) || wanted.has(edge.target));
  const reached = new Set([...wanted, ...endsOf(edges)]);
  return { passing, wanted, narrowed: true, edges, units: units.filter((unit) => reached.has(unit)) };
}

/**
 * The listeners get the same `picked` as before unless the edges or units may be others.
 * @param {Partial<State>} changes
 */
export function change(changes) {
  const others = Object.entries(changes)
    .some(([key, value]) => key !== "edge" && key !== "order" && state[/** @type {keyof State} */ (key)] !== value);
  Object.assign(state, changes);
  picked = others ? pick() : picked;
  const chosen = state.edge && picked.edges.includes(state.edge) ? state.edge : picked.edges.at(0);
  listeners.forEach((listener) => listener(picked, state.open.length ? chosen : undefined));
}

/** @param {(picked: Picked, chosen: Edge | undefined) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Network} network */
function opening(network) {
  return state.open.includes(network) ? state.open : [network];
}

/** @param {Edge} edge */
export function chooseEdge(edge) {
  change({ edge, open: opening(edge.network) });
}

/**
 * Shows a unit with its neighbours, or all units again if it is shown so already.
 * @param {Unit} unit
 */
export function chooseUnit(unit) {
  change({ unit: state.unit?.name === unit.name ? undefined : unit, search: "", open: opening(unit.network) });
}

/** @param {(Network | undefined)[]} wanted */
export function openNetworks(wanted) {
  change({ open: [...new Set(wanted.filter((network) => network !== undefined))], unit: undefined });
}
