// The camera's photograph with its findings ringed, whole or enlarged around one.
/** @import { Sighted, Sightings } from '../../types/camera' */
import { ROOT } from '../../api.js';
import { svg } from '../../ui/dom.js';

/** An enlargement shows at least this share of the photograph's width. */
const LEAST_SHOWN = 1 / 14;

/** @param {Sighted} item */
function boxOf({ pixels: [left, top, right, bottom] }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2, w: right - left, h: bottom - top };
}

/**
 * White under red, so that it shows on any glass.
 * @param {Sighted} item
 * @param {number} gap between the finding and its ring, in pixels
 * @param {boolean} [chosen]
 */
function ring(item, gap, chosen) {
  const { x, y, w, h } = boxOf(item);
  const [width, height] = [w + 2 * gap, h + 2 * gap];
  const at = { x: x - width / 2, y: y - height / 2, width, height };
  const outline = () => svg('rect', { ...at, rx: Math.min(width, height) / 2 });
  return svg('g', chosen ? 'ring chosen' : 'ring', outline(), outline());
}

/**
 * @param {Sightings} seen
 * @param {Sighted} item
 * @param {number[]} view left, top, width and height
 * @param {Record<string, unknown>} attributes
 * @param {Element[]} rings
 */
function picture(seen, item, view, attributes, rings) {
  const { width, height } = seen.looks[item.look];
  return svg(
    'svg',
    { viewBox: view.join(' '), ...attributes },
    item.photo && svg('image', { href: `${ROOT}/attachments/${item.photo}`, width, height }),
    rings,
  );
}

/**
 * @param {Sightings} seen
 * @param {Sighted} chosen whose photograph it is
 * @param {string} label
 */
export function wholePhoto(seen, chosen, label) {
  const { width, height } = seen.looks[chosen.look];
  const rings = seen.findings
    .filter(({ look, fate }) => look === chosen.look && ['open', 'confirmed'].includes(fate))
    .map((item) => ring(item, (width ?? 0) / 70, item === chosen));
  const attributes = { class: 'whole', role: 'img', 'aria-label': label };
  return picture(seen, chosen, [0, 0, width ?? 1, height ?? 1], attributes, rings);
}

/**
 * Of a long row or column, its middle.
 * @param {Sightings} seen
 * @param {Sighted} item
 */
export function enlargement(seen, item) {
  const { x, y, w, h } = boxOf(item);
  const least = (seen.looks[item.look].width ?? 1) * LEAST_SHOWN;
  const side = Math.max(least, Math.min(2 * Math.max(w, h), 2 * Math.min(w, h) + least));
  const attributes = { class: 'enlarged', 'aria-hidden': 'true' };
  return picture(seen, item, [x - side / 2, y - side / 2, side, side], attributes, [
    ring(item, side / 9),
  ]);
}
