import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { chromium } from "playwright-core";

export const root = path.join(path.dirname(fileURLToPath(import.meta.url)), "..");

export const executablePath = process.env.CHROMIUM ?? process.env.PATH.split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
  .find(existsSync);

export const absent = !executablePath && "there is no Chromium on the PATH or in $CHROMIUM";

/** A folder that lasts as long as the process. */
export function scratch() {
  const folder = mkdtempSync(path.join(tmpdir(), "kinetic-ising-report-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

export function run(...words) {
  execFileSync(path.join(root, "kinetic-ising"), words, { stdio: "pipe" });
}

/** The rows of a file, by its headings. */
export function csv(file) {
  return parse(readFileSync(file), { columns: true });
}

export function launch() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

let hosts;

/** A stand-in for KNIME's window: a frame with its sandbox, and the answer to the view's request for its report. */
function hostOf(file) {
  hosts ??= scratch();
  const host = path.join(hosts, "host.html");
  const answer = JSON.stringify(readFileSync(file.replace(/html$/, "json"), "utf8")).replaceAll("<", "\\u003c");
  writeFileSync(host, `<!DOCTYPE html><script>addEventListener("message", ({ source, data: { type, requestId } }) => {
      if (type === "UIExtensionRequest") {
        source.postMessage({ type: "UIExtensionResponse", requestId, payload: { initialData: ${answer} } }, "*");
      }
    });</script><iframe sandbox="allow-downloads allow-scripts allow-same-origin" src="${pathToFileURL(file)}"
      style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`);
  return host;
}

/**
 * Opens a file offline. Errors, dialogs and requests for anything else are collected as faults. The report is in
 * `frame`, which is the page's own unless the file is that of KNIME's view.
 */
export async function open(browser, file, width = 1300) {
  const page = await browser.newPage({ offline: true, viewport: { width, height: 900 } });
  // No test measures time, so none may fail on a busy machine.
  page.setDefaultTimeout(180_000);
  const served = file.endsWith("view.html");
  const urls = [served ? hostOf(file) : file, file].map((own) => pathToFileURL(own).href);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => !urls.includes(request.url()) && !/^(data|blob):/.test(request.url()) && faults.push(request.url()));
  await page.goto(urls[0]);
  const frame = served ? await (await page.$("iframe")).contentFrame() : page.mainFrame();
  await frame.locator("#count:not(:empty)").waitFor();
  return { page, frame, faults };
}
