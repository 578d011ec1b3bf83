// One scan's report, from the command line and as KNIME serves it.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { absent, csv, launch, open, root, run, scratch } from "./browser.mjs";
import {
  assertAccessible, assertAgree, clickGraph, copied, figure, graph, pairOf, pairs, rowPair, rows, savedFigure, savedRows, shareOf,
} from "./report-reading.mjs";

const spikes = path.join(root, "test-workflows/workflows/tutorial-spikes/data/spikes.csv");
const served = path.join(root, "test-workflows/target/report-view.html");
const folder = scratch();
const at = (name) => path.join(folder, name);
const [RED, BLUE] = ["#b2182b", "#2166ac"];
const SPIKES = csv(spikes);
const UNITS = [...new Set(SPIKES.map((row) => row.unit))];

/** Counted from the spikes themselves, in whole microseconds. A lag on an edge may fall to either side. */
function assertCounts(bins, source, target) {
  const [from, to] = [source, target].map((unit) => SPIKES.filter((row) => row.unit === unit).map((row) => Math.round(1e6 * row.time)));
  const lags = from.flatMap((first) => to.filter((second) => Math.abs(second - first) < 7000).map((second) => second - first));
  assert.ok(bins.length > 50);
  for (const [lag, count, height] of bins.filter(([centre]) => Math.abs(centre) < 6)) {
    const off = lags.map((own) => Math.abs(own - 1000 * lag));
    const [least, most] = [off.filter((miss) => miss < 500).length, off.filter((miss) => miss <= 500).length];
    assert.ok(count >= least && count <= most, `${count} at ${lag} ms, and not ${least} to ${most}`);
    assert.ok(Math.abs(height - (count * bins[0][2]) / bins[0][1]) < 0.01);
  }
}

