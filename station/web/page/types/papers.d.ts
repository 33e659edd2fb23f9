// Attachments, claims and the week's summary.
interface Signed {
  name: string;
  at: string;
}

export interface LotAttachment {
  number: number;
  kind: 'certificate' | 'packing-list' | 'photo' | 'other';
  name: string;
  note: string | null;
  file: string;
  also_on: string | null;
  by: Signed;
  withdrawn_by: Signed | null;
  reason: string | null;
}

export interface Claim {
  lot: string;
  model: string;
  supplier: string;
  functional: boolean;
  lot_open: boolean;
  last_day: string;
  state: 'open' | 'lapsing' | 'lapsed';
  text: string;
}

/** What a lot has of these. */
export interface LotPapers {
  attachments: LotAttachment[];
  certificate: 'not-required' | 'missing' | 'attached';
  claims: Claim[];
  claim: { waived: boolean; reason: string; by: Signed } | null;
}
