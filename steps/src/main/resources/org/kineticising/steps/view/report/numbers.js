/** @param {(number | null | undefined)[]} values */
export function present(values) {
  return values.filter((value) => typeof value === "number");
}

/** @param {(number | null | undefined)[]} values */
export function mean(values) {
  const known = present(values);
  return known.length ? known.reduce((sum, value) => sum + value) / known.length : undefined;
}

/**
 * The lowest and the highest, or twice 0.
 * @param {(number | null | undefined)[]} values
 * @returns {[number, number]}
 */
export function extent(values) {
  const known = present(values);
  return known.length ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : [0, 0];
}

/**
 * From 0 at the lowest value to 1 at the highest.
 * @param {Series} values
 */
export function scaled(values) {
  const [low, high] = extent(values);
  return values.map((value) => (value === null ? null : (value - low) / (high - low || 1)));
}

/**
 * The mean of several series in each column.
 * @param {Series[]} all at least one
 */
export function meanOf(all) {
  return all[0].map((_, column) => mean(all.map((series) => series[column])) ?? null);
}

/**
 * @param {Curve} curve
 * @returns {Series}
 */
export function unpacked([low, high, bytes]) {
  return Array.from(atob(bytes), (byte) => (byte === "\xFF" ? null : low + ((high - low) * byte.charCodeAt(0)) / 254));
}
