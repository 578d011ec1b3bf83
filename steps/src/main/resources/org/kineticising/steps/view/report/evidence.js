import { commonScale, correlogram } from "./correlogram.js";
import { replicates, timeCourses } from "./courses.js";
import { allEdges, courseOf, data, numberOf, recordingOf } from "./data.js";
import { mean, meanOf } from "./numbers.js";
import { paragraph } from "./svg.js";
import { counted, format, shortened } from "./text.js";
import { BLUE, EDGE, isKnown, markOf, RED, UNIT } from "./words.js";

/** @typedef {{figures: SVGSVGElement[], reading: string}} Shown charts, and how to read them */

/** @param {string} text */
function title(text) {
  return paragraph(text, 480, { "font-weight": "bold" });
}

/**
 * @param {Edge} edge
 * @returns {[string, string]}
 */
function namesOf(edge) {
  return [shortened(edge.source.name, 21), shortened(edge.target.name, 21)];
}

/**
 * @param {Edge} edge
 * @param {number} side
 */
function courses(edge, side = 0) {
  const [recording, source, target] = [recordingOf(edge.network, side), courseOf(edge.source, side), courseOf(edge.target, side)];
  return recording && source && target ? [timeCourses(recording, [source, target], namesOf(edge))] : [];
}

/**
 * One pair in two conditions or networks.
 * @param {Edge} edge
 * @param {{name: string, coupling?: number, evidence?: Evidence | null, otherwise: SVGSVGElement[]}[]} sides
 */
function compared(edge, sides) {
  const all = sides.flatMap(({ evidence }) => evidence ?? []);
  const scales = commonScale(all);
  return sides.flatMap(({ name, coupling, evidence, otherwise }) => [
    title(name + (coupling === undefined ? "" : `: coupling ${format(coupling)}`)),
    ...(evidence ? [correlogram(evidence, (coupling ?? 0) < 0 ? BLUE : RED, namesOf(edge), scales[all.indexOf(evidence)], 210)] : otherwise),
  ]);
}

/**
 * @param {Edge} edge
 * @returns {Shown}
 */
function ofDifference(edge) {
  const sides = (edge.network.conditions ?? []).map((name, side) => ({
    name,
    coupling: numberOf(edge, side ? "coupling_b" : "coupling_a"),
    evidence: edge.evidence?.[side],
    otherwise: recordingOf(edge.network, side) ? courses(edge, side) : [paragraph("Its recording was not given.", 480)],
  }));
  const reading = !edge.evidence
    ? "Give the report both conditions' recordings, to see the pair's correlogram in each."
    : "The two baselines are drawn at one height, so compare the peaks or dips just to the right of 0."
      + (data.kind === "scan" ? " All spikes are counted, those in bursts too." : "");
  return { figures: compared(edge, sides), reading };
}

/**
 * @param {Edge} edge
 * @param {Network} other
 * @returns {Shown}
 */
function inBoth(edge, other) {
  const ends = (/** @type {Edge} */ { source, target }) => [source.name, target.name];
  const [source, target] = ends(edge);
  const twin = other.edges.find((candidate) => {
    const [from, to] = ends(candidate);
    return (from === source && to === target) || (!(edge.directed && candidate.directed) && from === target && to === source);
  });
  const side = (/** @type {Edge} */ own) => ({
    name: own.network.label + (own.called ? "" : ", not called") + (own.doubt ? ", in doubt" : ""),
    coupling: numberOf(own, "coupling"),
    evidence: own.evidence?.[0],
    otherwise: courses(own),
  });
  const absent = { name: other.label, otherwise: [paragraph(`The page has no such ${EDGE} there.`, 480)] };
  const reading = "A connection that shows in only one is not yet a difference: "
    + "a quieter recording shows fewer. Contrast Conditions tests that.";
  return { figures: compared(edge, [side(edge), twin ? side(twin) : absent]), reading };
}

/**
 * In standard deviations from its mean, and upside down if it runs opposite to the other targets.
 * @param {Edge} edge
 */
function standardTarget(edge) {
  const values = courseOf(edge.target) ?? [];
  const centre = mean(values) ?? 0;
  const spread = Math.sqrt(mean(values.map((value) => (value === null ? null : (value - centre) ** 2))) ?? 0);
  const sign = (numberOf(edge, "coupling") ?? 0) < 0 ? -1 : 1;
  return spread > 0 ? [values.map((value) => (value === null ? null : (sign * (value - centre)) / spread))] : [];
}

/**
 * @param {Edge} edge
 * @param {Recording} recording
 * @param {Series} target
 * @returns {Shown}
 */
function ofRegulator(edge, recording, target) {
  const [name] = namesOf(edge);
  const known = edge.network.edges.filter((other) => other.source === edge.source && other !== edge && isKnown(other)).flatMap(standardTarget);
  const own = courseOf(edge.source);
  return {
    figures: [
      title(edge.target.name),
      replicates(recording, target, recording.quantity),
      ...(known.length ? [title(`The mean of ${counted(known.length, "known target")} of ${name}`), replicates(recording, meanOf(known), "Standard deviations")] : []),
      ...(own ? [title(`${name} itself`), replicates(recording, own, recording.quantity)] : []),
    ],
    reading: "Each line is a replicate, with the levels as they were given. A target should move with the regulator's known "
      + "targets, or opposite to them. In their mean, those that run opposite count upside down, so it cannot show that the regulator "
      + "acts: Rank Regulators tests that. The regulator's own level need not move.",
  };
}

/**
 * @param {Edge} edge
 * @param {Network} [other] the network that is open beside the edge's own
 * @returns {Shown}
 */
export function evidenceFor(edge, other) {
  const [evidence, recording, target] = [edge.evidence?.[0], recordingOf(edge.network), courseOf(edge.target)];
  const negative = (numberOf(edge, "coupling") ?? 0) < 0;
  if (data.differences) {
    return ofDifference(edge);
  }
  if (data.kind === "regulators" && recording && target) {
    return ofRegulator(edge, recording, target);
  }
  if (other && (evidence || recording)) {
    return inBoth(edge, other);
  }
  if (evidence) {
    const traces = evidence.unit === "frames" ? courses(edge) : [];
    const chart = correlogram(evidence, markOf(edge).colour, namesOf(edge), commonScale([evidence])[0], traces.length ? 220 : 330);
    const reading = evidence.unit === "frames"
      ? "A link shows as a narrow peak within a frame of 0. A hump as wide as the chart points to a shared input. "
        + "This is the plain correlation of the jumps in the two traces, before events and shared activity were taken out."
      : `A connection shows as a ${negative ? "dip" : "peak"} just to the right of 0, and not to its left. `
        + "One that is centred on 0, or as wide as the chart, points to a shared input."
        + (evidence.betweenBursts ? " Only the spikes between the network's bursts are counted here." : "");
    return { figures: [chart, ...traces], reading };
  }
  const figures = courses(edge);
  if ((!recording || figures.length) && allEdges.some((some) => some.evidence?.[0]?.unit === "ms") && data.kind === "scan") {
    return { figures: [], reading: "There is no correlogram of this pair. To see it, give the report its spikes and no correlograms." };
  }
  const reading = figures.length
    ? `If the edge is real, the target tends to ${negative ? "fall" : "rise"} after the source has risen. Its other sources move it too.`
    : recording ? `The recording lacks one of these ${UNIT}s.` : `Give the report the recording too, to see this ${EDGE}'s evidence.`;
  return { figures, reading };
}
