/* global graph */
import assert from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { absent, csv, launch, open, root, run, scratch } from "./browser.mjs";

const spikes = path.join(root, "test-workflows/workflows/tutorial-spikes/data/spikes.csv");
const served = path.join(root, "test-workflows/target/report-view.html");
const folder = scratch();
const at = (name) => path.join(folder, name);

/** Source and target of each row of the table. */
function listed(page) {
  return page.$$eval("#edges tbody tr", (rows) => rows.map((row) => `${row.cells[0].textContent}>${row.cells[1].textContent}`));
}

/** Cytoscape applies a changed class at its next frame, or when a style is read. Until then ":visible" is stale. */
function drawn(page) {
  return page.evaluate(() => {
    graph.cy.elements().forEach((element) => void element.style("display"));
    return graph.cy.edges(":visible").length;
  });
}

/** Clicks the graph with the mouse, on a unit or on the middle of an edge. */
async function click(page, source, target) {
  await page.locator("#graph").scrollIntoViewIfNeeded();
  const position = await page.evaluate(([from, to]) => {
    const [start, end] = [from, to].map((name) => graph.cy.nodes().filter((node) => node.data("label") === name));
    return to ? start.edgesTo(end).renderedMidpoint() : start.renderedPosition();
  }, [source, target]);
  await page.locator("#graph").click({ position });
}

/** Counted from the spikes themselves, in whole microseconds. A lag on an edge may fall to either side. */
function coincidences(source, target, centre) {
  const rows = csv(spikes);
  const [from, to] = [source, target].map((unit) => rows.filter((row) => row.unit === unit).map((row) => Math.round(1e6 * row.time)));
  const off = from.flatMap((first) => to.map((second) => Math.abs(second - first - 1000 * centre)).filter((miss) => miss <= 500));
  return [off.filter((miss) => miss < 500).length, off.length];
}

