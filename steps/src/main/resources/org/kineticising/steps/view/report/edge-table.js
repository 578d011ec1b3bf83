import { allEdges, cellOf, data, isStudy, numberOf } from "./data.js";
import { byId } from "./dom.js";
import { chooseEdge, onChange, state } from "./state.js";
import { KEYS, Table } from "./table.js";
import { capital, format } from "./text.js";
import { EDGE, markOf, SOURCE, TARGET } from "./words.js";

/** @type {[string, string]} */
const COUPLING = data.differences ? ["Difference", "The coupling in the second condition, less that in the first."]
  : data.kind === "links" ? ["Coupling", "The partial correlation of the two cells' activity."]
    : data.kind === "regulators" ? ["Correlation", "Of the gene with the regulator's other targets. Negative runs opposite to them."]
      : ["Coupling", "How strongly the source acts on the target. Negative lowers its activity."];

/** @type {Partial<Record<string, [string, string, number?]>>} the title, its meaning, and a factor */
const STATISTICS = {
  coupling: COUPLING,
  coupling_a: ["First", "The coupling in the first condition."],
  coupling_b: ["Second", "The coupling in the second condition."],
  std_error: ["Standard error", `The uncertainty of the ${COUPLING[0].toLowerCase()}.`],
  p: ["p", `The chance of such evidence for this one pair if there were no ${EDGE}.`],
  q: ["q", `The expected share of false ${EDGE}s among all that are at least this sure.`],
  delay: ["Delay (ms)", "From the source's spike to the target's response.", 1000],
  peak: ["Peak (ms)", "From the source's spike to the height of the response.", 1000],
  probability: ["Probability", `The chance that this ${EDGE} is real, if the model holds.`],
  transmission: ["Transmission", "Spikes of the target that each spike of the source adds."],
  detectable: ["Detectable", "The smallest coupling that this pair could have shown."],
};

// These serve later steps, and would push the doubts out of sight. The saved table has them.
const UNSHOWN = ["size", "size_error", "baseline_rate", "chance_count", "baseline", "source_bursting", "time_step"];

const NUMBERS = data.columns.map(({ name }) => name)
  .filter((name) => !UNSHOWN.includes(name) && allEdges.some((edge) => numberOf(edge, name) !== undefined));

/** @type {Column<Edge>[]} */
const FIGURES = NUMBERS.map((name) => {
  const [title, help, factor = 1] = STATISTICS[name] ?? [name, ""];
  return {
    title,
    help,
    value: (edge) => {
      const value = numberOf(edge, name);
      return value === undefined ? undefined : value * factor;
    },
  };
});

/** @param {Edge} edge */
export function figuresOf(edge) {
  const known = FIGURES.filter((column) => column.value(edge) !== undefined);
  // No line ends between a figure and its name.
  return known.map(({ title, value }) => `${title} ${format(value(edge))}`.replaceAll(" ", "\u00A0")).join(" \u00B7 ");
}

export function startEdgeTable() {
  /** @type {Column<Edge>[]} */
  const shown = [
    ...(isStudy ? [{ title: capital(data.noun), value: (/** @type {Edge} */ edge) => edge.network.label }] : []),
    { title: SOURCE, value: (edge) => edge.source.name },
    { title: TARGET, value: (edge) => edge.target.name },
    { title: data.differences ? "Change" : "Kind", value: (edge) => markOf(edge).name + (edge.doubt ? ", in doubt" : "") },
    ...FIGURES,
    ...(allEdges.some((edge) => edge.doubt) ? [{ title: "Doubt", value: (/** @type {Edge} */ edge) => edge.doubt }] : []),
  ];
  /** @type {Column<Edge>[]} the input's own, which any step reads again */
  const saved = [
    ...KEYS,
    { title: "source", value: (edge) => edge.source.name },
    { title: "target", value: (edge) => edge.target.name },
    ...data.columns.map(({ name }) => ({
      title: data.differences && name === "coupling" ? "difference" : name,
      value: (/** @type {Edge} */ edge) => cellOf(edge, name),
    })),
  ];
  const table = new Table("edges", { shown, saved }, (edge) => {
    chooseEdge(edge);
    // Not for the keyboard, whose place in the table must stay in sight.
    if (!document.querySelector("#edges :focus-visible")) {
      byId("evidence").scrollIntoView({ block: "nearest" });
    }
  }, (edge) => edge.doubt !== "");
  byId("edges-heading").textContent = `${capital(EDGE)}s`;
  /** @type {Edge | undefined} */
  let revealed;
  onChange(({ edges }, chosen) => {
    if (table.given !== edges) {
      table.show(edges);
    }
    table.mark((edge) => edge === chosen);
    if (state.edge && state.edge !== revealed) {
      table.reveal(state.edge);
    }
    revealed = state.edge;
  });
}
