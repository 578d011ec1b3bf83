import { data, has } from "./data.js";
import { state } from "./state.js";
import { counted } from "./text.js";
import { EDGE, UNIT } from "./words.js";

/** For regulators, the slider's last place adds the prior's pairs, whatever their q. */
function addsKnown() {
  return state.place > data.start && data.levels[state.place] === 1;
}

/** The slider's place, in words. */
export function levelText() {
  const level = data.levels[state.place];
  return addsKnown() ? `${data.levels[state.place - 1]}, and known targets` : level === 1 ? "any" : level < 0.001 ? level.toExponential(0) : String(level);
}

/**
 * What a figure or the page shows, so that a saved figure says so by itself.
 * @param {Picked} picked
 * @param {Network[]} shown
 */
export function describe({ edges, units, wanted, narrowed }, shown) {
  const named = [...new Set([...wanted].map((unit) => unit.name))];
  const around = narrowed ? ` around ${named.length === 1 ? named[0] : counted(named.length, UNIT)}` : "";
  const threshold = addsKnown() ? `, at q up to ${data.levels[state.place - 1]} or known before`
    : has("q") && data.levels[state.place] < 1 ? `, at q up to ${levelText()}` : "";
  const doubted = edges.filter((edge) => edge.doubt).length;
  const hidden = shown.flatMap((network) => network.edges).filter((edge) => edge.doubt && edge.from <= state.place).length;
  const lacking = shown.reduce((sum, { totals, edges: held }) => (
    sum + (totals ? totals[state.place][0] - held.filter((edge) => edge.from <= state.place).length : 0)
  ), 0);
  return `${counted(edges.length, EDGE)} among ${counted(units.length, UNIT)}${around}${threshold}.`
    + (doubted ? ` ${doubted.toLocaleString("en")} of them ${doubted === 1 ? "is" : "are"} in doubt.` : "")
    + (state.hideDoubted && hidden ? ` Hidden: ${counted(hidden, `doubted ${EDGE}`)}.` : "")
    + (lacking ? ` The page has no room for ${lacking.toLocaleString("en")} more${narrowed ? " in all" : ""}.` : "");
}

/**
 * How many false edges the threshold allows, where it can be trusted to say.
 * @param {Picked} picked
 */
export function byChance({ edges, narrowed }) {
  const level = data.levels[state.place];
  const whole = !narrowed && state.open.length !== 2 && (state.open.length === 0 || data.networks.length === 1);
  if (!has("q") || level === 1 || !whole || edges.length === 0 || data.kind === "regulators"
      || data.doubts.some(({ count }) => count) || edges.some((edge) => edge.doubt)) {
    return "";
  }
  const expected = level * edges.length;
  return ` ${expected < 1 ? "Fewer than one" : `Up to about ${Math.round(expected)}`} would be expected by chance.`;
}
