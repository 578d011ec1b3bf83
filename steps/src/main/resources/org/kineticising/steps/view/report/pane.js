import { describe } from "./captions.js";
import { allEdges, endsOf, has, isStudy } from "./data.js";
import { button, byId, element } from "./dom.js";
import { graphFigure } from "./graph-figure.js";
import { NetworkGraph } from "./graph.js";
import { placement } from "./layout.js";
import { STRONGEST } from "./looks.js";
import { matrixFigure } from "./matrix.js";
import { saveButtons } from "./save.js";
import { legend } from "./shapes.js";
import { chooseEdge, chooseUnit, onChange, state } from "./state.js";
import { paragraph, stacked } from "./svg.js";
import { capital, counted, format } from "./text.js";
import { EDGE, UNIT } from "./words.js";

/** More edges than this make a blot, and take seconds to draw. */
const MOST_DRAWN = 1000;
const WIDTH = 440;
const SAVED_WIDTH = 640;
/** A saved matrix grows with its units, so that up to so many keep their names. */
const MOST_NAMED = 400;

/** The graph and the matrix of one open network. */
class Pane {
  /** @param {string} suffix of its elements' ids */
  constructor(suffix) {
    const [box, matrix] = [byId(`graph${suffix}`), byId(`matrix${suffix}`)];
    this.parts = { box, matrix, graphHeading: byId(`graph${suffix}-heading`), matrixHeading: byId(`matrix${suffix}-heading`) };
    this.sections = [box, matrix].map((part) => /** @type {HTMLElement} */ (part.parentElement));
    this.printed = element("div", "", "printed");
    this.key = element("div", "", "key");
    this.note = element("p", "", "note");
    box.after(this.printed, this.key, this.note);
    /** @type {NetworkGraph | undefined} made when it first has a size */
    this.graph = undefined;
    /** @type {{network: Network, open: Network[], own: Picked, drawn: Edge[], units: Unit[], hub?: Unit} | undefined} */
    this.shown = undefined;
    /** @type {ReturnType<typeof matrixFigure> & {picked: Picked, order: string} | undefined} */
    this.matrix = undefined;
    const subject = () => this.shown?.network.label ?? "";
    const tools = saveButtons("graph", subject, () => this.savedGraph(SAVED_WIDTH));
    tools.prepend(
      button("+", "Zoom in", () => this.graph?.zoom(1.4)),
      button("\u2212", "Zoom out", () => this.graph?.zoom(1 / 1.4)),
      button("Fit", "Fit the graph", () => this.graph?.fit()),
    );
    this.parts.graphHeading.after(tools);
    this.parts.matrixHeading.after(saveButtons("matrix", subject, () => this.savedMatrix()));
    box.addEventListener("keydown", (event) => this.graph?.pan(event));
    matrix.addEventListener("click", ({ target }) => target instanceof Element && this.clicked(target));
    new ResizeObserver(() => box.clientWidth && box.clientWidth !== this.fitted && this.fit()).observe(box);
    this.fitted = 0;
  }

  fit() {
    this.fitted = this.parts.box.clientWidth;
    this.graph?.fit();
  }

  /** @param {Element} target in the matrix */
  clicked(target) {
    const [edge, unit] = ["data-edge", "data-unit"].map((name) => target.closest(`[${name}]`)?.getAttribute(name));
    if (edge) {
      chooseEdge(allEdges[Number(edge)]);
    } else if (unit && this.shown) {
      chooseUnit(this.shown.network.units[Number(unit)]);
    }
  }

