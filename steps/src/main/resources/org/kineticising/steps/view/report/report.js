/* global data, NOUN, unitOf, nameOf, byId, element, figures, correlogram, crossCorrelation, timeCourses, overview, NetworkGraph, EdgeTable */

const LEVELS = [...new Set([1e-10, 1e-6, 1e-4, 0.001, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, data.level])].sort((a, b) => a - b);
const tested = data.columns.includes("q");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const search = /** @type {HTMLInputElement} */ (byId("search"));
const wells = /** @type {HTMLSelectElement} */ (byId("well"));
const graph = new NetworkGraph(focusOn, choose);
const table = new EdgeTable((edge) => {
  choose(edge);
  byId("evidence").scrollIntoView({ block: "nearest" });
});

/** @type {Unit | undefined} the unit whose neighbourhood is shown */
let focused;
/** @type {Edge | undefined} */
let chosen;

/** @param {number} unit */
function focusOn(unit) {
  focused = unitOf(unit);
  search.value = "";
  update(true);
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The units that the user has asked for, by a click or by name. An exact name beats those that hold it. */
function wantedUnits() {
  const text = search.value.trim().toLowerCase();
  const inWell = data.units.filter((unit) => !wells.value || unit.network === wells.value);
  const exact = inWell.filter((unit) => unit.name.toLowerCase() === text);
  return focused ? [focused] : exact.length ? exact : inWell.filter((unit) => unit.name.toLowerCase().includes(text));
}

/**
 * At the table's own level, its calls count. The slider narrows them, or adds pairs that fell short.
 * @param {Edge} edge
 * @param {number} level
 */
function holds(edge, level) {
  const sure = (edge.values.q ?? 1) <= level;
  return level < data.level ? edge.called && sure : edge.called || (level > data.level && sure);
}

/** @param {boolean} refit */
function update(refit) {
  const level = LEVELS[Number(slider.value)];
  const wanted = wantedUnits();
  const units = new Set(wanted.map((unit) => unit.id));
  const edges = data.edges.filter((edge) => holds(edge, level) && (units.has(edge.source) || units.has(edge.target)));
  edges.forEach((edge) => units.add(edge.source).add(edge.target));
  const narrowed = focused !== undefined || search.value.trim() !== "";
  const around = narrowed ? ` around ${wanted.length === 1 ? nameOf(wanted[0]) : counted(wanted.length, "unit")}` : "";
  const expected = tested && level < 1 && !narrowed && !wells.value && edges.length > 0 && !edges.some((edge) => edge.doubt);
  const chance = level * edges.length < 1 ? "Fewer than one" : `Up to about ${Math.round(level * edges.length)}`;
  byId("level").textContent = level < 0.001 ? level.toExponential(0) : String(level);
  byId("count").textContent = wanted.length === 0 && narrowed
    ? "No unit has that name."
    : `${counted(edges.length, "edge")} among ${counted(units.size, "unit")}${around}.`
      + (expected ? ` ${chance} would be expected by chance.` : "")
      + (edges.length > NetworkGraph.MOST_EDGES
        ? ` The graph draws the surest ${counted(NetworkGraph.MOST_EDGES, "edge")}: click a unit to see all of its own.`
        : "");
  byId("reset").hidden = !narrowed;
  graph.show(edges, units);
  table.show(edges);
  if (refit) {
    graph.fit();
  }
  choose(chosen && edges.includes(chosen) ? chosen : edges[0]);
}

/** @param {string} network */
function recordingOf(network) {
  return data.recordings.find((recording) => recording.courses.some((course) => course.network === network));
}

/** @param {number} id */
function courseOf(id) {
  const { network, name } = unitOf(id);
  return recordingOf(network)?.courses.find((course) => course.network === network && course.name === name)?.values;
}

/**
 * @param {Edge} edge
 * @returns {[Element[], string]} a chart, and how to read it
 */
function evidenceFor(edge) {
  const inhibits = (edge.values.coupling ?? 0) < 0;
  const [source, target] = [courseOf(edge.source), courseOf(edge.target)];
  const recording = recordingOf(unitOf(edge.source).network);
  if (edge.evidence?.unit === "frames") {
    /** @type {[string, string]} */
    const names = [unitOf(edge.source).name, unitOf(edge.target).name];
    const traces = recording && source && target ? [timeCourses(recording, source, target, names)] : [];
    return [
      [crossCorrelation(edge.evidence, names), ...traces],
      "A link shows as a narrow peak within a frame of 0. A hump as wide as the chart points to a shared input. "
        + "This is the plain correlation of the jumps in the two traces, before events and shared activity were taken out.",
    ];
  }
  if (edge.evidence) {
    return [
      [correlogram(edge.evidence, inhibits)],
      `A connection shows as a ${inhibits ? "dip" : "peak"} just to the right of 0, and not to its left. `
        + "One that is centred on 0, or as wide as the chart, points to a shared input."
        + (edge.evidence.betweenBursts ? " Only the spikes between the network's bursts are counted here." : ""),
    ];
  }
  if ((!recording || source && target) && data.edges.some((other) => other.evidence)) {
    return [[], "The scan kept no correlogram of this pair. To see it, give the report the spikes and no correlograms."];
  }
  if (recording && source && target) {
    return [
      [timeCourses(recording, source, target)],
      `If the edge is real, the target tends to ${inhibits ? "fall" : "rise"} after the source has risen. `
        + "Its other sources move it too.",
    ];
  }
  return [[], recording ? "The recording lacks one of these units." : "Give the report the recording too, to see this edge's evidence."];
}

/** @param {Edge | undefined} edge */
function choose(edge) {
  chosen = edge;
  graph.mark(edge);
  table.mark(edge);
  const coupling = edge?.values.coupling;
  const verb = edge?.directed === false ? "is linked to" : coupling === undefined ? "drives" : coupling < 0 ? "inhibits" : "excites";
  const [chart, reading] = edge ? evidenceFor(edge) : [[], "No edge is shown. Weak ones may need a longer recording."];
  byId("chosen").textContent = edge ? `${unitOf(edge.source).name} ${verb} ${nameOf(unitOf(edge.target))}` : "Evidence";
  byId("figures").textContent = edge ? figures(edge) + (edge.doubt ? `. In doubt: ${edge.doubt}.` : "") : "";
  byId("chart").replaceChildren(...chart);
  byId("reading").textContent = reading;
}

function showRecording() {
  const recording = wells.value ? recordingOf(wells.value) : data.recordings.at(0);
  const courses = recording?.courses.filter((course) => !wells.value || course.network === wells.value) ?? [];
  const { compare } = new Intl.Collator("en", { numeric: true });
  courses.sort((first, second) => compare(first.network, second.network) || compare(first.name, second.name));
  byId("account").textContent = recording
    ? (data.recordings.length > 1 && !wells.value ? `The first of ${data.recordings.length} recordings: ` : "")
      + `${recording.account.replace(/\.$/, "")}. A slope or a step in the mean is drift, and dark vertical stripes are `
      + "bursts or a stimulus. Both can make edges between units that are not connected."
    : "The report was not given the recording.";
  byId("overview").replaceChildren(...(recording && courses.length ? overview(recording, courses) : []));
}

function start() {
  document.title = data.title;
  byId("title").textContent = data.title;
  byId("caveat").textContent = data.caveat;
  byId("methods").textContent = data.methods;
  byId("doubts").hidden = data.doubts.length === 0;
  byId("doubts").querySelector("ul")?.append(...data.doubts.map((doubt) => element("li", doubt)));
  byId("slider-label").hidden = !tested;
  slider.max = String(LEVELS.length - 1);
  slider.value = String(LEVELS.indexOf(data.level));
  const names = [...new Set(data.units.map((unit) => unit.network))].filter((well) => well);
  wells.append(...names.map((well) => new Option(well, well)));
  byId("noun").textContent = NOUN;
  byId("well-label").hidden = names.length === 0;

  const widen = () => {
    focused = undefined;
    update(true);
  };
  slider.addEventListener("input", () => update(false));
  search.addEventListener("input", widen);
  wells.addEventListener("change", () => {
    widen();
    showRecording();
  });
  byId("reset").addEventListener("click", () => {
    search.value = "";
    widen();
  });
  update(true);
  showRecording();
}

start();
