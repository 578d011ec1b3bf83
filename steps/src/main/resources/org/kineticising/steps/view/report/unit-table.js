import { allEdges, attributeOf, data, has, isStudy, networks, strengthOf } from "./data.js";
import { byId } from "./dom.js";
import { chooseUnit, onChange } from "./state.js";
import { KEYS, Table } from "./table.js";
import { capital } from "./text.js";
import { EDGE, UNIT } from "./words.js";

/** @typedef {{degree: number, inputs: number, outputs: number, strength: number}} Tally */

/** @type {Readonly<Tally>} */
const NONE = { degree: 0, inputs: 0, outputs: 0, strength: 0 };

/** @type {Partial<Record<string, [string, string]>>} by a recording's quantity, the title and the file's name of its mean */
const MEANS = { "Spikes per second": ["Rate (Hz)", "rate"], "Share of steps active": ["Share active", "share_active"] };

export const MEAN = MEANS[data.recordings.at(0)?.quantity ?? ""] ?? ["Mean level", "mean_level"];

/** @param {Edge[]} edges */
function tallied(edges) {
  /** @type {Map<Unit, Tally>} */
  const tallies = new Map();
  for (const edge of edges) {
    for (const unit of [edge.source, edge.target]) {
      const tally = tallies.get(unit) ?? { ...NONE };
      tally.degree++;
      tally.inputs += Number(edge.directed && unit === edge.target);
      tally.outputs += Number(edge.directed && unit === edge.source);
      tally.strength += strengthOf(edge);
      tallies.set(unit, tally);
    }
  }
  return tallies;
}

export function startUnitTable() {
  let tallies = tallied([]);
  const of = (/** @type {keyof Tally} */ key) => (/** @type {Unit} */ unit) => (tallies.get(unit) ?? NONE)[key];
  const directed = data.kind !== "links" && allEdges.some((edge) => edge.directed);
  const [inputs, outputs] = data.kind === "regulators" ? ["Regulators", "Targets"] : ["In", "Out"];
  const measured = networks.some(({ units }) => units.some((unit) => unit.mean !== undefined));
  /** @type {(Column<Unit> & {name: string, absent?: boolean})[]} */
  const all = [
    { name: "unit", title: capital(UNIT), value: (unit) => unit.name },
    { name: "degree", title: "Degree", help: `Its ${EDGE}s at this threshold.`, value: of("degree"), descending: true },
    { name: "in_degree", title: inputs, value: of("inputs"), descending: true, absent: !directed },
    { name: "out_degree", title: outputs, value: of("outputs"), descending: true, absent: !directed },
    { name: "strength", title: "Strength", help: `The sum of its ${EDGE}s' sizes.`, value: of("strength"), descending: true, absent: !has("coupling") },
    { name: MEAN[1], title: MEAN[0], value: (unit) => unit.mean, descending: true, absent: !measured },
    { name: "module", title: "Module", help: `Its group, by the ${EDGE}s that were called.`, value: (unit) => unit.module || undefined },
  ];
  const own = all.filter(({ absent }) => !absent);
  const given = data.attributes.map(({ name, text }) => ({
    title: own.some((column) => column.name === name.toLowerCase()) ? `${name} (input)` : name,
    value: (/** @type {Unit} */ unit) => attributeOf(unit, name),
    descending: !text,
  }));
  const network = isStudy ? [{ title: capital(data.noun), value: (/** @type {Unit} */ unit) => unit.network.label }] : [];
  const table = new Table("units", {
    shown: [...network, ...own, ...given],
    saved: [...KEYS, ...own.map(({ name, value }) => ({ title: name, value })), ...given],
  }, chooseUnit);
  table.sortBy(own[1]);
  byId("units-heading").textContent = `${capital(UNIT)}s`;
  onChange(({ passing, units, wanted }) => {
    if (table.given !== units) {
      tallies = tallied(passing);
      table.show(units);
      table.mark((unit) => wanted.has(unit));
    }
  });
}
