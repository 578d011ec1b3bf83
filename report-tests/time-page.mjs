// Prints a report's size, and how long it takes until a click on its table is answered.
import { statSync } from "node:fs";
import { launch, open } from "./browser.mjs";

const file = process.argv[2];
const browser = await launch();
const seconds = [];
for (let round = 0; round < 3; round++) {
  const { page } = await open(browser, file);
  await page.click("#edges tbody tr >> nth=1");
  // In a study, that opens the edge's network.
  await page.waitForSelector("#edges tr[aria-current=true]");
  seconds.push(await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => done(performance.now() / 1000)))));
  await page.close();
}
await browser.close();
console.log(`${(statSync(file).size / 1e6).toFixed(1)} MB, usable after ${seconds.map((time) => time.toFixed(1)).join(", ")} s`);
