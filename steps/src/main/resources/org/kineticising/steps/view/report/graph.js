/* global cytoscape, EXCITES, INHIBITS, data, byId */
/* exported NetworkGraph */

const MODULE_COLOURS = ["#e69f00", "#009e73", "#cc79a7", "#f0e442", "#56b4e9", "#332288", "#999933", "#000000"];

/** The network, drawn by Cytoscape.js at the positions that the data give. */
class NetworkGraph {
  /** More edges than this make a blot, and take seconds to draw. */
  static MOST_EDGES = 1000;

  /**
   * @param {(unit: number) => void} onUnit
   * @param {(edge: Edge) => void} onEdge
   */
  constructor(onUnit, onEdge) {
    const crowded = data.edges.length > NetworkGraph.MOST_EDGES;
    this.longest = Math.max(...data.units.map((unit) => unit.name.length));
    this.largest = Math.max(1e-300, ...data.edges.map((edge) => Math.abs(edge.values.coupling ?? 1)));
    /** @type {Map<Edge, cytoscape.CollectionReturnValue>} */
    this.drawn = new Map();
    this.cy = cytoscape({
      container: byId("graph"),
      elements: this.nodes(),
      layout: { name: "preset", fit: false },
      maxZoom: 2,
      textureOnViewport: crowded,
      autounselectify: true,
      style: [
        { selector: "node", style: {
          label: "data(label)", "background-color": "data(colour)", width: 18, height: 18, "border-width": 1,
          "border-color": "#222", "font-size": 14, "min-zoomed-font-size": 6, "text-valign": "bottom",
          "text-max-width": "110px", "text-wrap": "ellipsis", "text-outline-color": "#fff", "text-outline-width": 2,
        } },
        // A short name goes inside its disc, where it hides no arrowhead.
        { selector: ".short", style: {
          width: 38, height: 38, "font-size": 16, "text-valign": "center", "text-outline-width": 0, "background-blacken": -0.55,
        } },
        { selector: ".well", style: {
          "background-color": "#f3f3f3", "border-width": 0, "text-valign": "top", "font-size": 40, "text-wrap": "none",
          "min-zoomed-font-size": 0, events: "no",
        } },
        { selector: "edge", style: {
          width: "data(width)", "line-color": "data(colour)", "target-arrow-color": "data(colour)",
          "target-arrow-shape": "triangle", "arrow-scale": 1.4, "curve-style": crowded ? "straight" : "bezier",
        } },
        { selector: ".inhibits", style: { "target-arrow-shape": "tee" } },
        { selector: ".undirected", style: { "target-arrow-shape": "none" } },
        { selector: ".doubted", style: { "line-style": "dashed" } },
        { selector: ".chosen", style: { "underlay-color": "#ffd54f", "underlay-opacity": 0.8, "underlay-padding": 7 } },
        { selector: ".hidden", style: { display: "none" } },
        { selector: "edge.chosen", style: { display: "element" } },
      ],
    });
    this.cy.on("tap", "node", (event) => onUnit(Number(event.target.id())));
    this.cy.on("tap", "edge", (event) => onEdge(data.edges[event.target.data("index")]));
  }

  /** @returns {cytoscape.ElementDefinition[]} */
  nodes() {
    const wells = [...new Set(data.units.map((unit) => unit.network))].filter((well) => well);
    const room = 40 + 6 * Math.min(14, this.longest);
    return [
      ...wells.map((well) => ({ data: { id: `well ${well}`, label: well, colour: "#fff" }, classes: "well" })),
      ...data.units.map((unit) => ({
        data: {
          id: String(unit.id),
          label: unit.name,
          colour: MODULE_COLOURS[unit.module - 1] ?? "#bbbbbb",
          parent: unit.network ? `well ${unit.network}` : undefined,
        },
        position: { x: room * unit.at[0], y: room * unit.at[1] },
        classes: this.longest <= 4 ? "short" : "",
      })),
    ];
  }

  /**
   * Edges are added when they are first shown, which keeps a large page quick.
   * @param {Edge[]} edges the surest first
   * @param {Set<number>} units
   */
  show(edges, units) {
    const shown = new Set(edges.slice(0, NetworkGraph.MOST_EDGES));
    this.cy.batch(() => {
      const fresh = data.edges.flatMap((edge, index) => (shown.has(edge) && !this.drawn.has(edge) ? [index] : []));
      this.cy.add(fresh.map((index) => this.definition(index)));
      fresh.forEach((index) => this.drawn.set(data.edges[index], this.cy.getElementById(`edge ${index}`)));
      this.drawn.forEach((line, edge) => line.toggleClass("hidden", !shown.has(edge)));
      this.cy.nodes().not(".well").forEach((node) => void node.toggleClass("hidden", !units.has(Number(node.id()))));
      this.cy.nodes(".well").forEach((well) => void well.toggleClass("hidden", well.children().not(".hidden").empty()));
    });
  }

  /**
   * @param {number} index
   * @returns {cytoscape.ElementDefinition}
   */
  definition(index) {
    const { source, target, values: { coupling }, doubt, directed } = data.edges[index];
    const inhibits = (coupling ?? 0) < 0;
    return {
      data: {
        id: `edge ${index}`,
        index,
        source: String(source),
        target: String(target),
        width: 1 + (4 * Math.abs(coupling ?? 0)) / this.largest,
        colour: coupling === undefined ? "#808080" : inhibits ? INHIBITS : EXCITES,
      },
      classes: `${inhibits ? "inhibits" : ""} ${doubt ? "doubted" : ""} ${directed ? "" : "undirected"}`,
    };
  }

  /** @param {Edge | undefined} edge */
  mark(edge) {
    this.cy.edges(".chosen").removeClass("chosen");
    if (edge) {
      const line = this.drawn.get(edge) ?? this.cy.add(this.definition(data.edges.indexOf(edge))).addClass("hidden");
      this.drawn.set(edge, line.addClass("chosen"));
    }
  }

  fit() {
    this.cy.fit(this.cy.nodes().not(".hidden"), 24);
  }
}
