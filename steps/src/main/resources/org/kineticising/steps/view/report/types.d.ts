// What Contents.java writes, and what data.js makes of it.

/** The lowest and the highest value, and in base 64 a byte for each value between them. 255 is missing. */
type Curve = [number, number, string];
/** null marks a missing value. */
type Series = (number | null)[];
type Point = [number, number];
/** Recording, well, epoch and time. A key that the table lacks is empty. */
type Scope = [string, string, string, string];
type Cell = string | number | undefined;

interface Contents {
  title: string;
  /** count is of the called edges. Only the closed set has a meaning and advice. */
  doubts: { label: string; count: number; meaning: string; advice: string }[];
  warnings: string[];
  caveat: string;
  methods: string;
  references: string[];
  /** What tells the networks apart, such as "well". */
  noun: string;
  kind: "scan" | "infer" | "levels" | "links" | "regulators" | "other";
  differences: boolean;
  /** The slider's false discovery rates. 1 stands for edges that no rate chose. */
  levels: number[];
  /** The place on the slider that shows the table's own calls. */
  start: number;
  columns: { name: string; text: boolean }[];
  attributes: { name: string; text: boolean }[];
  texts: string[];
  networks: WrittenNetwork[];
  silent: Scope[];
  /** The surest first. */
  edges: WrittenEdge[];
  recordings: Recording[];
}

interface WrittenNetwork {
  scope: Scope;
  /** Its units, with those that the page has no room for. */
  size: number;
  tooShort?: true;
  /** If the page lacks some edges: at each place on the slider, how many there are, and how many are in doubt. */
  totals?: [number, number][];
  /** For differences, the names of the two. */
  conditions?: [string, string];
  names: string[];
  /** From 1, or 0 for none. */
  modules: number[];
  x: number[];
  y: number[];
  attributes: (string | number | null)[][];
  /** One for each condition. A course has its unit's name and mean. */
  excerpts: ({ recording: number; courses: [string, number | null, Curve][] } | null)[];
}

interface WrittenEdge {
  /** Network, source and target. */
  pair: [number, number, number];
  called: boolean;
  directed: boolean;
  /** The place on the slider from which it shows. */
  from: number;
  /** By column. A text is its place among the texts. */
  values: Series;
  /** One for each condition. */
  evidence?: (Evidence | null)[];
}

interface Evidence {
  /** Of the lags. With frames, the counts are correlations. */
  unit: "ms" | "steps" | "frames";
  betweenBursts?: true;
  /** The centres of the first and the last bin. */
  lags: [number, number];
  counts: Series;
  baseline: Curve;
  fitted: Curve;
}

interface Recording {
  account: string;
  axis: string;
  quantity: string;
  times: number[];
  /** The columns at which a trial starts, but for the first. */
  breaks: number[];
  /** Of each trial, or none. */
  conditions: string[];
}

interface Network extends WrittenNetwork {
  label: string;
  silent: boolean;
  units: Unit[];
  edges: Edge[];
}

interface Unit {
  network: Network;
  index: number;
  name: string;
  module: number;
  /** Of its course: for spikes, the rate. */
  mean: number | undefined;
}

interface Edge extends WrittenEdge {
  index: number;
  network: Network;
  source: Unit;
  target: Unit;
  doubt: string;
}

/** How a kind of edge is named and drawn. Shapes tell the kinds apart without their colours. */
interface Mark {
  name: string;
  /** Between the names of the source and the target. */
  verb: string;
  colour: string;
  head: "triangle" | "tee" | "diamond" | "circle" | "none";
  cell: "square" | "disc" | "diamond" | "bar";
}

/** What the user has asked for. */
interface State {
  /** None, in a study's overview. */
  open: Network[];
  place: number;
  hideDoubted: boolean;
  search: string;
  unit: Unit | undefined;
  edge: Edge | undefined;
  order: string;
}

/** What follows from that. Every part of the page draws these, and chooses nothing itself. */
interface Picked {
  /** At the threshold, before any search. */
  passing: Edge[];
  /** The units that a click or a search names. */
  wanted: Set<Unit>;
  narrowed: boolean;
  edges: Edge[];
  units: Unit[];
}

interface Column<Row> {
  title: string;
  help?: string;
  value: (row: Row) => Cell;
  /** Whether the first click puts the largest first. */
  descending?: boolean;
}
