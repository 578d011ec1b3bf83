import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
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

/** The rows of a table that has no quotes. */
export function csv(file) {
  const [header, ...rows] = readFileSync(file, "utf8").trim().split("\n").map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

export function launch() {
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Opens a file offline. Errors, dialogs and requests for anything else are collected as faults. */
export async function open(browser, file) {
  const page = await browser.newPage({ offline: true, viewport: { width: 1300, height: 900 } });
  const url = pathToFileURL(file).href;
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("dialog", (dialog) => faults.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => request.url() !== url && !request.url().startsWith("data:") && faults.push(request.url()));
  // The page of KNIME's view asks its host for the report. KNIME's answer lies beside it.
  const answer = file.replace(/view\.html$/, "view.json");
  if (answer !== file) {
    await page.addInitScript((initialData) => addEventListener("message", ({ data: { type, requestId } }) => {
      if (type === "UIExtensionRequest") {
        postMessage({ type: "UIExtensionResponse", requestId, payload: { initialData } }, "*");
      }
    }), readFileSync(answer, "utf8"));
  }
  await page.goto(url);
  await page.locator("#graph").waitFor({ state: "attached" });
  return { page, faults };
}
