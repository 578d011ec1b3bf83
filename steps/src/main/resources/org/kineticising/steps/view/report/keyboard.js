/** @type {Partial<Record<string, (items: HTMLElement[], at: number) => HTMLElement | undefined>>} */
const MOVES = {
  ArrowRight: (items, at) => items[at + 1],
  ArrowLeft: (items, at) => items[at - 1],
  ArrowDown: (items, at) => nearest(items, items[at], 1),
  ArrowUp: (items, at) => nearest(items, items[at], -1),
  Home: (items) => items[0],
  End: (items) => items.at(-1),
};

/**
 * @param {HTMLElement[]} items
 * @param {HTMLElement} from
 * @param {1 | -1} direction down or up
 */
function nearest(items, from, direction) {
  const { x, y } = from.getBoundingClientRect();
  return items
    .map((item) => ({ item, box: item.getBoundingClientRect() }))
    .filter(({ box }) => direction * (box.y - y) > 1)
    .map(({ item, box }) => ({ item, distance: Math.hypot(2 * (box.x - x), box.y - y) }))
    .sort((first, second) => first.distance - second.distance)[0]?.item;
}

/**
 * Makes many items one stop of the Tab key, within which the arrow keys move. One of them must have a tabindex of 0.
 * @param {HTMLElement} container
 * @param {string} selector
 */
export function moveByArrows(container, selector) {
  const all = () => /** @type {HTMLElement[]} */ ([...container.querySelectorAll(selector)]);
  container.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.matches(selector)) {
      container.querySelector(`${selector}[tabindex="0"]`)?.setAttribute("tabindex", "-1");
      target.tabIndex = 0;
    }
  });
  container.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (move && event.target instanceof HTMLElement && event.target.matches(selector)) {
      event.preventDefault();
      const items = all();
      move(items, items.indexOf(event.target))?.focus();
    }
  });
}
