// The API's replies, as far as the page reads them. openapi.yaml is the reference.

export interface Session {
  account: { name: string; role: 'operator' | 'engineer' | 'admin' } | null;
  setup: boolean;
  station: string;
  company: string | null;
  fixture: 'none' | 'simulated' | 'real';
  language: string;
  languages: Record<string, string>;
  benches: { number: number; name: string; fixture: Session['fixture'] }[];
}

/** What a screen is given. `signal` fires when another screen takes its place. */
export interface Visit {
  main: HTMLElement;
  session: Session;
  words: string[];
  query: URLSearchParams;
  signal: AbortSignal;
}

export interface Signature {
  name: string;
  station: string;
  at: string;
}
export interface Change {
  what: string;
  reason: string | null;
  by: Signature;
}

/** The steps that are open now, and whether an engineer must sign for this person. */
export type Steps = Partial<Record<string, 'open' | 'engineer'>>;

export interface Twin {
  id: string;
  kind: 'rejected' | 'held' | 'open' | 'released' | 'other-code';
  supplier: string;
  code: string;
  size: number;
  date: string;
  receipt: string | null;
  warning: string;
}

export interface Delivery {
  model: string;
  supplier?: string | null;
  code?: string | null;
  size?: number | null;
  po?: string | null;
  notes?: string[];
  twins?: Twin[];
}

export interface LabelField {
  identifier: string;
  value: string;
  role: string | null;
}

export interface ScanContents {
  labels: (Record<'model' | 'part' | 'our_part' | 'lot', string | null> & {
    quantity: number | null;
  })[];
  suppliers: string[];
  fields: LabelField[];
}

export interface LotSummary {
  id: string;
  model: string;
  supplier: string;
  code: string;
  size: number;
  date: string;
  units_needed: number;
  units_done: number;
  units_held: number;
  closed: boolean;
  cancelled: boolean;
  verdict: 'accepted' | 'rejected' | null;
  verdict_text: string;
  needs_decision: boolean;
  usable: number;
  standing: 'hold' | 'released' | 'rejected' | 'cancelled';
  not_tested: string[];
}

export interface Tally {
  aql: number | null;
  severity: string;
  sample_size: number;
  accept: number;
  reject: number;
  inspected: number;
  count: number;
  verdict: 'accepted' | 'rejected' | null;
  why: string | null;
  next: string | null;
}

export interface Measurement {
  id: string;
  title: string;
  unit?: string;
  min?: number;
  max?: number;
  sample_size: number;
  values: number[];
  verdict: string | null;
}

export interface Lot extends LotSummary {
  classes: Record<string, Tally>;
  plan: string[];
  delivery: { field: string; title: string; text: string }[];
  steps: Steps;
  simulated: boolean;
  revision: number;
  needs_disposition: boolean;
  doubts: Change[];
  countersignature: { reason: string; by: Signature } | null;
  in_hand: {
    number: number | null;
    station: string;
    bench: string;
    idle: boolean;
    failed_tests: number;
    hold: string | null;
    finding_details: Finding[];
  }[];
  warnings: string[];
  alerts: string[];
  findings: { clause: string; title: string; note: string | null; withdrawn: boolean }[];
  measurements: Measurement[];
  disposition:
    | (Record<'return' | 'sort' | 'rework' | 'scrap' | 'use-as-is', number> & {
        reason: string;
        by: Signature;
        sorted: { good: number; bad: number } | null;
      })
    | null;
  nonconformance: {
    number: string;
    owner: string;
    due: string;
    reply: string | null;
    closure: string | null;
  } | null;
  opened_by: Signature;
  changes: Change[];
  spec: string;
  digest: string;
}

export interface Judgment {
  verdict: 'pass' | 'fail';
  class: string | null;
  violations: { clause: string; class: string; title: string | null; reason: string }[];
  not_tested: string[];
  observations?: string[];
}

