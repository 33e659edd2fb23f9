import { Change, Finding, Signature, Steps } from '.';

import type { LotPapers } from './papers';

export interface LotSummary {
  id: string;
  model: string;
  supplier: string;
  code: string;
  size: number;
  date: string;
  units_needed: number;
  units_done: number;
  units_beyond: number;
  units_held: number;
  waits_for:
    | 'unit-in-hand'
    | 'units'
    | 'second-opinion'
    | 'measurement'
    | 'closing'
    | 'late-defect'
    | 'comparison'
    | 'countersignature'
    | 'disposition'
    | 'sorting'
    | 'certificate'
    | null;
  closed: boolean;
  cancelled: boolean;
  verdict: 'accepted' | 'rejected' | null;
  verdict_text: string;
  needs_decision: boolean;
  usable: number;
  standing: 'hold' | 'released' | 'rejected' | 'not-inspected' | 'cancelled';
  skipped: boolean;
  not_tested: string[];
}

export interface Tally {
  aql: number | null;
  standard_title?: string | null;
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

export interface Bounds {
  unit?: string;
  min?: number;
  max?: number;
  min_excluded?: boolean;
  max_excluded?: boolean;
  advisory?: boolean;
}

export interface LotChange extends Change {
  text: string;
}

export interface Disposition extends Record<
  'return' | 'sort' | 'rework' | 'scrap' | 'use-as-is',
  number
> {
  text: string;
  reason: string;
  by: Signature;
  sorted: { good: number; bad: number } | null;
  sorted_by: Signature | null;
}

export interface ListedNonconformance {
  number: string;
  lot: string;
  model: string;
  supplier: string;
  owner: string;
  due: string;
  state: 'open' | 'answered' | 'closed';
  awaits_reply: boolean;
  overdue: boolean;
}

export interface SearchHit {
  kind:
    'lot' | 'nonconformance' | 'first-article' | 'serial' | 'receipt' | 'code' | 'order' | 'words';
  name: string;
  lot?: LotSummary;
  imported?: boolean;
  unit?: number;
  first_article?: { id: string; model: string; supplier: string; date: string };
}

export interface Today {
  reliability: {
    id: string;
    model: string;
    title: string;
    action: string;
    at: string;
    now: boolean;
    failed: boolean;
  }[];
  first_articles: {
    id: string;
    model: string;
    supplier: string;
    date: string;
    failed_since: string | null;
  }[];
  suppliers: { supplier: string; model: string; step: 'resume' | 'reduce' }[];
}

export interface Measurement extends Bounds {
  id: string;
  title: string;
  sample_size: number;
  values: number[];
  verdict: string | null;
}

export interface Lot extends LotSummary, LotPapers {
  classes: Record<string, Tally>;
  plan: string[];
  delivery: { field: string; title: string; text: string }[];
  steps: Steps;
  simulated: boolean;
  revision: number;
  needs_disposition: boolean;
  doubts: LotChange[];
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
  disposition: Disposition | null;
  earlier_dispositions: Disposition[];
  nonconformance:
    | (Omit<ListedNonconformance, 'lot' | 'model' | 'supplier'> & {
        reply: string | null;
        replies: { text: string; by: Signature }[];
        closure: string | null;
        closed_by: Signature | null;
      })
    | null;
  receipt: string | null;
  po: string | null;
  our_part: string | null;
  readings: (Bounds & { id: string })[];
  resubmitted_as: string[];
  units_to_resubmit: number;
  units_unfit: number;
  opened_by: Signature;
  changes: LotChange[];
  spec: string;
  spec_revision: import('.').RevisionMark | null;
  spec_includes: import('.').RevisionMark[];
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
  camera?: import('./camera').Sightings | null;
  camera_words?: import('./camera').CameraWords | null;
  by: Signature;
  changes: LotChange[];
  readings?: (Bounds & { id: string; result: string; value: number })[];
  attempts?: { verdict: string; reason: string | null; checks: Check[] }[];
}
