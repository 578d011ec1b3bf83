import { data, isStudy, labelOf, networks } from "./data.js";
import { byId, element } from "./dom.js";
import { moveByArrows } from "./keyboard.js";
import { countsOf, MEASURES } from "./measures.js";
import { extent } from "./numbers.js";
import { plates } from "./plates.js";
import { onChange, openNetworks, state } from "./state.js";
import { capital, counted, format } from "./text.js";
import { EDGE } from "./words.js";

/**
 * One hue that darkens, which any eye and any printer keep in order.
 * @param {number} share
 */
function shade(share) {
  const [light, dark] = [[247, 251, 255], [8, 48, 107]];
  return `rgb(${light.map((value, channel) => Math.round(value + share * (dark[channel] - value)))})`;
}

/** @param {number | undefined} value */
function brief(value) {
  return value === undefined ? "\u2013" : value >= 100 ? format(Math.round(value)) : String(Number(value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : 2)));
}

/**
 * @param {Map<Network, HTMLElement>} tiles
 * @param {typeof MEASURES[number]} measure
 */
function colour(tiles, { title, value }) {
  const values = networks.map(value);
  const [low, high] = extent([0, ...values]);
  networks.forEach((network, place) => {
    const [tile, own, { doubted }] = [/** @type {HTMLElement} */ (tiles.get(network)), values[place], countsOf(network)];
    const share = ((own ?? low) - low) / (high - low || 1);
    const doubts = [...(doubted ? [`${counted(doubted, EDGE)} in doubt`] : []), ...(network.tooShort ? ["too short for its rates"] : [])];
    const label = [`${network.label}: ${title} ${brief(own)}`, ...doubts, ...(network.silent ? ["silent"] : [])].join(", ");
    if (tile.title !== label || tile.dataset.share !== String(share)) {
      Object.assign(tile, { textContent: brief(own), title: label, ariaLabel: label });
      tile.dataset.share = String(share);
      // At this share, black and white both have a contrast of 4.5.
      Object.assign(tile.style, { backgroundColor: shade(share), color: share > 0.635 ? "#fff" : "#000" });
      tile.classList.toggle("doubted", doubted > 0);
      tile.classList.toggle("short", network.tooShort ?? false);
    }
  });
  byId("scale-low").textContent = `${capital(title)}: ${format(low)}`;
  byId("scale-high").textContent = format(high);
}

/** The overview of several recordings, wells or epochs, and the choice of those that are open. */
export function startStudy() {
  if (!isStudy) {
    return;
  }
  /** @type {Map<Network, HTMLElement>} */
  const tiles = new Map();
  const box = byId("tiles");
  box.append(...plates(({ scope, network }) => {
    if (!network) {
      return Object.assign(element("span", "", "vacant silent"), { role: "img", title: `${labelOf(scope)}: silent` });
    }
    const tile = Object.assign(element("button", "", network.silent ? "tile silent" : "tile"), { tabIndex: tiles.size ? -1 : 0 });
    tile.addEventListener("click", (event) => {
      openNetworks(event.shiftKey ? [state.open[0], network] : [network]);
      if (event.detail > 0) {
        byId("study").scrollIntoView({ block: "start" });
      }
    });
    tiles.set(network, tile);
    return tile;
  }));
  moveByArrows(box, ".tile");
  box.classList.toggle("many", networks.length > 96);
  byId("study").hidden = false;
  byId("study-heading").textContent = `Overview of ${counted(networks.length, data.noun)}`;
  byId("scale").style.background = `linear-gradient(to right, ${shade(0)}, ${shade(1)})`;
  const [measure, first, second] = ["measure", "first", "second"].map((id) => /** @type {HTMLSelectElement} */ (byId(id)));
  measure.append(...MEASURES.map(({ title }) => new Option(title)));
  measure.addEventListener("change", () => colour(tiles, MEASURES[measure.selectedIndex]));
  for (const select of [first, second]) {
    networks.forEach(({ label }) => select.append(new Option(label)));
    select.addEventListener("change", () => openNetworks(first.selectedIndex ? [first, second].map((own) => networks[own.selectedIndex - 1]) : []));
  }
  onChange(() => {
    colour(tiles, MEASURES[measure.selectedIndex]);
    tiles.forEach((tile, network) => tile.setAttribute("aria-pressed", String(state.open.includes(network))));
    [first, second].forEach((select, place) => Object.assign(select, { selectedIndex: 1 + networks.indexOf(state.open[place]) }));
    second.disabled = state.open.length === 0;
    for (const mark of ["doubted", "short", "silent", "vacant"]) {
      byId(`key-${mark}`).hidden = !box.querySelector(mark === "vacant" ? ".vacant:not(.silent)" : `.${mark}`);
    }
  });
}