export interface Check {
  id: string;
  result: string;
  value?: number;
  unit?: string;
}

export interface Unit extends Judgment {
  number: number;
  serial: string | null;
  held: boolean;
  voided: boolean;
  finding_details: Finding[];
  questions?: { text: string; yes: string; no: string }[];
  notices?: string[];
  steps?: Steps;
  photos: string[];
  by: Signature;
  changes: Change[];
  attempts?: { verdict: string; reason: string | null; checks: Check[] }[];
}

/** In mm from the top left of the viewing area. */
export interface Position {
  x: number;
  y: number;
  rough: boolean;
}

/** The station gives every member; the page sends those that it has. */
export interface Finding {
  kind: string | null;
  clause?: string | null;
  values?: Record<string, string>;
  position?: Position | null;
  note?: string | null;
  source?: 'person' | 'camera';
  text?: string;
}

export interface Kind {
  name: string;
  title: string;
  clause: string;
  picture: string;
  unpowered: boolean;
  bands: { label: string; sizes: Record<string, string> }[];
  fields: { key: string; title: string; yes_no: boolean; glass: boolean }[];
  ignored_zone: string | null;
}

export interface Clause {
  id: string;
  class: string;
  title: string;
  text: string | null;
  use: 'yes-no' | 'measured' | 'lot';
  unpowered: boolean;
}

export interface Geometry {
  columns: number;
  rows: number;
  cell_width: number;
  cell_height: number;
  view_width: number;
  view_height: number;
  dot_width: number;
  dot_height: number;
  pitch_x: number;
  pitch_y: number;
  cell_pitch_x: number;
  cell_pitch_y: number;
  backlight: string | null;
  pins: number;
}

export interface Criteria {
  glass: Geometry;
  clauses: Clause[];
  kinds: Kind[];
  patterns: { id: string; title: string; clauses: string[] }[];
  conditions: string[];
}

export interface Glass {
  width: number;
  height: number;
  dots: string;
  stand_ins: boolean;
}

export interface EmptyBench {
  version: number;
  fault: string | null;
  clock: string | null;
  bench: number;
  fixture: Session['fixture'];
  senses: boolean;
  settle_ms: number;
  lot: null;
}

export interface Bench extends Omit<EmptyBench, 'lot'> {
  lot: Lot;
  turn: number;
  step:
    'look' | 'remove' | 'seat' | 'reading' | 'failed' | 'pattern' | 'question' | 'review' | 'done';
  prompt: string;
  last: Unit | null;
  number: number;
  retesting: boolean;
  may_retest_saved: boolean;
  idle_elsewhere: number;
  lost: number;
  finished: number;
  carton: number;
  position: number;
  counts_for: string[];
  serial: string | null;
  hold: string | null;
  finding_details: Finding[];
  photos: string[];
  faults: string[];
  run: { failed: boolean; diagnosis: string | null } | null;
  judgment: Judgment;
  retests_left: number;
  pattern: number | null;
  expected: Glass | null;
  simulated: Glass | null;
  kinds: Kind[];
}

export interface Model {
  id: string;
  vendor?: string;
  description?: string;
  problem?: string;
}

export interface Limit {
  title: string;
  group: string;
  condition: string | null;
  text: string;
}

export interface Spec {
  id: string;
  vendor: string;
  description: string;
  version: string;
  module: {
    controller: string;
    font_rom: string | null;
    pins: { number: number; signal: string }[];
    timing_ns: Record<string, number>;
  };
  limits: Limit[];
  absolute_maximums: Limit[];
  substances: Limit[];
  inspection_conditions: string[];
  storage_conditions: string[];
  ranking: string[];
  sampling: { scheme: string; level: string; classes: { name: string; aql: string | null }[] };
  clauses: Clause[];
  kinds: { title: string; clause: string; rules: string[] }[];
  unit_rules: string[];
  facts: { title: string; text: string }[];
  patterns: { title: string; look_for: string; clauses: string[] }[];
  reliability: { title: string; condition: string; duration_ms: number; recovery_ms: number }[];
  assumptions: { about: string; value: string; reason: string }[];
}

