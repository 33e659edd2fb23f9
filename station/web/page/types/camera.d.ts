export interface Sighted {
  what: string;
  look: number;
  photo: string | null;
  /** Left, top, right and bottom. */
  pixels: number[];
  sizes: string[];
  fate: 'open' | 'confirmed' | 'dismissed' | 'wiped';
  by: string | null;
  reason: string | null;
  size: string | null;
  twin: string | null;
}

export interface Sightings {
  looks: {
    blind: string | null;
    photo: string | null;
    width: number | null;
    height: number | null;
  }[];
  findings: Sighted[];
}

export interface BenchCamera {
  seen: Sightings | null;
  settled: number;
  in_turn: number;
  needs_size: boolean;
  plain: number;
  notes: string[];
  yours: string | null;
}

export interface CameraView {
  picture: string;
  blind: string | null;
  unlocked: string[];
  measures: {
    grid: [number, number][][];
    pixels_per_dot: number;
    pixels_needed: number;
    blur: number;
    blur_max: number;
    smallest_mark: number | null;
    misses_counted_marks: boolean;
  } | null;
}

export interface CameraWords {
  who_looked: string[];
  outcomes: string[];
}
