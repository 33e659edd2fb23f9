export interface SkipLot {
  model: string;
  supplier: string;
  in_force: 'skip-lot' | 'dock-to-stock' | null;
  plan: { after: number; one_in: number; gap_lots: number; gap_days: number };
  plan_said: string;
  may_approve: boolean;
  refusal: string | null;
  words: string[];
  saving: { words: string[] };
  cost: { words: string[] };
  changes: { what: string; reason: string | null; by: string; at: string }[];
}

export interface SupplierStatus {
  skipping?: string | null;
  model: string;
  supplier: string;
  severity: string;
  switches: boolean;
  level: string | null;
  double: boolean;
  terms?: string | null;
  terms_said: string | null;
  steps: string[];
  classes: Record<
    string,
    {
      aql: string;
      standard_title: string | null;
      score: number | null;
      severity: string;
      why: string;
      next: string;
      may_reduce: boolean;
      steps: string[];
    }
  >;
}

export interface SamplingTerms {
  level: string | null;
  sampling: string | null;
  standard: string | null;
  limit_numbers: string | null;
  certificate: string | null;
  claim_days: string | null;
  functional_claim_days: string | null;
  aql: Record<string, string>;
  class_standard: Record<string, string>;
}

export interface SupplierChange {
  what: string;
  reason: string | null;
  by: string;
  at: string;
}

export interface SupplierDetail extends SupplierStatus {
  own_terms: SamplingTerms;
  spec_terms: SamplingTerms | null;
  aql_choices: string[];
  standard_choices: { id: string; title: string }[];
  terms_stamp: string;
  terms_set: SupplierChange | null;
  changes: SupplierChange[];
  delivered: boolean;
  namesake: string | null;
  certificate_shared: string | null;
}

export interface PlanChoices {
  standards: { id: string; title: string }[];
  aqls: string[];
}

export interface LookedUpPlan {
  standard_title: string;
  letter: string | null;
  stages: { sample_size: number; accept: number; reject: number }[];
  arrow: string | null;
  risk: string[];
  curve: { percent: number; acceptance: number }[];
  acceptance?: Record<'binomial' | 'hypergeometric' | 'poisson', number | null>;
  interval?: { low_percent: number; high_percent: number };
}