describe("a scan's report", { skip: absent }, () => {
  let browser;
  const significant = (level) => csv(at("edges.csv")).filter((edge) => edge.q <= level);
  const around = (unit, level = 0.05) => significant(level).filter((edge) => edge.source === unit || edge.target === unit);
  const ends = (edges) => edges.flatMap((edge) => [edge.source, edge.target]);

  before(async () => {
    run("scan", spikes, "--out", folder);
    run("report", at("edges.csv"), "--spikes", spikes, "--out", folder);
    browser = await launch();
  });
  after(() => browser.close());

  for (const [host, file] of [["the command line", at("report.html")], ["KNIME's view", served]]) {
    describe(`from ${host}`, { skip: file === served && !existsSync(served) && "the KNIME build has not run" }, () => {
      const check = (name, body, width) => test(name, async () => {
        const { page, frame, faults } = await open(browser, file, width);
        await body(frame);
        assert.deepEqual(faults, []);
        await page.close();
      });

      check("graph, matrix and tables follow the slider", async (frame) => {
        await assertAgree(frame, significant(0.05), UNITS);
        for (const [key, level] of [["End", 0.25], ["Home", 1e-10]]) {
          await frame.locator("#slider").press(key);
          await assertAgree(frame, significant(level), UNITS);
        }
        assert.notEqual(significant(0.25).length, significant(1e-10).length);
      });

      check("an edge that is chosen in any of them is chosen in all, with its correlogram", async (frame) => {
        const edges = significant(0.05);
        const ways = [
          ({ source, target }) => clickGraph(frame, source, target),
          ({ source, target }) => frame.locator("#matrix .edge", { hasText: new RegExp(`^${source} \\w+ ${target}$`) }).click(),
          async (edge) => frame.click(`#edges tbody tr >> nth=${(await rows(frame, "edges")).map(rowPair).indexOf(pairOf(edge))}`),
        ];
        for (const [place, choose] of ways.entries()) {
          const edge = edges[place + 1];
          await choose(edge);
          assert.equal(await assertAgree(frame, edges, UNITS), pairOf(edge));
          assert.equal(await frame.textContent("#chosen"), `${edge.source} ${edge.coupling < 0 ? "inhibits" : "excites"} ${edge.target}`);
          assert.ok((await frame.textContent("#figures")).startsWith(`Coupling\u00A0${Number(Number(edge.coupling).toPrecision(3))} `));
          assertCounts((await figure(frame, "#chart svg")).bins, edge.source, edge.target);
          assert.equal(await frame.locator("#chart .baseline, #chart .fitted").count(), 2);
        }
      });

      check("a unit that is chosen in any of them, or searched for, shows with its neighbours", async (frame) => {
        const ways = {
          n2: () => clickGraph(frame, "n2"),
          n6: () => frame.click("#matrix text.row:text-is('n6')"),
          n3: () => frame.click("#units td:text-is('n3')"),
          n1: () => frame.fill("#search", "N1"),
        };
        for (const [unit, choose] of Object.entries(ways)) {
          await choose();
          await assertAgree(frame, around(unit), ends(around(unit)));
          assert.deepEqual((await graph(frame)).marked, [unit]);
          assert.deepEqual((await rows(frame, "units")).filter((row) => row.chosen).map((row) => row.Unit), [unit]);
          await frame.click("#reset");
          await assertAgree(frame, significant(0.05), UNITS);
        }
        await frame.fill("#search", "nobody");
        assert.equal(await frame.textContent("#count"), "No unit has that name.");
        assert.deepEqual([(await graph(frame)).units, await rows(frame, "edges"), await rows(frame, "units")], [[], [], []]);
      });

      check("the units sort by degree, strength and rate, and save so", async (frame) => {
        const rates = Object.fromEntries(csv(at("units.csv")).map((row) => [row.unit, Number(row.rate)]));
        const measures = {
          Strength: ["strength", (unit) => around(unit).reduce((sum, edge) => sum + Math.abs(edge.coupling), 0)],
          "Rate (Hz)": ["rate", (unit) => rates[unit]],
          Degree: ["degree", (unit) => around(unit).length],
        };
        for (const [title, [name, value]] of Object.entries(measures)) {
          await frame.getByRole("button", { name: title }).click();
          const file = await savedRows(frame, "units");
          assert.deepEqual(file.map((row) => row.unit), (await rows(frame, "units")).map((row) => row.Unit));
          assert.deepEqual(file.map((row) => value(row.unit)), UNITS.map(value).sort((first, second) => second - first));
          file.forEach((row) => assert.ok(Math.abs(row[name] - value(row.unit)) <= 1e-3 * value(row.unit), `${name} of ${row.unit}`));
        }
      });

      check("the edges save as they are filtered and sorted, with every digit", async (frame) => {
        await frame.locator("#slider").press("End");
        await frame.getByRole("button", { name: "Coupling" }).click();
        const typed = (row) => Object.fromEntries(Object.entries(row).map(([name, cell]) => [name, cell === "" || isNaN(cell) ? cell : Number(cell)]));
        for (const [search, edges] of [["", significant(0.25)], ["n2", around("n2", 0.25)]]) {
          await frame.fill("#search", search);
          edges.sort((first, second) => first.coupling - second.coupling);
          assert.deepEqual((await rows(frame, "edges")).map(rowPair), edges.map(pairOf));
          assert.deepEqual((await savedRows(frame, "edges")).map(typed), edges.map(typed));
        }
      });

      check("the graph, the matrix and the evidence save as they are shown", async (frame) => {
        for (const [search, edges, units] of [["", significant(0.05), UNITS], ["n2", around("n2"), [...new Set(ends(around("n2")))]]]) {
          await frame.fill("#search", search);
          for (const what of ["graph", "matrix"]) {
            const file = await savedFigure(frame, what);
            const coloured = (edge) => `${pairOf(edge)} ${edge.colour ?? (edge.coupling < 0 ? BLUE : RED)}`;
            assert.deepEqual(file.edges.map(coloured).sort(), edges.map(coloured).sort());
            assert.deepEqual([...file.units].sort(), [...units].sort());
            assert.match(file.texts.join(" "), new RegExp(`excites.* ${edges.length} edges among ${units.length} units.* q up to 0.05`));
            assert.ok(shareOf(file.picture, RED) > 0);
            assert.equal(shareOf(file.picture, BLUE) > 0, edges.some((edge) => edge.coupling < 0));
            // Signs differ in shape too, for those who see no colour.
            assert.equal(new Set(file.edges.map((edge) => edge.shape)).size, new Set(edges.map((edge) => edge.coupling < 0)).size);
          }
        }
        const [source, , target] = (await frame.textContent("#chosen")).split(" ");
        const evidence = await savedFigure(frame, "evidence");
        assert.equal(evidence.texts[0], `${source} excites ${target}`);
        assertCounts(evidence.bins, source, target);
      });

      check("the methods copy with their references", async (frame) => {
        const [methods, ...references] = (await copied(frame)).trim().split(/\n+/);
        assert.equal(methods, await frame.textContent("#methods"));
        assert.match(methods, new RegExp(`cross-correlogram.*rate of 0.05, estimated from .* \\(Newton et al., 2004\\).* ${significant(0.05).length} edges`));
        assert.deepEqual(references.map((reference) => reference.split(" ")[0]), ["Newton", "Perkel"]);
      });

      check("the keyboard alone reaches every control, an edge and a unit", async (frame) => {
        const { keyboard } = frame.page();
        const focus = () => frame.evaluate(() => {
          const { id, ariaLabel, localName, textContent } = document.activeElement;
          return localName === "tr" ? `row of ${document.activeElement.closest("table").id}` : id || ariaLabel || textContent;
        });
        const stops = [];
        const tabTo = async (stop) => {
          while (stops.at(-1) !== stop) {
            await keyboard.press("Tab");
            assert.ok(stops.push(await focus()) < 60, `${stop} is not among ${stops}`);
          }
        };
        await tabTo("row of edges");
        await keyboard.press("ArrowDown");
        await keyboard.press("Enter");
        assert.equal(await assertAgree(frame, significant(0.05), UNITS), rowPair((await rows(frame, "edges"))[1]));
        await tabTo("row of units");
        const hub = (await rows(frame, "units"))[0].Unit;
        await keyboard.press("Enter");
        await assertAgree(frame, around(hub), ends(around(hub)));
        await keyboard.press("Enter");
        await assertAgree(frame, significant(0.05), UNITS);
        await tabTo("Copy the methods and their references");
        const controls = await frame.locator("button:visible, input:visible, select:visible").count();
        assert.equal(stops.length, controls + ["graph", "row of edges", "row of units"].length);
      });

      for (const width of [800, 1600]) {
        check(`axe-core finds no fault at ${width} px`, assertAccessible, width);
      }
    });
  }

  test("in print the graph is shapes and text, and the controls are gone", async () => {
    const { page, frame } = await open(browser, at("report.html"), 800);
    assert.equal((await page.pdf()).subarray(0, 4).toString(), "%PDF");
    await page.emulateMedia({ media: "print" });
    assert.ok(await page.locator(".printed svg").isVisible());
    assert.deepEqual(pairs((await figure(frame, ".printed svg")).edges), pairs(significant(0.05)));
    assert.equal(await page.locator("input:visible, .tools:visible, #graph:visible").count(), 0);
  });
});
