// Several networks on one page, and the differences between two.
import assert from "node:assert/strict";
import { appendFileSync, copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { absent, csv, launch, open, root, run, scratch } from "./browser.mjs";
import { assertAccessible, assertAgree, figure, graph, pairs, rowPair, rows, savedFigure, savedRows } from "./report-reading.mjs";

const folder = scratch();
const at = (name) => path.join(folder, name);
const tile = (frame, label) => frame.getByRole("button", { name: new RegExp(`^${label}:`) });
const tiles = (frame) => frame.$$eval(".tile", (all) => Object.fromEntries(all.map((own) => [own.title.split(":")[0], own.textContent])));

/** Within 5 ms after a source's spike, but for the half bin at either end. */
function coincidences(condition, { well, source, target }) {
  const all = csv(at(`plates/${condition}.csv`)).filter((row) => row.well === well);
  const [from, to] = [source, target].map((unit) => all.filter((row) => row.unit === unit).map((row) => Math.round(1e6 * row.time)));
  const lags = from.flatMap((first) => to.filter((second) => second - first >= 500 && second - first <= 5500).map((second) => second - first));
  return [lags.filter((lag) => lag > 500 && lag < 5500).length, lags.length];
}

async function assertBoth(bins, edge) {
  ["baseline", "drug"].forEach((condition, side) => {
    const own = bins.slice((side * bins.length) / 2, ((side + 1) * bins.length) / 2);
    const counted = own.filter(([lag]) => lag >= 1 && lag <= 5).reduce((sum, [, count]) => sum + count, 0);
    const [least, most] = coincidences(condition, edge);
    assert.ok(least > 0 && counted >= least && counted <= most, `${counted} in ${condition}, and not ${least} to ${most}`);
  });
}

describe("a study's report", { skip: absent }, () => {
  let browser;
  const called = (recording, well) => csv(at("edges.csv")).filter((edge) => edge.called === "true" && edge.recording === recording && edge.well === well);
  const UNITS = ["n1", "n2", "n3", "n4", "n5"];

  before(async () => {
    mkdirSync(at("plates"));
    for (const name of ["baseline.csv", "drug.csv"]) {
      copyFileSync(path.join(root, "test-workflows/workflows/plate-two-conditions/data", name), at(`plates/${name}`));
    }
    const silent = { well: "A2", unit: "n1", time: 100 };
    appendFileSync(at("plates/drug.csv"), `${Object.keys(csv(at("plates/drug.csv"))[0]).map((column) => silent[column])}\n`);
    run("scan", at("plates"), "--out", folder);
    run("contrast", at("edges.csv"), "--a", "baseline", "--b", "drug", "--out", folder);
    browser = await launch();
  });
  after(() => browser.close());

  const check = (name, words, body) => test(name, async () => {
    run("report", ...words(), "--out", at(name));
    const { page, frame, faults } = await open(browser, at(`${name}/report.html`), 800);
    await body(frame);
    assert.deepEqual(faults, []);
    await page.close();
  });

  check("opens on its plates, and shows one well or two", () => [at("edges.csv"), "--spikes", at("plates")], async (frame) => {
    const labels = ["baseline", "drug"].flatMap((plate) => ["A1", "B1", "B2"].map((well) => `${plate} ${well}`));
    assert.ok(await frame.locator("#work").isHidden());
    assert.deepEqual(await tiles(frame), Object.fromEntries(labels.map((label) => [label, String(called(...label.split(" ")).length)])));
    const [a1, b1, b2] = await Promise.all(labels.slice(0, 3).map((label) => tile(frame, label).boundingBox()));
    assert.ok(a1.x === b1.x && a1.y < b1.y && b1.y === b2.y && b1.x < b2.x);
    assert.deepEqual(await frame.$$eval("#tiles .silent", (all) => all.map((own) => own.title)), ["drug A2: silent"]);
    assert.equal((await savedRows(frame, "edges")).length, labels.flatMap((label) => called(...label.split(" "))).length);
    await assertAccessible(frame);

    await frame.selectOption("#measure", { label: "rate (Hz), over all units" });
    const fired = csv(at("plates/drug.csv")).filter((row) => row.well === "B2").length;
    assert.ok(Math.abs((await tiles(frame))["drug B2"] - fired / 5 / 240) < 0.06);

    await tile(frame, "baseline A1").focus();
    await frame.page().keyboard.press("ArrowDown");
    await frame.page().keyboard.press("Enter");
    await assertAgree(frame, called("baseline", "B1"), UNITS);

    await tile(frame, "drug B1").click({ modifiers: ["Shift"] });
    for (const [place, [suffix, plate]] of [["", "baseline"], ["-b", "drug"]].entries()) {
      const found = [await graph(frame, `graph${suffix}`), await figure(frame, `#matrix${suffix} svg`), await savedFigure(frame, "graph", place)];
      found.forEach(({ edges }) => assert.deepEqual(pairs(edges), pairs(called(plate, "B1"))));
      assert.deepEqual((await rows(frame, "edges")).filter((row) => row.Network === `${plate} B1`).map(rowPair).sort(), pairs(called(plate, "B1")));
    }
    assert.notDeepEqual(pairs(called("baseline", "B1")), pairs(called("drug", "B1")));
    const [left, right] = [await frame.locator("#graph").boundingBox(), await frame.locator("#graph-b").boundingBox()];
    assert.ok(left.y === right.y && left.x + left.width <= right.x);
    assert.deepEqual((await figure(frame, "#matrix svg")).units, (await figure(frame, "#matrix-b svg")).units);
    await frame.locator("#matrix .edge", { hasText: /^n2 \w+ n3/ }).click();
    await assertBoth((await savedFigure(frame, "evidence")).bins, { well: "B1", source: "n2", target: "n3" });
    await assertAccessible(frame);

    await frame.selectOption("#second", { label: "none" });
    await frame.selectOption("#first", { label: "drug B2" });
    await assertAgree(frame, called("drug", "B2"), UNITS);
    await frame.selectOption("#first", { label: "none" });
    await frame.click("#edges tbody tr:has-text('drug A1') >> nth=0");
    await assertAgree(frame, called("drug", "A1"), UNITS);
  });

  check("counts every edge of a network that the page has no room for, and marks doubts", () => {
    const lines = Array.from({ length: 10_200 }, (_, edge) => `big,s${edge % 102},t${Math.floor(edge / 102)},1,${edge < 100 ? 1e-12 : 0.001},${edge % 2 ? "why" : ""}`);
    writeFileSync(at("big.csv"), `recording,source,target,coupling,q,doubt\n${lines.join("\n")}\nsmall,a,b,1,0.04,\n`);
    return [at("big.csv")];
  }, async (frame) => {
    assert.deepEqual(await tiles(frame), { big: "10,200", small: "1" });
    assert.deepEqual(await frame.$$eval(".tile.doubted", (all) => all.map((own) => own.title)), ["big: edges 10,200, 5,100 edges in doubt"]);
    assert.match(await frame.textContent("#count"), /^10,000 edges.*no room for 201 more/);
    await frame.check("#hide");
    await frame.locator("#slider").press("Home");
    assert.deepEqual(await tiles(frame), { big: "50", small: "0" });
    await frame.locator("#slider").press("End");
    await tile(frame, "small").click();
    await assertAgree(frame, [{ source: "a", target: "b" }], "ab");
  });

  check("of epochs is a grid, in which one without spikes is silent", () => {
    const spikes = (epoch, count) => Array.from({ length: count }, (_, spike) => `${epoch},${"ab"[spike % 2]},${(spike * 100) / count + 0.25}`);
    writeFileSync(at("epochs.csv"), ["epoch,unit,time", ...spikes("before", 200), ...spikes("ttx", 4), ...spikes("wash", 100)].join("\n"));
    writeFileSync(at("epoch-edges.csv"), "epoch,source,target,coupling,q\nbefore,a,b,1,0.01\nwash,a,b,1,0.9\n");
    return [at("epoch-edges.csv"), "--spikes", at("epochs.csv")];
  }, async (frame) => {
    const titles = await frame.$$eval("#tiles [title]", (all) => all.map((own) => own.title));
    assert.deepEqual(titles, ["before: edges 1", "ttx: silent", "wash: edges 0"]);
    await assertAccessible(frame);
  });

  const changed = () => csv(at("differences.csv")).filter((row) => row.called === "true");

  check("of differences has both correlograms", () => [at("differences.csv"), "--spikes", at("plates")], async (frame) => {
    assert.ok(await frame.locator("#doubts").isHidden());
    const key = (row) => [row.well, row.source, row.target, row.change, ...[row.difference, row.coupling_a, row.coupling_b].map(Number)];
    assert.deepEqual((await savedRows(frame, "edges")).map(key).sort(), changed().map(key).sort());
    assert.equal(await frame.locator("#scatter .edge").count(), changed().length);
    const [edge] = changed();
    await frame.locator("#scatter .edge", { hasText: edge.well }).dispatchEvent("click");
    await assertAgree(frame, changed().filter((row) => row.well === edge.well), UNITS);
    assert.equal(await frame.textContent("#chosen"), `n1 to n2 in baseline to drug ${edge.well}: weaker`);
    const evidence = await savedFigure(frame, "evidence");
    await assertBoth(evidence.bins, edge);
    assert.match(evidence.texts.join(" "), /baseline: coupling .* drug: coupling /);
    assert.match((await savedFigure(frame, "changes")).texts.join(" "), /Coupling, drug.*Coupling, baseline.*weaker/);
    assert.doesNotMatch(await frame.innerText("main"), /excites|inhibits/);
    await assertAccessible(frame);
  });

  check("of differences tells two files apart by their history, in either order", () => {
    const [header, ...lines] = readFileSync(at("differences.csv"), "utf8").replace(/^[^,]*,/gm, "").split("\n");
    writeFileSync(at("one-well.csv"), [header, ...lines.filter((line) => line.startsWith("B1,"))].join("\n"));
    return [at("one-well.csv"), "--spikes", at("plates/drug.csv"), "--spikes-b", at("plates/baseline.csv")];
  }, async (frame) => {
    assert.ok(await frame.locator("#doubts").isHidden());
    await assertBoth((await savedFigure(frame, "evidence")).bins, { well: "B1", source: "n1", target: "n2" });
    await assertAccessible(frame);
  });
});
