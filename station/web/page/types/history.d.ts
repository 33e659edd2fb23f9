import { FilePreview, PassedRow, Reading } from '.';

export type Filters = Record<string, string>;
export type FilterChoices = Record<string, { value: string; label: string }[]>;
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

export interface GlassMap {
  title: string;
  width: number;
  height: number;
  side: number;
  cells: { x: number; y: number; units: number; row: string }[];
}

export interface AnswerColumn {
  key: string;
  title: string;
  kind: string;
  extra: boolean;
}

export interface AnswerRow {
  values: Row;
  words: Record<string, string>;
  behind: { column: string; row: string } | null;
  lot: { column: string; id: string } | null;
}

export interface AnswerTable {
  key: string;
  title: string;
  columns: AnswerColumn[];
  chart: Chart | { kind: 'map'; maps: GlassMap[] } | null;
  rows: AnswerRow[];
  total: number;
  newest_first: boolean;
  summary: boolean;
}

export interface Answer {
  title: string;
  scope: string;
  simulated: boolean;
  empty: string | null;
  notes: string[];
  tables: AnswerTable[];
}

export interface OldLot {
  row: number;
  date: string;
  model: string;
  supplier: string;
  code?: string;
  size: number;
  inspected: number;
  defective: number;
  verdict: 'accepted' | 'rejected';
  result: string;
  defect?: string;
}

export interface OldLog {
  dry_run: boolean;
  imported: number;
  repeated: number;
  inspected_here: number;
  lots: OldLot[];
  passed_over: PassedRow[];
  warnings: string[];
  reading: Reading;
}

export interface OldLogPreview extends FilePreview {
  may_import: boolean;
  outcome?: OldLog;
}

export interface ImportedLog {
  file: string;
  lots: number;
  from: string;
  to: string;
  by: string;
  at: string;
}
