import { allEdges } from "./data.js";
import { lineWidth, LONGEST_NAME, NAME_SIZE, ovalOf, roomIn, unitColour } from "./looks.js";
import { DASHES } from "./shapes.js";
import { chooseEdge, chooseUnit } from "./state.js";
import { FONT, HIGHLIGHT, INK } from "./svg.js";
import { shortened } from "./text.js";
import { markOf } from "./words.js";

/** @type {cytoscape.StylesheetJson} */
const STYLE = [
  { selector: "node", style: {
    label: "data(label)", "background-color": "data(colour)", width: "data(width)", height: "data(height)", "border-width": 1,
    "border-color": INK, color: INK, "font-family": FONT, "font-size": NAME_SIZE, "min-zoomed-font-size": 4, "text-valign": "center",
  } },
  { selector: "edge", style: {
    width: "data(width)", "line-color": "data(colour)", "target-arrow-color": "data(colour)", "arrow-scale": 1.3, "curve-style": "bezier",
    "target-distance-from-node": 3,
  } },
  .../** @type {const} */ (["triangle", "tee", "diamond", "circle"])
    .map((head) => ({ selector: `.${head}`, style: { "target-arrow-shape": head } })),
  { selector: ".doubted", style: { "line-style": "dashed", "line-dash-pattern": DASHES, "target-arrow-fill": "hollow" } },
  { selector: ".chosen", style: { "underlay-color": HIGHLIGHT, "underlay-opacity": 0.8, "underlay-padding": 7 } },
];

/** A network to explore, drawn by Cytoscape.js. It holds only what is shown. */
export class NetworkGraph {
  /** @param {HTMLElement} container */
  constructor(container) {
    this.cy = cytoscape({ container, layout: { name: "preset" }, maxZoom: 1.4, autounselectify: true, style: STYLE, textureOnViewport: allEdges.length > 1000 });
    /** @type {Map<Unit, Point>} where the user has dragged them */
    this.moved = new Map();
    /** @type {Unit[]} */
    this.units = [];
    this.cy.on("tap", "node", ({ target }) => chooseUnit(this.units[target.data("index")]));
    this.cy.on("tap", "edge", ({ target }) => chooseEdge(allEdges[target.data("index")]));
    this.cy.on("dragfree", "node", ({ target }) => this.moved.set(this.units[target.data("index")], [target.position("x"), target.position("y")]));
  }

  /**
   * Forgets all, for another network or another placement.
   * @param {Unit[]} units
   */
  reset(units) {
    this.units = units;
    this.moved.clear();
    this.cy.elements().remove();
  }

  /**
   * @param {Network} network
   * @param {Unit[]} units
   * @param {Edge[]} edges
   * @param {(unit: Unit) => Point} at
   * @param {(Unit | Edge)[]} chosen
   */
  show(network, units, edges, at, chosen) {
    const room = roomIn(network);
    const idOf = (/** @type {Unit | Edge} */ item) => `${"name" in item ? "unit" : "edge"}${item.index}`;
    const kept = new Set([...units, ...edges].map(idOf));
    const isNew = (/** @type {Unit | Edge} */ item) => !this.cy.hasElementWithId(idOf(item));
    this.cy.batch(() => {
      this.cy.elements().filter((item) => !kept.has(item.id())).remove();
      this.cy.add(units.filter(isNew).map((unit) => {
        const [x, y] = this.moved.get(unit) ?? at(unit).map((value) => room * value);
        const label = shortened(unit.name, LONGEST_NAME);
        const [width, height] = ovalOf(label).map((half) => 2 * half);
        return { data: { id: idOf(unit), index: unit.index, label, colour: unitColour(unit), width, height }, position: { x, y } };
      }));
      this.cy.add(edges.filter(isNew).map((edge) => {
        const { colour, head } = markOf(edge);
        const ends = { source: idOf(edge.source), target: idOf(edge.target) };
        return { data: { id: idOf(edge), index: edge.index, ...ends, width: lineWidth(edge), colour }, classes: edge.doubt ? [head, "doubted"] : [head] };
      }));
      this.cy.elements(".chosen").removeClass("chosen");
      chosen.forEach((item) => this.cy.getElementById(idOf(item)).addClass("chosen"));
    });
  }

  /**
   * @param {Unit} unit one that is shown
   * @returns {Point}
   */
  positionOf(unit) {
    const { x, y } = this.cy.getElementById(`unit${unit.index}`).position();
    return [x, y];
  }

  /** @param {number} factor */
  zoom(factor) {
    this.cy.zoom({ level: factor * this.cy.zoom(), renderedPosition: { x: this.cy.width() / 2, y: this.cy.height() / 2 } });
  }

  /** @param {KeyboardEvent} event */
  pan(event) {
    const step = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (step) {
      event.preventDefault();
      this.cy.panBy({ x: 40 * step[0], y: 40 * step[1] });
    }
  }

  fit() {
    this.cy.resize().fit(this.cy.nodes(), 20);
  }
}
