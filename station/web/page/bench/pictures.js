// A picture for each kind of defect. A kind names one with `picture` in its criteria file.
import { svg } from '../ui/dom.js';

const GLASS = ['glass', 'M4 6h56v32H4z'];
const BOARD = ['board', 'M4 6h56v32H4z'];
const PADS = ['metal', 'M9 29h5v9H9zm9 0h5v9h-5zm9 0h5v9h-5zm9 0h5v9h-5zm9 0h5v9h-5z'];
const LEDGE = ['edge', 'M4 27h56'];
const BLOB = ['ink', 'M18 22a14 11 0 1 0 28 0 14 11 0 1 0-28 0'];

/** A circle in the middle. */
const round = (/** @type {number} */ r) =>
  `M${32 - r} 22a${r} ${r} 0 1 0 ${2 * r} 0 ${r} ${r} 0 1 0-${2 * r} 0`;

/** @type {Record<string, string[][]>} paths with their classes */
const PICTURES = {
  spot: [GLASS, ['ink', round(4.5)]],
  'faint-spot': [GLASS, ['faint', round(9)], ['faint', round(5)]],
  'lit-spot': [
    ['ink', GLASS[1]],
    ['gap', round(4)],
    ['shine', 'M32 11v3m0 16v3M21 22h3m16 0h3'],
  ],
  line: [GLASS, ['mark', 'M15 29c9-16 17 6 34-13']],
  'faint-line': [GLASS, ['faint', 'M13 27c9-17 17 5 34-14l4 5c-19 20-26-2-34 13z']],
  'dot-size': [GLASS, ['ink', 'M13 15h14v14H13zM38 18h8v8h-8z'], ['fault', 'M35 15h14v14H35z']],
  'bright-dot': [
    ['ink', GLASS[1]],
    ['gap', 'M28 18h8v8h-8z'],
  ],
  'dark-dot': [GLASS, ['ink', 'M28 18h8v8h-8z']],
  readings: [
    GLASS,
    ['ink', 'M16 12h4v4h-4zm28 0h4v4h-4zM30 20h4v4h-4zM16 28h4v4h-4zm28 0h4v4h-4z'],
  ],
  'metal-speck': [BOARD, ['metal', round(4)], ['fault', round(9)]],
  fillet: [BOARD, ['ink', 'M20 14h24v16H20z'], ['metal', 'M9 30l11-11v11zm46 0L44 19v11z']],
  scratch: [GLASS, ['shine', 'M14 31l36-18M22 31l16-8']],
  bubble: [GLASS, ['gap', round(9)], ['edge', `${round(9)}M27 21a5 5 0 0 1 4-4`]],
  pinhole: [GLASS, ['ink', 'M21 11h22v22H21z'], ['gap', round(3.5)]],
  chip: [
    ['glass', 'M4 6h18l4 9 7 2 6-5 3-6h18v32H4z'],
    ['fault', 'M22 6l4 9 7 2 6-5 3-6'],
  ],
  'corner-chip': [
    ['glass', 'M4 6h38l3 9 8 3 7 5v15H4z'],
    ['fault', 'M42 6l3 9 8 3 7 5'],
  ],
  'pad-chip': [GLASS, PADS, LEDGE, ['gap', 'M21 39l4-7 8-1 7 8z'], ['fault', 'M21 38l4-6 8-1 6 7']],
  'ledge-chip': [GLASS, LEDGE, ['gap', 'M21 39l4-7 8-1 7 8z'], ['fault', 'M21 38l4-6 8-1 6 7']],
  protrusion: [
    ['glass', 'M4 13h20l5-8 9 2 3 6h19v25H4z'],
    ['fault', 'M24 13l5-8 9 2 3 6'],
  ],
  'cob-pinhole': [BOARD, BLOB, ['gap', round(2.5)]],
  sealant: [
    BOARD,
    BLOB,
    ['ink', 'M42 18c14-4 15 9 7 11l-9-2z'],
    ['fault', 'M46 17c10 0 10 10 3 12'],
  ],
  'copper-scrape': [BOARD, ['metal', 'M17 25l9-9 20 1-6 12z'], ['fault', 'M17 25l9-9 20 1-6 12z']],
  'tab-shift': [GLASS, PADS, ['fault', 'M14 18v16m9-16v16m9-16v16m9-16v16m9-16v16']],
};
const OTHER = [GLASS, ['mark', 'M26 18c0-8 12-8 12 0 0 4-6 4-6 8m0 5v.5']];

/** @param {string} name */
export function picture(name) {
  return svg(
    'svg',
    { class: 'picture', viewBox: '0 0 64 44', 'aria-hidden': 'true' },
    (Object.hasOwn(PICTURES, name) ? PICTURES[name] : OTHER).map(([style, d]) =>
      svg('path', { class: style, d }),
    ),
  );
}
