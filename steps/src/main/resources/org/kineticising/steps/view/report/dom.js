/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Users' names reach the page only as text, through here or textContent.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} text
 * @param {string} className
 */
export function element(tag, text = "", className = "") {
  const made = document.createElement(tag);
  made.textContent = text;
  if (className) {
    made.className = className;
  }
  return made;
}

/**
 * @param {string} text
 * @param {string} label says in full what it does
 * @param {(event: MouseEvent) => void} action
 */
export function button(text, label, action) {
  const made = element("button", text);
  made.type = "button";
  made.title = label;
  made.setAttribute("aria-label", label);
  made.addEventListener("click", action);
  return made;
}

/** @param {string} news for those who cannot see that a click has worked, too */
export function announce(news) {
  byId("news").replaceChildren(element("span", news));
}
