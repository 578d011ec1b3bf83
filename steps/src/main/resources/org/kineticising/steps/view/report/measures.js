import { data, has, networks, numberOf, strengthOf } from "./data.js";
import { mean } from "./numbers.js";
import { passes, state } from "./state.js";
import { MEAN } from "./unit-table.js";
import { EDGE, MARKS, UNIT } from "./words.js";

/**
 * The edges at the threshold and the doubted ones among them, with those that the page has no room for.
 * @param {Network} network
 */
export function countsOf({ totals, edges }) {
  const held = edges.filter((edge) => edge.from <= state.place);
  const [all, doubted] = totals?.[state.place] ?? [held.length, held.filter((edge) => edge.doubt).length];
  return { shown: state.hideDoubted ? all - doubted : all, doubted, whole: all === held.length };
}

/**
 * Missing where the page lacks some of the edges, since the surest are no sample of them all.
 * @param {(edge: Edge) => number} value
 * @returns {(network: Network) => number | undefined}
 */
function meanOver(value) {
  return (network) => (countsOf(network).whole ? mean(network.edges.filter(passes).map(value)) : undefined);
}

const signed = has("coupling") && !data.differences && data.kind !== "links" && data.kind !== "regulators";
const pairs = (/** @type {number} */ size) => (size * (size - 1)) / (data.kind === "links" ? 2 : 1);

/**
 * What a study's overview can be coloured by.
 * @type {{title: string, value: (network: Network) => number | undefined, absent?: boolean}[]}
 */
const ALL = [
  { title: `${EDGE}s`, value: (network) => countsOf(network).shown },
  { title: `${EDGE}s per 100 pairs`, value: (network) => (network.size > 1 ? (100 * countsOf(network).shown) / pairs(network.size) : undefined) },
  { title: `${EDGE}s in doubt`, value: (network) => countsOf(network).doubted, absent: data.doubts.length === 0 },
  { title: "mean strength", value: meanOver(strengthOf), absent: !has("coupling") },
  { title: `share that ${MARKS.down.name}`, value: meanOver((edge) => Number((numberOf(edge, "coupling") ?? 0) < 0)), absent: !signed },
  { title: `${UNIT}s`, value: (network) => network.size },
  {
    title: `${MEAN[0][0].toLowerCase()}${MEAN[0].slice(1)}, over all ${UNIT}s`,
    value: (network) => mean(network.excerpts[0]?.courses.map(([, own]) => own) ?? []),
    absent: data.differences || !networks.some(({ excerpts }) => excerpts[0]),
  },
];

export const MEASURES = ALL.filter(({ absent }) => !absent);
