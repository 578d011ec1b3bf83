import { byChance, describe, levelText } from "./captions.js";
import { data, has, networks } from "./data.js";
import { byId } from "./dom.js";
import { orders } from "./layout.js";
import { change, onChange, state } from "./state.js";
import { EDGE, UNIT } from "./words.js";

/** The threshold, the search and the like, and the line that says what they leave. */
export function startControls() {
  const [slider, search, hide] = ["slider", "search", "hide"].map((id) => /** @type {HTMLInputElement} */ (byId(id)));
  const order = /** @type {HTMLSelectElement} */ (byId("order"));
  byId("slider-label").hidden = !has("q");
  byId("hide-label").hidden = data.doubts.length === 0;
  byId("hide-text").textContent = `Hide doubted ${EDGE}s`;
  byId("search-text").textContent = `Find a ${UNIT}`;
  byId("reset").textContent = `Show all ${UNIT}s`;
  slider.max = String(data.levels.length - 1);
  order.append(...orders().map(([value, caption]) => new Option(caption, value)));
  slider.addEventListener("input", () => change({ place: Number(slider.value) }));
  search.addEventListener("input", () => change({ search: search.value, unit: undefined }));
  hide.addEventListener("change", () => change({ hideDoubted: hide.checked }));
  order.addEventListener("change", () => change({ order: order.value }));
  byId("reset").addEventListener("click", () => {
    change({ search: "", unit: undefined });
    search.focus();
  });
  onChange((picked) => {
    // A browser that reloads the page restores the controls, and not the state.
    slider.value = String(state.place);
    slider.ariaValueText = levelText();
    search.value = state.search;
    hide.checked = state.hideDoubted;
    order.value = state.order;
    byId("level").textContent = levelText();
    byId("order-label").hidden = state.open.length === 0;
    byId("reset").hidden = !picked.narrowed;
    byId("count").textContent = picked.narrowed && picked.wanted.size === 0
      ? `No ${UNIT} has that name.`
      : describe(picked, state.open.length ? state.open : networks) + byChance(picked);
  });
}
