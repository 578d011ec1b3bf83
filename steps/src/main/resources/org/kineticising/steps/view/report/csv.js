import { save } from "./save.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * As in every table that the steps write, an apostrophe keeps a spreadsheet from running a name such as =1+1.
 * @param {Cell} value
 */
function field(value = "") {
  const text = String(value);
  const bare = text.replace(/^'+/, "");
  const guarded = /^[=+\-@]/.test(bare) && !NUMBER.test(bare) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/**
 * @template Row
 * @param {string} name
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 */
export function saveCsv(name, columns, rows) {
  const lines = [columns.map(({ title }) => title), ...rows.map((row) => columns.map(({ value }) => value(row)))];
  const text = lines.map((cells) => `${cells.map((cell) => field(cell)).join(",")}\n`).join("");
  // Excel needs the mark to read a name such as NF-\u03BAB.
  save(name, "csv", new Blob([/\P{ASCII}/u.test(text) ? "\uFEFF" : "", text], { type: "text/csv" }));
}
