import { Clause } from '.';

export interface Model {
  id: string;
  vendor?: string;
  description?: string;
  problem?: string;
}

export interface LimitSample {
  clause: string;
  title: string | null;
  photo: string;
  signer: string;
  signed_on: string;
  note: string | null;
  ended?: 'replaced' | 'withdrawn';
  ended_by?: string;
  ended_at?: string;
  reason?: string | null;
}

export interface Limit {
  id: string;
  title: string;
  group: string;
  condition: string | null;
  text: string;
}

export interface Precaution {
  id: string;
  for: 'handling' | 'soldering';
  text: string;
  short: string;
}

interface OwnPlan {
  sample_size: number;
  accept: number;
}

export interface Spec {
  id: string;
  vendor: string;
  description: string;
  version: string;
  module: {
    controller: string;
    columns: number;
    rows: number;
    font_rom: string | null;
    family: string;
    interface: string | null;
    negative: boolean;
    keys: { key: string; text: string }[];
    pins: { number: number; signal: string; name: string; same_as: number | null }[];
    timing_ns: Record<string, number>;
  };
  limits: Limit[];
  absolute_maximums: Limit[];
  substances: Limit[];
  inspection_conditions: string[];
  storage_conditions: string[];
  precautions: Precaution[];
  part_numbers: string[];
  max_age_months: number | null;
  claim_days?: number;
  functional_claim_days?: number;
  sampling: {
    scheme: 'standard' | 'table' | 'every-unit';
    level: string;
    double: boolean;
    limit_numbers: boolean;
    retests: number;
    classes: {
      name: string;
      aql: string | null;
      standard_title: string | null;
      table: (OwnPlan & { from: number; to: number | null })[];
    }[];
    measurements: (OwnPlan & { limit: string; class: string; required: boolean })[];
  };
  clauses: Clause[];
  kinds: {
    title: string;
    clause: string;
    rules: string[];
    sizes: { key: string; title: string }[];
  }[];
  unit_rules: string[];
  facts: { title: string; text: string }[];
  patterns: { title: string; look_for: string; clauses: string[] }[];
  reliability: { title: string; condition: string; duration_ms: number; recovery_ms: number }[];
  assumptions: { about: string; value: string; reason: string }[];
}

export interface RevisionMark {
  name: string;
  key: string;
  revision: string;
  approved_by: string;
  approved_at: string;
}

export interface SpecEntry {
  name: string;
  shared: boolean;
  source: 'database' | 'file' | 'none';
  file: string | null;
  revision: RevisionMark | null;
  draft_by: string | null;
  stamp: string;
  notices: string[];
}

export interface SpecRevision {
  revision: string;
  key: string;
  state: 'draft' | 'approved' | 'superseded' | 'withdrawn';
  stamp: string;
  reason: string | null;
  datasheet: string | null;
  restores: string | null;
  follows: string | null;
  drafted_by: string;
  drafted_at: string;
  approved_by: string | null;
  approved_at: string | null;
  withdrawn_by: string | null;
  withdrawn_at: string | null;
  includes: RevisionMark[];
}

export interface SpecRevisions extends SpecEntry {
  revisions: SpecRevision[];
}

export interface SpecChange {
  place: string;
  before: string | null;
  after: string | null;
}

export interface SpecReview extends SpecRevision {
  name: string;
  shared: boolean;
  before: string | null;
  before_file: string | null;
  spec?: Spec;
  changes: SpecChange[];
  new_first_article: string[];
  problems: { file: string; line: number; severity: 'error' | 'warning'; message: string }[];
  warnings: string[];
  affects: {
    model: string;
    source: 'database' | 'file';
    problem: string | null;
    changes: SpecChange[];
    new_first_article: string[];
  }[];
  refusal: string | null;
  seen: string | null;
}
