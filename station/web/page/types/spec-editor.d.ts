/** A YAML value on the wire, which keeps its order. */
export type Wire = string | Wire[] | { entries: [string, Wire][] };
/** The same in the page. */
export type Value = string | Value[] | Map<string, Value>;
/** Keys, and positions in lists. */
export type Path = (string | number)[];

export interface Problem {
  path: string[];
  line: number;
  /** The shared file that it is in; null for the draft itself. */
  file: string | null;
  warning: boolean;
  /** Without and with its key. */
  message: string;
  text: string;
  /** Of a blank: what the model that it started from has there. */
  suggested?: Wire | null;
}

export interface Reading {
  yaml: string;
  values: Wire | null;
  inherited: Wire | null;
  sources: Record<string, Record<string, string>>;
  template: Wire | null;
  problems: Problem[];
  usable: boolean;
  ranking: string[];
}

export interface Choices {
  /** The name of each, by its code. */
  languages: Record<string, string>;
  templates: string[];
  includes: string[];
  forms: string[];
  signals: string[];
  terms: { id: string; title: string; unit: string | null }[];
  families: { name: string; keys: string[]; interfaces: string[]; by_hand: boolean }[];
}

export interface Context {
  draft: import('../office/spec-editor/draft.js').Draft;
  choices: Choices;
  /** Draws the step afresh, with the focus in the box of that path if one is given. */
  redraw: (focus?: Path) => void;
  marks: import('../office/spec-editor/marks.js').Marks;
}

export type Choice = string | [value: string, label: string];
export type Condition = (context: Context, owner: Path) => unknown;

export interface Field {
  /** "" is the row itself. */
  key: string;
  label: string;
  /** A list is typed with commas, and a set is ticked. */
  type?: 'flag' | 'list' | 'set';
  choices?: Choice[] | ((context: Context) => Choice[]);
  /** Choices that are only offered. */
  open?: boolean;
  hint?: string;
  /** Its share of a row's width; 1 unless given. */
  width?: number;
  /** In a row, it is shown on request; but one that is `needed` at once. */
  more?: boolean | 'unless-used';
  needed?: boolean;
  /** When it is offered. One that has a value always is. */
  when?: Condition;
  fixed?: boolean;
}

export interface Block {
  /** Fields of one map, a row for each entry of a map, or a row for each item of a list. */
  type: 'fields' | 'entries' | 'items';
  /** From the owner; "" is the owner itself. */
  at: string;
  title: string;
  about?: string;
  fields: Field[];
  /** Below the fields, or below each row. */
  blocks?: Block[];
  when?: Condition;
  /** Entries that have a row even while the spec lacks them. */
  usual?: (context: Context) => { id: string; title: string; unit?: string | null }[];
  /** Keys of the map that another block shows. */
  except?: string[];
  /** What a new entry's key is; none means that none can be added. */
  keyLabel?: string;
  /** A new entry is named in words, from which its key is made. */
  named?: boolean;
  /** The keys to choose a new one from. */
  keys?: (context: Context) => string[];
  /** Its keys are the ids of limits, whose titles are shown. So are those of one with `usual`. */
  titled?: boolean;
  /** New keys count up. */
  numbered?: boolean;
  /** The field that a row is when it is a single value. */
  bare?: string;
  ordered?: boolean;
  extra?: (context: Context, path: Path) => import('../ui/dom.js').Child;
}

export interface Step {
  id: string;
  title: string;
  blocks: Block[];
  /** Shared criteria have it too. */
  shared?: boolean;
}

export interface ImpactGroup {
  count: number;
  rows: {
    lot: string;
    date: string;
    unit: number | null;
    piece: number | null;
    was: string | null;
    would: string | null;
    reason: string;
  }[];
}
