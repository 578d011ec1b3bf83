// @ts-check
// Draws the manual's dialogs and reports from what SavePictures left. docs/developing.md says how to run it.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { launch, open } from "../report-tests/browser.mjs";

/** @import { Browser } from "playwright-core" */

const saved = path.join(import.meta.dirname, "target/pictures");
const docs = path.join(import.meta.dirname, "../docs");
const frontEnd = process.env.KNIME_FRONT_END;

/** @param {string} folder @param {string} ending */
function files(folder, ending) {
  return readdirSync(folder).filter((name) => name.endsWith(ending)).map((name) => path.join(folder, name));
}

/** @param {string} folder @param {string} ending */
function texts(folder, ending) {
  return files(folder, ending).map((file) => readFileSync(file, "utf8")).join("\n");
}

/**
 * Has KNIME's front end show a dialog, and cuts it off under its last control.
 * @param {Browser} browser @param {string} home @param {string} file @param {string} picture @param {boolean} advanced
 */
async function drawDialog(browser, home, file, picture, advanced) {
  const styles = ["styles/css/variables", "kds-styles/dist/tokens/css", "components/src/components/forms"]
    .map((folder) => texts(path.join(home, "node_modules/@knime", folder), ".css"))
    .join("")
    .replace(/@import[^;]*;/g, "");
  const page = await browser.newPage({ viewport: { width: 340, height: 2400 } });
  // Every request is answered here, so nothing leaves the browser.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    const script = path.join(home, "dist", pathname);
    if (pathname === "/") {
      const body = `<meta charset=utf-8><style>${styles} body { margin: 0; font-family: Roboto, sans-serif }</style>`;
      return route.fulfill({ contentType: "text/html", body: `${body}<div id=dialog style="height: 100vh"></div>` });
    }
    return existsSync(script) ? route.fulfill({ contentType: "text/javascript", path: script }) : route.abort();
  });
  await page.goto("http://dialog.localhost/");
  await page.evaluate(async ([module, content]) => {
    const nothing = () => {};
    Object.assign(window, { consola: new Proxy({}, { get: () => nothing }) });
    const host = {
      getConfig: () => ({ initialData: { result: JSON.parse(content) }, extensionType: "dialog", resourceInfo: {} }),
      callNodeDataService: async () => ({ result: JSON.stringify({ result: null }) }),
      callKnimeUiApi: async () => ({ isSome: false }),
      addPushEventListener: () => nothing,
      sendAlert: nothing,
      publishData: nothing,
      onDirtyStateChange: nothing,
      setControlsVisibility: nothing,
    };
    (await import(module)).default(document.getElementById("dialog")?.attachShadow({ mode: "open" }), host);
  }, ["/NodeDialog.js", readFileSync(file, "utf8")]);
  await page.locator("label").first().waitFor();
  await page.waitForLoadState("networkidle");
  const more = page.getByText("Show advanced settings");
  if (advanced && await more.count()) {
    await more.click();
  }
  // The front end loads its controls one by one, and says nothing when it is done.
  await page.waitForTimeout(3000);
  const bottoms = await page.locator("label, input, button, [role=button], a")
    .evaluateAll((controls) => controls.map((control) => control.getBoundingClientRect().bottom));
  const height = Math.max(...bottoms.filter((bottom) => bottom < 2300)) + 16;
  await page.screenshot({ path: picture, clip: { x: 0, y: 0, width: 340, height } });
  await page.close();
}

/**
 * Cuts out a study's overview, or else the graph and the evidence with an edge chosen.
 * @param {Browser} browser @param {string} file @param {string} picture
 */
async function drawReport(browser, file, picture) {
  const { page, faults } = await open(browser, file, 1140);
  if (await page.locator("#study").isVisible()) {
    await page.locator("#study").screenshot({ path: picture });
  } else {
    await page.locator("#edges tbody tr").first().click();
    await page.mouse.move(0, 0);
    await page.locator("#work").screenshot({ path: picture });
  }
  if (faults.length) {
    throw new Error(`${file}: ${faults}`);
  }
  await page.close();
}

const browser = await launch();
const guide = texts(path.join(docs, "guide"), ".md");
const asked = process.argv.slice(2);
for (const file of [...files(saved, ".json"), ...files(saved, ".html")]) {
  const { name, ext } = path.parse(file);
  if (asked.length ? !asked.includes(name) : !guide.includes(`images/${name}.png`)) {
    continue;
  }
  const picture = path.join(asked.length ? saved : path.join(docs, "images"), `${name}.png`);
  if (ext === ".html") {
    await drawReport(browser, file, picture);
  } else if (frontEnd) {
    await drawDialog(browser, frontEnd, file, picture, asked.length > 0);
  } else {
    console.log(`Did not draw ${name}, since KNIME_FRONT_END is not set.`);
  }
}
await browser.close();