describe("the report", { skip: absent }, () => {
  let browser;
  const significant = (level) => csv(at("edges.csv")).filter((edge) => edge.q <= level);
  const names = (edges) => edges.map((edge) => `${edge.source}>${edge.target}`).sort();

  before(async () => {
    run("scan", spikes, "--out", folder);
    run("report", at("edges.csv"), "--spikes", spikes, "--out", folder);
    browser = await launch();
  });
  after(() => browser.close());

  for (const [host, file] of [["the command line", at("report.html")], ["KNIME's view", served]]) {
    describe(`from ${host}`, { skip: file === served && !existsSync(served) && "the KNIME build has not run" }, () => {
      test("the slider chooses the edges of the table and of the graph", async () => {
        const { page, faults } = await open(browser, file);
        assert.deepEqual((await listed(page)).sort(), names(significant(0.05)));
        const counts = new Set();
        for (const [key, level] of [["End", 0.25], ["Home", 1e-10]]) {
          await page.locator("#slider").press(key);
          assert.deepEqual((await listed(page)).sort(), names(significant(level)));
          assert.equal(await drawn(page), significant(level).length);
          counts.add(significant(level).length);
        }
        assert.equal(counts.size, 2);
        assert.deepEqual(faults, []);
      });

      test("a click on an edge shows its correlogram", async () => {
        const { page, faults } = await open(browser, file);
        const [source, target] = (await listed(page))[1].split(">");
        await click(page, source, target);
        await page.getByRole("heading", { name: new RegExp(`^${source} (excites|inhibits) ${target}$`) }).waitFor();
        const bins = await page.$$eval(".bin title", (titles) => titles.map((title) => title.textContent.split(" ms: ").map(Number)));
        assert.ok(bins.length > 50);
        for (const [lag, count] of bins.filter(([lag]) => Math.abs(lag) < 6)) {
          const [least, most] = coincidences(source, target, lag);
          assert.ok(count >= least && count <= most, `${count} at ${lag} ms, and not ${least} to ${most}`);
        }
        const edge = significant(1).find((row) => row.source === source && row.target === target);
        assert.ok((await page.textContent("#figures")).startsWith(`Coupling\u00A0${Number(Number(edge.coupling).toPrecision(3))} `));
        assert.equal(await page.locator("#chart .baseline, #chart .fitted").count(), 2);
        assert.deepEqual(faults, []);
      });

      test("a click on a unit and a search show its neighbourhood, and the table sorts", async () => {
        const { page } = await open(browser, file);
        const around = (unit) => names(significant(0.05).filter((edge) => edge.source === unit || edge.target === unit));
        await click(page, "n2");
        await page.getByText("around n2").waitFor();
        assert.deepEqual((await listed(page)).sort(), around("n2"));
        await page.fill("#search", "N1");
        assert.deepEqual((await listed(page)).sort(), around("n1"));
        await page.click("#reset");
        await page.getByRole("button", { name: "Coupling" }).click();
        const ascending = significant(0.05).sort((first, second) => first.coupling - second.coupling);
        assert.deepEqual(await listed(page), ascending.map((edge) => `${edge.source}>${edge.target}`));
      });
    });
  }

  test("names stay text, doubts come first, and levels show their courses", async () => {
    const odd = ["</script><script>alert(1)</script>", "=1+1", "<img src=x onerror=alert(2)>", "/* data */"];
    writeFileSync(at("odd.csv"), `source,target,coupling,q,doubt\n${odd[0]},${odd[1]},1,0.001,<b>why</b>\n${odd[2]},${odd[3]},-1,0.01,\n`);
    writeFileSync(at("levels.csv"), `time,${odd}\n0,1.5,9,3,3\n1,3.5,1,4,2\n2,2.5,5,5,1\n3,1.5,1,9,7\n`);
    run("report", at("odd.csv"), "--series", at("levels.csv"), "--title", "<i>mine</i>", "--out", at("odd"));
    const { page, faults } = await open(browser, at("odd/report.html"));
    assert.deepEqual(await listed(page), [`${odd[0]}>${odd[1]}`, `${odd[2]}>${odd[3]}`]);
    assert.equal(await page.textContent("h1"), "<i>mine</i>");
    assert.match(await page.textContent("h1 ~ section >> nth=0"), /cannot be trusted.*<b>why<\/b>/);
    const heights = [...(await page.getAttribute("#chart .source", "d")).matchAll(/,([\d.]+)/g)].map((match) => Number(match[1]));
    assert.deepEqual(heights.map((y) => Math.round((10 * (heights[0] - y)) / (heights[0] - heights[1]))), [0, 10, 5, 0]);
    assert.deepEqual(faults, []);
  });

  test("a crowded graph draws the surest edges and says so, and any other when it is chosen", async () => {
    const rows = Array.from({ length: 1200 }, (_, edge) => `s${edge % 40},t${Math.floor(edge / 40)},${-1 - edge},${(edge + 1) / 1e5}`);
    writeFileSync(at("crowd.csv"), `source,target,coupling,q\n${rows.join("\n")}\n`);
    run("report", at("crowd.csv"), "--out", at("crowd"));
    const { page, faults } = await open(browser, at("crowd/report.html"));
    assert.match(await page.textContent("#count"), /^1,200 edges.*draws the surest 1,000/);
    assert.equal(await drawn(page), 1000);
    await page.getByRole("button", { name: "Coupling" }).click();
    await page.click("#edges tbody tr >> nth=0");
    assert.equal(await page.textContent("#chosen"), "s39 inhibits t29");
    assert.equal(await drawn(page), 1001);
    await page.fill("#search", "t29");
    assert.equal(await drawn(page), 40);
    assert.deepEqual(faults, []);
  });

  test("a scan that could have seen little says so first", async () => {
    writeFileSync(at("blind.csv"), "source,target,coupling,q,delay,detectable\na,b,0.1,1,0.002,0.9\nb,a,0.1,1,0.002,0.7\n");
    run("report", at("blind.csv"), "--out", at("blind"));
    const { page } = await open(browser, at("blind/report.html"));
    assert.match(await page.textContent("#doubts"), /too short.*100% of the pairs/);
  });

  test("patterns show coincidences that span no two trials", async () => {
    writeFileSync(at("pair.csv"), "source,target,coupling,q\na,b,1,0.001\n");
    writeFileSync(at("patterns.csv"), "trial,a,b\n1,1,0\n1,0,1\n1,1,0\n2,1,1\n2,0,1\n2,0,0\n");
    run("report", at("pair.csv"), "--patterns", at("patterns.csv"), "--out", at("pair"));
    const { page, faults } = await open(browser, at("pair/report.html"));
    const bins = await page.locator(".bin title").allTextContents();
    assert.deepEqual(bins.filter((bin) => !bin.endsWith(": 0")), ["-1 steps: 1", "0 steps: 1", "1 steps: 2"]);
    assert.ok(await page.locator("#doubts").isHidden());
    assert.deepEqual(faults, []);
  });
});
