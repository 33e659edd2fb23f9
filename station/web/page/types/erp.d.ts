export interface Feed {
  changes: {
    at: string;
    lot: string;
    receipt: string | null;
    size: number;
    quantities: { released: number; held: number; returned: number };
  }[];
  cursor: string;
  more: boolean;
}

export interface Webhook {
  name: string;
  address: string;
  state: string;
  backlog: number;
  last_error: string | null;
  last_error_at: string | null;
  trouble: string | null;
  secret?: string;
}
