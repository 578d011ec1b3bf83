import { data } from "./data.js";
import { announce, button, byId, element } from "./dom.js";
import { onChange, state } from "./state.js";

/** A frame such as KNIME's view may be denied the clipboard, but may still copy what is selected. */
async function copy() {
  try {
    await navigator.clipboard.writeText([data.methods, ...data.references].join("\n\n"));
    return true;
  } catch {
    getSelection()?.selectAllChildren(byId("quoted"));
    return document.execCommand("copy");
  }
}

export function startMethods() {
  byId("methods").textContent = data.methods;
  byId("quoted").append(...data.references.map((reference) => element("p", reference, "reference")));
  const tools = element("span", "", "tools");
  tools.append(button("Copy", "Copy the methods and their references", async () => {
    announce(await copy() ? "Copied the methods." : "The methods are selected. Copy them with Ctrl+C.");
  }));
  byId("methods-heading").after(tools);
  onChange(() => byId("methods-differ").toggleAttribute("hidden", state.place === data.start && !state.hideDoubted));
}
