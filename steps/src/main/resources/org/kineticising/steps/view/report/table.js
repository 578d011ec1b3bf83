/* global data, NOUN, unitOf, byId, element, format */
/* exported EdgeTable, figures */

/**
 * @typedef {object} Column
 * @property {string} title
 * @property {string} help
 * @property {(edge: Edge) => string | number | undefined} value
 */

/** @type {Record<string, [string, string, number]>} the title, its meaning, and a factor */
const STATISTICS = {
  coupling: ["Coupling", "How strongly the source drives the target. Negative inhibits.", 1],
  std_error: ["Standard error", "The uncertainty of the coupling.", 1],
  p: ["p", "The chance of such evidence for this one pair without a connection.", 1],
  q: ["q", "The expected share of false edges among all that are at least this sure.", 1],
  delay: ["Delay (ms)", "From the source's spike to the target's response.", 1000],
  peak: ["Peak (ms)", "From the source's spike to the height of the response.", 1000],
  probability: ["Probability", "The chance that this edge is real, if the model holds.", 1],
  transmission: ["Transmission", "Spikes of the target that each spike of the source adds.", 1],
  detectable: ["Detectable", "The smallest coupling that this pair could have shown.", 1],
};

// What only Contrast Conditions needs would push the doubts out of sight.
const UNSHOWN = ["size", "size_error", "baseline_rate", "chance_count", "baseline", "source_bursting"];

/** @type {Column[]} */
const FIGURES = data.columns.filter((name) => !UNSHOWN.includes(name)).map((name) => {
  const [title, help, factor] = STATISTICS[name] ?? [name, "", 1];
  return { title, help, value: ({ values: { [name]: value } }) => (value === undefined ? undefined : value * factor) };
});

/**
 * @param {Column} column
 * @param {Edge} edge
 */
function cell(column, edge) {
  const value = column.value(edge);
  return typeof value === "string" ? value : format(value);
}

/** @param {Edge} edge */
function figures(edge) {
  const known = FIGURES.filter((column) => column.value(edge) !== undefined);
  // No line ends between a figure and its name.
  return known.map((column) => `${column.title} ${cell(column, edge)}`.replaceAll(" ", "\u00A0")).join(" \u00B7 ");
}

/** The edges in rows that can be sorted and chosen. */
class EdgeTable {
  static PAGE = 200;

  /** @param {(edge: Edge) => void} onEdge */
  constructor(onEdge) {
    this.onEdge = onEdge;
    /** @type {Column[]} */
    const optional = [
      { title: NOUN, help: "", value: (edge) => unitOf(edge.source).network },
      { title: "Doubt", help: "Why this edge's q cannot be trusted.", value: (edge) => edge.doubt },
    ];
    const [well, doubt] = optional.map((column) => (data.edges.some(column.value) ? [column] : []));
    /** @type {Column[]} */
    this.columns = [
      ...well,
      { title: "Source", help: "The unit that drives.", value: (edge) => unitOf(edge.source).name },
      { title: "Target", help: "The unit that is driven.", value: (edge) => unitOf(edge.target).name },
      ...FIGURES,
      ...doubt,
    ];
    /** @type {Edge[]} */
    this.edges = [];
    /** @type {Map<Edge, HTMLElement>} */
    this.rows = new Map();
    /** @type {(first: Edge, second: Edge) => number} */
    this.order = () => 0;
    this.table = /** @type {HTMLTableElement} */ (byId("edges"));
    this.columns.forEach((column) => this.table.rows[0].append(this.heading(column)));
    byId("more").addEventListener("click", () => this.extend());
  }

  /** @param {Column} column */
  heading(column) {
    const heading = element("th");
    const button = heading.appendChild(element("button", column.title));
    const collator = new Intl.Collator("en", { numeric: true });
    button.title = column.help;
    button.addEventListener("click", () => {
      const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      this.table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      this.order = (first, second) => {
        const [a = 0, b = 0] = [column.value(first), column.value(second)];
        return sign * (typeof a === "string" ? collator.compare(a, String(b)) : a - Number(b));
      };
      this.show(this.edges);
    });
    return heading;
  }

  /** @param {Edge[]} edges */
  show(edges) {
    this.edges = [...edges].sort(this.order);
    this.rows.clear();
    this.table.tBodies[0].replaceChildren();
    this.extend();
  }

  extend() {
    for (const edge of this.edges.slice(this.rows.size, this.rows.size + EdgeTable.PAGE)) {
      const row = this.table.tBodies[0].appendChild(element("tr"));
      row.append(...this.columns.map((column) => element("td", cell(column, edge))));
      row.tabIndex = 0;
      row.addEventListener("click", () => this.onEdge(edge));
      row.addEventListener("keydown", (event) => event.key === "Enter" && this.onEdge(edge));
      this.rows.set(edge, row);
    }
    byId("more").hidden = this.rows.size >= this.edges.length;
  }

  /** @param {Edge | undefined} chosen */
  mark(chosen) {
    this.rows.forEach((row, edge) => row.classList.toggle("chosen", edge === chosen));
  }
}
