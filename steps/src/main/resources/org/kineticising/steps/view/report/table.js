import { saveCsv } from "./csv.js";
import { networks } from "./data.js";
import { button, byId, element } from "./dom.js";
import { moveByArrows } from "./keyboard.js";
import { compare, format } from "./text.js";

const PAGE = 200;

/**
 * The keys that tell the networks apart, as a file has them.
 * @type {Column<{network: Network}>[]}
 */
export const KEYS = ["recording", "well", "epoch", "time"]
  .map((title, key) => ({ title, value: (/** @type {{network: Network}} */ { network }) => network.scope[key] }))
  .filter((_, key) => networks.some(({ scope }) => scope[key]));

/**
 * Rows that can be sorted, chosen and saved.
 * @template Row
 */
export class Table {
  /**
   * @param {string} id of the table, and the name of its file
   * @param {{shown: Column<Row>[], saved: Column<Row>[]}} columns
   * @param {(row: Row) => void} onChoose
   * @param {(row: Row) => boolean} isDoubted
   */
  constructor(id, { shown, saved }, onChoose, isDoubted = () => false) {
    this.columns = shown;
    this.isDoubted = isDoubted;
    this.table = /** @type {HTMLTableElement} */ (byId(id));
    /** @type {Row[]} in the order in which they came */
    this.given = [];
    /** @type {Row[]} */
    this.rows = [];
    /** @type {(row: Row) => boolean} */
    this.isChosen = () => false;
    /** @type {{column: Column<Row>, sign: number} | undefined} */
    this.order = undefined;
    this.first = 0;
    this.range = element("span", "", "note");
    this.turns = [-1, 1].map((step) => {
      const word = step < 0 ? "Previous" : "Next";
      return button(word, `${word} rows of ${id}`, () => this.fill(this.first + step * PAGE));
    });
    shown.forEach((column) => this.table.rows[0].append(this.heading(column)));
    const tools = element("span", "", "tools");
    tools.append(...this.turns, button("CSV", `Save the ${id} as CSV`, () => saveCsv(id, saved, this.rows)));
    byId(`${id}-heading`).after(this.range, tools);
    const choose = (/** @type {Event} */ { target }) => {
      const line = target instanceof Element ? target.closest("tr") : null;
      return line && onChoose(this.rows[this.first + line.sectionRowIndex]);
    };
    this.body = this.table.tBodies[0];
    this.body.addEventListener("click", choose);
    this.body.addEventListener("keydown", (event) => {
      if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        choose(event);
      }
    });
    moveByArrows(this.body, "tr");
  }

  /** @param {Column<Row>} column */
  heading(column) {
    const heading = Object.assign(element("th"), { scope: "col" });
    const sorter = heading.appendChild(element("button", column.title));
    sorter.title = column.help ?? "";
    sorter.addEventListener("click", () => this.sortBy(column));
    return heading;
  }

  /** @param {Column<Row>} column */
  sortBy(column) {
    this.order = { column, sign: this.order?.column === column ? -this.order.sign : column.descending ? -1 : 1 };
    this.table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    this.table.rows[0].cells[this.columns.indexOf(column)].setAttribute("aria-sort", this.order.sign > 0 ? "ascending" : "descending");
    this.show(this.given);
  }

  /** @param {Row[]} rows */
  show(rows) {
    const { order } = this;
    const focused = this.rows[this.first + [...this.body.rows].findIndex((line) => line === document.activeElement)];
    const hadFocus = this.body.contains(document.activeElement);
    this.given = rows;
    this.rows = !order ? rows : rows
      .map((row) => ({ row, key: order.column.value(row) }))
      .sort((first, second) => compare(first.key, second.key, order.sign))
      .map(({ row }) => row);
    this.fill(0);
    if (hadFocus) {
      this.reveal(focused)?.focus();
    }
  }

  /** @param {number} first */
  fill(first) {
    this.first = first <= 0 ? 0 : first < this.rows.length ? first : this.first;
    const page = this.rows.slice(this.first, this.first + PAGE);
    this.body.replaceChildren(...page.map((row, place) => {
      const line = element("tr", "", this.isDoubted(row) ? "doubted" : "");
      line.append(...this.columns.map((column) => element("td", format(column.value(row)))));
      line.tabIndex = place ? -1 : 0;
      return line;
    }));
    this.table.parentElement?.scrollTo({ top: 0 });
    const paged = this.rows.length > PAGE;
    this.range.textContent = paged ? `Rows ${format(this.first + 1)} to ${format(this.first + page.length)} of ${format(this.rows.length)}` : "";
    this.turns.forEach((turn) => turn.toggleAttribute("hidden", !paged));
    this.mark(this.isChosen);
  }

  /** @param {(row: Row) => boolean} isChosen */
  mark(isChosen) {
    this.isChosen = isChosen;
    [...this.body.rows].forEach((line, place) => line.setAttribute("aria-current", String(isChosen(this.rows[this.first + place]))));
  }

  /**
   * Turns and scrolls the table to a row, and leaves the page where it is.
   * @param {Row} row
   */
  reveal(row) {
    const place = this.rows.indexOf(row);
    if (place < 0) {
      return undefined;
    }
    if (place - (place % PAGE) !== this.first) {
      this.fill(place - (place % PAGE));
    }
    const [line, box] = [this.body.rows[place % PAGE], this.table.parentElement];
    if (box && (line.offsetTop < box.scrollTop + line.offsetHeight || line.offsetTop + line.offsetHeight > box.scrollTop + box.clientHeight)) {
      box.scrollTo({ top: line.offsetTop - box.clientHeight / 2 });
    }
    return line;
  }
}
