"use strict";
// The page joins these files into one script: common, charts, graph, table and report.
/* exported NOUN, EXCITES, INHIBITS, data, unitOf, byId, element, format, nameOf */

/**
 * @typedef {object} Unit
 * @property {number} id
 * @property {string} name
 * @property {string} network its recording, well and epoch, or empty
 * @property {number} module from 1, or 0 for none
 * @property {[number, number]} at
 */

/** @typedef {(number | null)[]} Series null marks a missing value */

/**
 * @typedef {object} Evidence
 * @property {string} unit of the lags
 * @property {boolean} betweenBursts whether only the spikes between the network's bursts were counted
 * @property {[number, number]} lags the centres of the first and the last bin
 * @property {Series} counts
 * @property {Series} baseline
 * @property {Series} fitted
 */

/**
 * @typedef {object} Edge
 * @property {number} source
 * @property {number} target
 * @property {boolean} called
 * @property {boolean} directed
 * @property {string} doubt
 * @property {Partial<Record<string, number>>} values by the column's name
 * @property {Evidence} [evidence]
 */

/**
 * @typedef {object} Recording
 * @property {string} account
 * @property {string} axis
 * @property {string} quantity
 * @property {number[]} times
 * @property {number[]} breaks the columns at which a trial starts
 * @property {{network: string, name: string, values: Series}[]} courses
 */

/**
 * @typedef {object} Contents
 * @property {string} title
 * @property {string[]} doubts
 * @property {string} caveat
 * @property {string} methods
 * @property {string} noun what tells the networks apart, such as "well"
 * @property {number} level the false discovery rate of the calls, or 1 if they were not made by one
 * @property {string[]} columns
 * @property {Unit[]} units
 * @property {Edge[]} edges
 * @property {Recording[]} recordings
 */

const EXCITES = "#b2182b";
const INHIBITS = "#2166ac";

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Contents} */
const data = JSON.parse(byId("data").textContent ?? "");
const NOUN = data.noun[0].toUpperCase() + data.noun.slice(1);
const unitsById = new Map(data.units.map((unit) => [unit.id, unit]));

/** @param {number} id */
function unitOf(id) {
  return /** @type {Unit} */ (unitsById.get(id));
}

/** @param {Unit} unit */
function nameOf(unit) {
  return unit.network ? `${unit.name} in ${data.noun} ${unit.network}` : unit.name;
}

/**
 * Users' names reach the page only as text, through here or textContent.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} text
 */
function element(tag, text = "") {
  const made = document.createElement(tag);
  made.textContent = text;
  return made;
}

/** @param {number | undefined} value */
function format(value) {
  if (value === undefined) {
    return "";
  }
  const size = Math.abs(value);
  if (size >= 1000) {
    return Math.round(value).toLocaleString("en");
  }
  return size > 0 && size < 0.001 ? value.toExponential(1) : String(Number(value.toPrecision(3)));
}
