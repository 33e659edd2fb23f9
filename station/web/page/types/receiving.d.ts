import { LotSummary } from '.';

export interface PassedRow {
  row: number;
  text: string;
  lot?: string;
  note?: string;
}

export interface Receiving {
  dry_run: boolean;
  lots: (Pick<
    LotSummary,
    'model' | 'supplier' | 'code' | 'size' | 'date' | 'units_needed' | 'skipped'
  > & {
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

export interface FilePreview {
  view: ListView;
  problem?: {
    message: string;
    with_options: string;
    row: number;
    unit: string | null;
    equal_rows?: boolean;
    result?: string | null;
  };
}

export interface ListPreview extends FilePreview {
  outcome?: Receiving;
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