  /**
   * @param {Network | undefined} network
   * @param {Picked} picked
   * @param {Edge | undefined} chosen
   */
  show(network, picked, chosen) {
    const before = this.shown;
    this.shown = undefined;
    if (!network) {
      return;
    }
    const isOwn = (/** @type {Unit | Edge} */ item) => item.network === network;
    const own = { ...picked, edges: picked.edges.filter(isOwn), units: picked.units.filter(isOwn) };
    const marked = [...picked.wanted, ...(chosen ? [chosen] : [])].filter(isOwn);
    const drawn = own.edges.filter((edge, place) => place < MOST_DRAWN || edge === chosen);
    const joined = own.units.length > MOST_DRAWN && own.edges.length > MOST_DRAWN ? new Set(endsOf(drawn)) : undefined;
    const units = own.units.filter((unit) => joined?.has(unit) ?? true);
    const changed = before?.open !== state.open || units.length !== before.units.length || units.some((unit, place) => unit !== before.units[place]);
    const { at, account, hub } = placement(network, own);
    this.shown = { network, open: state.open, own, drawn, units, hub };
    this.graph ??= new NetworkGraph(this.parts.box);
    if (before?.open !== state.open || before.hub !== hub || (hub && changed)) {
      this.graph.reset(network.units);
    }
    this.graph.show(network, units, drawn, at, marked);
    if (changed || before.hub !== hub) {
      this.fit();
    }
    this.parts.graphHeading.textContent = isStudy ? `${network.label}: graph` : "Graph";
    this.parts.matrixHeading.textContent = isStudy ? `${network.label}: matrix` : "Matrix";
    this.key.replaceChildren(legend(drawn, "arrows", WIDTH));
    const modules = units.some((unit) => unit.module) ? `${capital(UNIT)}s of one colour, but for white, form a module. ` : "";
    this.note.textContent = this.cut() + modules + account;
    if (this.matrix?.picked !== picked || this.matrix.order !== state.order) {
      this.matrix = { picked, order: state.order, ...matrixFigure(own.units, own.edges, WIDTH, 15) };
      this.parts.matrix.replaceChildren(this.matrix.svg, legend(own.edges, "symbols", WIDTH));
    }
    this.matrix.mark(marked);
  }

  cut() {
    return (this.shown?.own.edges.length ?? 0) > MOST_DRAWN ? `The graph draws only the surest ${counted(MOST_DRAWN, EDGE)}. ` : "";
  }

  /**
   * @param {SVGSVGElement[]} figures
   * @param {string} more of the caption
   */
  captioned(figures, more) {
    const { network, own } = /** @type {NonNullable<Pane["shown"]>} */ (this.shown);
    const caption = `${network.label ? `${network.label}: ` : ""}${describe(own, [network])} ${more}`;
    return stacked([...figures, paragraph(caption, figures[0].viewBox.baseVal.width)], caption);
  }

  /** @param {number} width */
  drawing(width) {
    const { units, drawn } = /** @type {NonNullable<Pane["shown"]>} */ (this.shown);
    return graphFigure(units, drawn, (unit) => this.graph?.positionOf(unit) ?? [0, 0], width);
  }

  /** @param {number} width */
  savedGraph(width) {
    return this.captioned([this.drawing(width), legend(this.shown?.drawn ?? [], "arrows", width)], this.note.textContent);
  }

  savedMatrix() {
    const { units, edges } = this.shown?.own ?? { units: [], edges: [] };
    const width = units.length > MOST_NAMED ? 2 * SAVED_WIDTH : Math.max(SAVED_WIDTH, 160 + 10 * units.length);
    const scale = has("coupling") ? ` A full cell is a size of ${format(STRONGEST)}.` : "";
    const figures = [matrixFigure(units, edges, width, 61).svg, legend(edges, "symbols", width)];
    return this.captioned(figures, `In the order of ${state.order.replace("attribute ", "")}.${scale}`);
  }
}

export function startPanes() {
  const panes = [new Pane(""), new Pane("-b")];
  onChange((picked, chosen) => {
    byId("work").hidden = state.open.length === 0;
    byId("work").classList.toggle("two", state.open.length === 2);
    panes.forEach((pane, place) => pane.sections.forEach((section) => section.toggleAttribute("hidden", !state.open[place])));
    panes.forEach((pane, place) => pane.show(state.open[place], picked, chosen));
  });
  addEventListener("beforeprint", () => panes.forEach((pane) => pane.printed.replaceChildren(...(pane.shown ? [pane.drawing(WIDTH)] : []))));
}
