import { Judgment, Lot, Session, Unit } from '.';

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

interface Band {
  label: string;
  sizes: Record<string, string>;
}

export interface Kind {
  name: string;
  title: string;
  clause: string;
  picture: string;
  unpowered: boolean;
  bands: Band[];
  fields: { key: string; title: string; yes_no: boolean; glass: boolean; plain: boolean }[];
  /** A zone with no bands has the kind's. */
  zones: { name: string; label: string; bands: Band[] }[];
  by_power: boolean;
  lit: boolean;
}

export interface Clause {
  id: string;
  class: string;
  title: string;
  text: string | null;
  class_if_working?: string | null;
  advisory?: boolean;
  use: 'yes-no' | 'measured' | 'lot';
  unpowered: boolean;
}

export type Light = 'red' | 'green' | 'blue' | 'all' | null;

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
  negative: boolean;
  /** Of an RGB backlight. */
  lit?: Light;
  pins: number;
  driven: boolean;
}

export interface Criteria {
  glass: Geometry;
  clauses: Clause[];
  kinds: Kind[];
  patterns: { id: string; title: string; clauses: string[]; lit: Light }[];
  conditions: string[];
  precautions: import('./specs').Precaution[];
  /** The bench adds the ids of the clauses that were broken most often. */
  commonest?: string[];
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
  has_camera: boolean;
  senses: boolean;
  settle_ms: number;
  lot: null;
}

export interface Bench extends Omit<EmptyBench, 'lot'> {
  lot: Lot;
  turn: number;
  step:
    | 'look'
    | 'remove'
    | 'seat'
    | 'reading'
    | 'failed'
    | 'pattern'
    | 'question'
    | 'review'
    | 'done'
    | 'golden'
    | 'camera';
  camera: import('./camera').BenchCamera | null;
  prompt: string;
  last: (Unit & { pulled: boolean }) | null;
  open: string[];
  undo: { what: string; step: Bench['step']; index: number } | null;
  pause_ms: number;
  rejected_for: string[];
  golden: {
    stage: 'empty' | 'seat' | 'reading' | 'storing' | 'passed' | 'failed';
    notes: string[];
  } | null;
  cycles: boolean;
  cycling: boolean;
  patterns_shown: number;
  unseen: string[];
  unseen_class: string | null;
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