export interface Line {
  id: string;
  title: string;
  section?: string;
  result: 'pass' | 'ng' | 'open' | 'n/a';
  requirement: string | null;
  reading: string | null;
  remark: string | null;
  measures: string[];
  pieces: { piece: number; result: string; reading: string | null }[];
}

export interface Trial {
  sample: string;
  model: string;
  test: string;
  title: string;
  condition: string | null;
  state: string;
  pieces: number[];
  due: { action: string; at: string; now: boolean } | null;
  flags: string[];
  drift: { piece: number; check: string; unit: string; before: number; after: number }[];
}

export interface FirstArticleSummary {
  id: string;
  model: string;
  supplier: string;
  pieces: number;
  pieces_tested: number;
  date: string;
  closed: boolean;
  decision: string | null;
  decided_by: string | null;
  summary: string | null;
}

export interface FirstArticle extends FirstArticleSummary {
  counts: Record<string, number>;
  items: Line[];
  optical: Line[];
  substances: { id: string; title: string; result: string; max?: number; reading: string | null }[];
  certificates: { name: string; attachment: string }[];
  reliability: Trial[];
  reliability_tests: { test: string; title: string; condition: string | null }[];
}

export interface SupplierStatus {
  model: string;
  supplier: string;
  severity: string;
  terms?: string | null;
  classes: Record<
    string,
    { aql: string; severity: string; why: string; next: string; may_reduce: boolean }
  >;
}

export interface PassedRow {
  row: number;
  text: string;
  lot?: string;
  note?: string;
}

export interface Receiving {
  dry_run: boolean;
  lots: (Pick<LotSummary, 'model' | 'supplier' | 'code' | 'size' | 'date' | 'units_needed'> & {
    id: string | null;
  })[];
  repeated: PassedRow[];
  skipped: PassedRow[];
  remarks: PassedRow[];
  passed_over: PassedRow[];
  warnings: string[];
  reading: Reading;
}

export interface ListColumn {
  column: number;
  header: string | null;
  fields: string[];
}

export interface Reading {
  columns: ListColumn[];
  units: string[];
  decimal: string | null;
  date_order: string | null;
  encoding: string | null;
  remembered: boolean;
  saved?: boolean;
}

export interface ListView {
  sheets: string[];
  fields: string[];
  encoding: string | null;
  encodings: { name: string; sample: string }[];
  header_row?: number;
  columns: (ListColumn & { token: string })[];
  rows: { row: number; hidden: boolean; cells: (string | null)[] }[];
  next_row?: number;
}

export interface ListPreview {
  view: ListView;
  outcome?: Receiving;
  problem?: { message: string; row: number; unit: string | null; equal_rows: boolean };
}

export interface Layout {
  layout: string;
  headers: string[];
  by: string;
  choice: {
    encoding?: string;
    date_order?: string;
    decimal?: string;
    columns?: string[];
    units?: string[];
  };
}

export type Row = Record<string, string | number | boolean | null>;

export interface Chart {
  kind: 'bars' | 'pareto' | 'control' | 'histogram';
  label: string;
  value: string;
  unit?: string;
  lower?: string;
  centre?: string;
  upper?: string;
  marked?: string;
  min?: number;
  max?: number;
}

export interface AnswerTable {
  title: string;
  columns: { key: string; title: string; kind: string; extra: boolean }[];
  chart: Chart | null;
  rows: Row[];
}

export interface Answer extends AnswerTable {
  scope: string;
  simulated: boolean;
  empty: string | null;
  notes: string[];
  details: AnswerTable[];
}

export interface Account {
  name: string;
  role: string;
  badge: string | null;
  disabled: boolean;
}
export interface Token {
  id: string;
  name: string;
  revoked: boolean;
  by: string;
  at: string;
}
