// A spec's values as a tree. Every value is a text, exactly as it was typed.
/** @import { Path, Value, Wire } from '../../types/spec-editor' */

/** @type {(wire: Wire) => Value} */
export function fromWire(wire) {
  if (typeof wire === 'string') return wire;
  if (Array.isArray(wire)) return wire.map(fromWire);
  return new Map(wire.entries.map(([key, value]) => [key, fromWire(value)]));
}

/** @type {(wire: Wire | null | undefined) => Map<string, Value>} */
export function mapFromWire(wire) {
  const value = wire && fromWire(wire);
  return value instanceof Map ? value : new Map();
}

/** @type {(value: Value) => Wire} */
export function toWire(value) {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(toWire);
  return { entries: [...value].map(([key, inner]) => [key, toWire(inner)]) };
}

/** @type {(a: Value | undefined, b: Value | undefined) => boolean} */
export function same(a, b) {
  if (a === undefined || b === undefined) return a === b;
  return JSON.stringify(toWire(a)) === JSON.stringify(toWire(b));
}

/** @type {(value: Value | undefined) => boolean} whether no text is anywhere in it */
export function isEmpty(value) {
  if (value === undefined || typeof value === 'string') return !value?.trim();
  return [...value.values()].every(isEmpty);
}

/** Whether it is a place that waits for the datasheet's value. */
export function isBlank(/** @type {Value | undefined} */ value) {
  return typeof value === 'string' && value.startsWith('FILL IN');
}

/** A single value may stand for a list of one. */
export function itemsOf(/** @type {Value | undefined} */ value) {
  if (Array.isArray(value)) return value;
  return value === undefined || isEmpty(value) || isBlank(value) ? [] : [value];
}

/** @type {(value: Value | undefined) => string[]} */
export function keysOf(value) {
  return value instanceof Map ? [...value.keys()] : [];
}

/** @type {(value: Value | undefined, path: Path) => Value | undefined} */
export function valueAt(value, [step, ...rest]) {
  if (step === undefined) return value;
  if (typeof step === 'number') return valueAt(itemsOf(value)[step], rest);
  return value instanceof Map ? valueAt(value.get(step), rest) : undefined;
}

/**
 * A copy with another value at the path, or without one. What leads there is made if it is missing.
 * @type {(tree: Value | undefined, path: Path, value: Value | undefined) => Value | undefined}
 */
export function withValue(tree, [step, ...rest], value) {
  if (step === undefined) return value;
  const inner = withValue(valueAt(tree, [step]), rest, value);
  if (typeof step === 'number') {
    const items = [...itemsOf(tree)];
    items.splice(step, 1, ...(inner === undefined ? [] : [inner]));
    return items;
  }
  const map = new Map(tree instanceof Map ? tree : []);
  if (inner === undefined) map.delete(step);
  else map.set(step, inner);
  return map;
}

/** @type {(value: Value | undefined) => string} on one line, for reading */
export function valueText(value) {
  if (value === undefined || typeof value === 'string') return value ?? '';
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  return [...value].map(([key, inner]) => `${key}: ${valueText(inner)}`).join(', ');
}

/**
 * Both sides' changes since `base`. Where both changed one value, mine stays and `clashes` gets its path.
 * @param {Record<'base' | 'mine' | 'theirs', Value | undefined>} sides
 * @param {{ path: Path, theirs: Value | undefined }[]} clashes
 * @param {Path} [path]
 * @returns {Value | undefined}
 */
export function combine({ base, mine, theirs }, clashes, path = []) {
  if (same(mine, base) || same(mine, theirs)) return theirs;
  if (same(theirs, base)) return mine;
  if (!(mine instanceof Map && theirs instanceof Map)) {
    clashes.push({ path, theirs });
    return mine;
  }
  const both = new Map();
  for (const key of new Set([...theirs.keys(), ...mine.keys()])) {
    const sides = { base: valueAt(base, [key]), mine: mine.get(key), theirs: theirs.get(key) };
    const value = combine(sides, clashes, [...path, key]);
    if (value !== undefined) both.set(key, value);
  }
  return both;
}
