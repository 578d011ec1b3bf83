// Each kind of result has its words and evidence, and users' names and doubts survive every export.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { after, before, describe, test } from "node:test";
import { absent, csv, launch, open, root, run, scratch } from "./browser.mjs";
import { assertAccessible, assertAgree, copied, figure, graph, pairs, rowPair, rows, saved, savedFigure, savedRows } from "./report-reading.mjs";

const folder = scratch();
const at = (name) => path.join(folder, name);
const quoted = (cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

function write(name, ...lines) {
  writeFileSync(at(name), lines.map((line) => `${Array.isArray(line) ? line.map(quoted) : line}\n`).join(""));
  return at(name);
}

/** A line's heights, from 0 at its lowest to 10 at its highest. */
async function heights(line) {
  const all = [...(await line.getAttribute("d")).matchAll(/,([\d.]+)/g)].map((match) => -match[1]);
  return all.map((y) => Math.round((10 * (y - Math.min(...all))) / (Math.max(...all) - Math.min(...all))));
}

describe("a report", { skip: absent }, () => {
  let browser;
  before(async () => {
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

  const odd = ["</script><script>alert(1)</script>", "=1+1", "<img src=x onerror=alert(2)>", "/* data */", 'NF-\u03BAB, "a" & b', "@SUM(1)"];
  check("keeps names as text, on the page and in every export", () => [
    write("odd.csv", "source,target,coupling,q,doubt,=note", [odd[0], odd[1], 1, 0.001, "<b>why</b>", "+cmd"], [odd[2], odd[3], -1, 0.01, "", "-2"], [odd[4], odd[5], 1, 0.02, "", "a\u0001b"]),
    "--series", write("levels.csv", ["time", ...odd], "0,1.5,9,3,3,1,2", "1,3.5,1,4,2,2,1", "2,2.5,5,5,1,3,5", "3,1.5,1,9,7,2,1"),
    "--units", write("odd-units.csv", "unit,<i>", [odd[1], "=2+2"]), "--title", "<i>mine</i>",
  ], async (frame) => {
    const edges = [0, 2, 4].map((place) => ({ source: odd[place], target: odd[place + 1], doubt: place === 0 }));
    assert.deepEqual((await rows(frame, "edges")).map(rowPair).sort(), pairs(edges));
    assert.equal(await frame.textContent("h1"), "<i>mine</i>");
    assert.match(await frame.textContent("h1 ~ section >> nth=0"), /1 edge in doubt: <b>why<\/b>/);
    assert.deepEqual(await heights(frame.locator("#chart .source")), [0, 10, 5, 0]);
    const files = { graph: await savedFigure(frame, "graph"), matrix: await savedFigure(frame, "matrix"), evidence: await savedFigure(frame, "evidence") };
    for (const { tags } of Object.values(files)) {
      assert.deepEqual(tags.filter((tag) => !["svg", "g", "rect", "path", "ellipse", "text", "title"].includes(tag)), []);
    }
    assert.deepEqual([pairs(files.graph.edges), pairs(files.matrix.edges)], [pairs(edges), pairs(edges)]);
    assert.deepEqual(files.evidence.texts.slice(0, 2), [`${odd[0]} raises =1+1`, "In doubt: <b>why</b>."]);
    assert.match(await copied(frame), /<b>why<\/b>/);
    assert.deepEqual((await savedRows(frame, "edges")).map((row) => [row.source, row.target, row["'=note"]]), [
      [odd[0], "'=1+1", "'+cmd"], [odd[2], odd[3], "-2"], [odd[4], "'@SUM(1)", "a\u0001b"],
    ]);
    assert.equal((await savedRows(frame, "units")).find((row) => row.unit === "'=1+1")["<i>"], "'=2+2");
    // The product reads what the page saves.
    writeFileSync(at("saved.csv"), await saved(frame, "Save the edges as CSV"));
    run("report", at("saved.csv"), "--out", at("again"));
    const again = await open(browser, at("again/report.html"));
    assert.deepEqual(await rows(again.frame, "edges"), await rows(frame, "edges"));
  });

  const [axon, light] = ["one cell's axon may be seen on two electrodes", "the cells may share light"];
  const doubted = [["a", "b", ""], ["b", "c", axon], ["c", "a", `${axon}; ${light}`], ["a", "d", ""]].map(([source, target, doubt]) => ({ source, target, doubt }));
  check("explains its doubts first, marks them everywhere and can hide them", () => [
    write("doubted.csv", "source,target,coupling,q,doubt", ...doubted.map((edge) => [edge.source, edge.target, 0.5, 0.01, edge.doubt])),
    "--units", write("units.csv", "unit,area,x,y,depth", "a,V1,5,9,30", "b,LGN,5,1,4", "c,V1,9,1,200", "d,LGN,1,5,100"),
  ], async (frame) => {
    const told = await frame.locator("h1 ~ section >> nth=0").locator("li").allTextContents();
    assert.equal(told.length, 2);
    assert.match(told[0], /^2 edges in doubt: one cell's axon.*more exactly.*What to do: Look at their waveforms/);
    assert.match(told[1], /^1 edge in doubt: the cells may share light.*What to do: Give --positions/);
    await assertAccessible(frame);
    for (const edges of [doubted, doubted.filter((edge) => !edge.doubt)]) {
      await frame.setChecked("#hide", edges !== doubted);
      await assertAgree(frame, edges, "abcd");
      assert.deepEqual(pairs(await savedRows(frame, "edges")), pairs(edges));
      assert.equal((await rows(frame, "units")).find((row) => row.Unit === "a").Degree, edges === doubted ? "3" : "2");
      for (const what of ["graph", "matrix"]) {
        const file = await savedFigure(frame, what);
        assert.deepEqual(pairs(file.edges), pairs(edges));
        assert.match(file.texts.join(" "), edges === doubted ? /2 of them are in doubt/ : /Hidden: 2 doubted edges/);
      }
    }
    for (const [order, units] of [["area", "bdac"], ["position", "bcda"], ["depth", "badc"], ["name", "abcd"]]) {
      await frame.selectOption("#order", { label: order });
      assert.equal((await figure(frame, "#matrix svg")).units.join(""), units);
      await assertAgree(frame, doubted.filter((edge) => !edge.doubt), "abcd");
    }
    await frame.selectOption("#order", { label: "area" });
    assert.equal((await savedFigure(frame, "matrix")).units.join(""), "bdac");
  });

  check("of genes does not speak of synapses", () => [
    write("genes.csv", "source,target,coupling,q,method,history", "a,b,-1,0.01,levels,0.3.0; infer-levels", "b,c,1,0.02,levels,0.3.0; infer-levels"),
    "--series", write("genes-levels.csv", "time,a,b,c", "0,1.5,9,3", "1,3.5,1,4", "2,2.5,5,5"),
  ], async (frame) => {
    assert.equal(await frame.textContent("#chosen"), "a lowers b");
    assert.deepEqual(await heights(frame.locator("#chart .target")), [10, 0, 5]);
    assert.doesNotMatch(await frame.innerText("main"), /excit|inhibit|spike|burst|synap/i);
    assert.match((await frame.locator(".reference").allTextContents()).join("|"), /^Newton[^|]*$/);
  });

  check("of links gives no direction that it does not know", () => [
    write("links.csv", "source,target,coupling,q,directed,method,history", "a,b,0.3,0.01,false,links,0.3.0; links", "c,b,0.2,0.02,true,links,0.3.0; links"),
  ], async (frame) => {
    assert.equal(await frame.textContent("#chosen"), "a is linked to b");
    assert.deepEqual((await graph(frame)).edges.map((edge) => edge.head), ["none", "triangle"]);
    assert.deepEqual(pairs((await figure(frame, "#matrix svg")).edges), ["a>b", "b>a", "c>b"]);
    assert.deepEqual((await savedFigure(frame, "graph")).edges.map((edge) => edge.shape !== ""), [false, true]);
    assert.deepEqual((await rows(frame, "units")).map((row) => row.Cell + row.Degree), ["b2", "a1", "c1"]);
    assert.doesNotMatch(await frame.innerText("#work") + await frame.innerText(".tables"), /excit|source|target|edge/i);
    assert.deepEqual((await frame.locator(".reference").allTextContents()).map((text) => text.split(" ")[0]), ["Benjamini", "Friedrich"]);
  });

  check("of regulators tells known targets from candidates, and shows their courses", () => [
    write("regulators.csv", "source,target,coupling,probability,known,q,called,method,history",
      ...["R,new,0.9,0.99,false,0.01", "R,up,1,0.9,true,0.02", "R,down,-1,0.9,true,0.03"].map((row) => `${row},true,regulators,0.3.0; regulators`),
      ...["S,up,0.1,0.1,true,0.9", "S,new,0.1,0.1,false,0.9"].map((row) => `${row},false,regulators,0.3.0; regulators`)),
    "--series", write("counts.csv", "trial,condition,replicate,time,new,up,down", ...[
      "1,drug,r1,0,10,100,9", "1,drug,r1,1,30,300,7", "1,drug,r1,8,20,200,8", "2,control,r1,0,10,100,9", "2,control,r1,1,12,120,8.8", "2,control,r1,8,14,140,8.6",
    ]),
  ], async (frame) => {
    assert.ok(await frame.locator("#doubts").isHidden());
    assert.equal(await frame.textContent("#chosen"), "R may regulate new");
    assert.deepEqual((await rows(frame, "edges")).map((row) => row.Kind), ["candidate target", "known target", "known, runs opposite"]);
    assert.match(await frame.textContent("#chart"), /drugcontrol.*The mean of 2 known targets of R/);
    const lines = await frame.locator("#chart .replicate").all();
    // The repressed target counts upside down, or the two would cancel.
    assert.deepEqual(await Promise.all(lines.map(heights)), [[0, 10, 5], [0, 5, 10], [0, 10, 5], [0, 5, 10]]);
    assert.match(await frame.textContent("#methods"), /1 candidate pair .* 2 known pairs/);
    assert.doesNotMatch(await frame.innerText("main"), /excit|inhibit|spike|burst|synap/i);
    await assertAccessible(frame);
    const edges = ["new", "up", "down"].map((target) => ({ source: "R", target }));
    await assertAgree(frame, edges, ["R", "new", "up", "down"]);
    await frame.locator("#slider").press("End");
    await assertAgree(frame, [...edges, { source: "S", target: "up" }], ["R", "S", "new", "up", "down"]);
    assert.match(await frame.textContent("#count"), /q up to 0.25 or known before/);
  });

  const example = (name) => path.join(root, "test-workflows/workflows/regulators/data", name);
  check("of Rank Regulators' own edges shows a regulator with its targets", () => {
    run("regulators", example("counts.csv"), "--samples", example("samples.csv"), "--prior", example("prior.csv"), "--out", at("ranked"));
    return [at("ranked/edges.csv"), "--series", example("counts.csv"), "--samples", example("samples.csv")];
  }, async (frame) => {
    const { Gene: hub } = (await rows(frame, "units"))[0];
    const edges = csv(at("ranked/edges.csv")).filter((edge) => edge.source === hub && edge.called === "true");
    await frame.click("#units tbody tr >> nth=0");
    await assertAgree(frame, edges, [hub, ...edges.map((edge) => edge.target)]);
    const kinds = (await rows(frame, "edges")).map((row) => `${row.Target} ${row.Kind.startsWith("known")}`);
    assert.deepEqual(kinds.sort(), edges.map((edge) => `${edge.target} ${edge.known}`).sort());
    assert.equal(new Set(edges.map((edge) => edge.known)).size, 2);
    assert.deepEqual(pairs((await savedFigure(frame, "graph")).edges), pairs(edges));
  });

  check("of a crowd draws the surest edges and says so, and any other when it is chosen", () => [
    write("crowd.csv", "source,target,coupling,q", ...Array.from({ length: 1200 }, (_, edge) => `s${edge % 40},t${Math.floor(edge / 40)},${-1 - edge},${(edge + 1) / 1e5}`)),
  ], async (frame) => {
    const drawn = async () => (await graph(frame)).edges.length;
    assert.match(await frame.textContent("#count"), /^1,200 edges/);
    assert.match((await saved(frame, "Save the graph as SVG")).toString(), /draws only the surest 1,000/);
    assert.deepEqual([await drawn(), await frame.locator("#matrix .edge").count(), (await savedRows(frame, "edges")).length], [1000, 1200, 1200]);
    await frame.getByRole("button", { name: "Next rows of edges" }).click();
    assert.equal(rowPair((await rows(frame, "edges"))[0]), "s0>t5");
    await frame.getByRole("button", { name: "Coupling" }).click();
    await frame.click("#edges tbody tr >> nth=0");
    assert.equal(await frame.textContent("#chosen"), "s39 lowers t29");
    assert.equal(await drawn(), 1001);
    await frame.locator("#matrix .edge", { hasText: /^s3 lowers t2$/ }).dispatchEvent("click");
    assert.deepEqual((await rows(frame, "edges")).filter((row) => row.chosen).map(rowPair), ["s3>t2"]);
    await frame.fill("#search", "t29");
    assert.equal(await drawn(), 40);
  });

  check("of a scan that could have seen little says so first", () => [
    write("blind.csv", "source,target,coupling,q,delay,detectable", "a,b,0.1,1,0.002,0.9", "b,a,0.1,1,0.002,0.7"),
  ], async (frame) => {
    assert.match(await frame.textContent("#doubts"), /too short.*100% of the pairs/);
    await assertAgree(frame, [], "ab");
    assert.match((await saved(frame, "Save the graph as SVG")).toString(), /0 edges among 2 units/);
    await assertAccessible(frame);
  });

  check("of a table without rows is empty and whole", () => [write("none.csv", "source,target,coupling,q")], async (frame) => {
    await assertAgree(frame, [], []);
    assert.equal((await saved(frame, "Save the matrix as PNG")).subarray(1, 4).toString(), "PNG");
    assert.equal((await saved(frame, "Save the graph as PNG")).subarray(1, 4).toString(), "PNG");
  });

  check("of patterns shows coincidences that span no two trials", () => [
    write("pair.csv", "source,target,coupling,q", "a,b,1,0.001"),
    "--patterns", write("patterns.csv", "trial,a,b", "1,1,0", "1,0,1", "1,1,0", "2,1,1", "2,0,1", "2,0,0"),
  ], async (frame) => {
    const bins = await frame.locator(".bin title").allTextContents();
    assert.deepEqual(bins.filter((bin) => !bin.endsWith(": 0")), ["-1 steps: 1", "0 steps: 1", "1 steps: 2"]);
    assert.ok(await frame.locator("#doubts").isHidden());
  });
});
