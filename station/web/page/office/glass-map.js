// Where on one model's glass the defects fall. The table below has the same figures and links.
/** @import { GlassMap } from '../types' */
import { h, svg } from '../ui/dom.js';

const WIDTH = 940;
const HEIGHT = 340;
const RULER = 36;
const TOP = 10;
const SQUARES_A_LABEL = 4;

/**
 * @param {GlassMap} map
 * @param {(row: string) => string} addressOf a square's units
 */
export function glassMap({ title, width, height, side, cells }, addressOf) {
  const scale = Math.min(WIDTH / width, HEIGHT / height);
  const [wide, high, step] = [width * scale, height * scale, side * scale];
  const most = Math.max(...cells.map(({ units }) => units));
  const marks = (/** @type {number} */ length) =>
    Array.from(
      { length: Math.ceil(length / side / SQUARES_A_LABEL) },
      (_, i) => i * side * SQUARES_A_LABEL,
    );
  const rulers = [
    ...marks(width).flatMap((x) => [
      svg('path', { class: 'grid', d: `M${x * scale} 0V${high}` }),
      svg('text', { x: x * scale, y: high + 18, 'text-anchor': 'middle' }, String(x)),
    ]),
    ...marks(height).flatMap((y) => [
      svg('path', { class: 'grid', d: `M0 ${y * scale}H${wide}` }),
      svg('text', { x: -6, y: y * scale + 4, 'text-anchor': 'end' }, String(y)),
    ]),
  ];
  const squares = cells.map(({ x, y, units, row }) => {
    const [left, top] = [x * scale, y * scale];
    const box = { width: Math.min(step, wide - left), height: Math.min(step, high - top) };
    const middle = { x: left + box.width / 2, y: top + box.height / 2 + 4 };
    const shade = { 'fill-opacity': 0.15 + (0.85 * units) / most };
    const tone = units > 0.6 * most ? 'on-dark' : 'on-light';
    return svg(
      'a',
      { href: addressOf(row), tabindex: -1 },
      svg('rect', { class: 'signal', x: left, y: top, ...box, ...shade }),
      svg('text', { ...middle, class: tone, 'text-anchor': 'middle' }, String(units)),
    );
  });
  const viewBox = `${-RULER} ${-TOP} ${WIDTH + 2 * RULER} ${high + TOP + RULER}`;
  return [
    h('p', '', title),
    svg(
      'svg',
      { class: 'chart glass-map', viewBox, 'aria-hidden': 'true' },
      ...rulers,
      ...squares,
      svg('rect', { class: 'centre', width: wide, height: high }),
    ),
  ];
}
