const collator = new Intl.Collator("en", { numeric: true });

/** @param {Cell} value */
export function format(value) {
  if (typeof value !== "number") {
    return value ?? "";
  }
  const size = Math.abs(value);
  if (size >= 1000) {
    return Math.round(value).toLocaleString("en");
  }
  return size > 0 && size < 0.001 ? value.toExponential(1) : String(Number(value.toPrecision(3)));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} text */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Names often differ only at their ends, so the middle goes.
 * @param {string} name
 * @param {number} most
 */
export function shortened(name, most) {
  const letters = [...name];
  const half = Math.floor((most - 1) / 2);
  return letters.length <= most ? name : [...letters.slice(0, half), "\u2026", ...letters.slice(-half)].join("");
}

/**
 * Numbers by size and names as people sort them. What is missing comes last either way.
 * @param {Cell} first
 * @param {Cell} second
 * @param {number} sign -1 reverses the order
 */
export function compare(first, second, sign = 1) {
  if (first === undefined || first === "" || second === undefined || second === "") {
    return Number((first ?? "") === "") - Number((second ?? "") === "");
  }
  const numbers = typeof first === "number" && typeof second === "number";
  return sign * (numbers ? first - second : collator.compare(String(first), String(second)));
}
