// The keys of one form's attempts. The same entries go under the same key, so that the station
// carries them out once; changed entries are another request, and get another key.
import { newKey, Refusal } from '../api.js';

const FIRST_FAULT_STATUS = 500;

/**
 * Whether the request may have taken effect all the same.
 * @param {unknown} error
 */
export function leavesDoubt(error) {
  if (!(error instanceof Refusal) || !error.keyed) return false;
  return !error.status || error.status >= FIRST_FAULT_STATUS;
}

/** @param {FormData} data */
function describe(data) {
  const told = (/** @type {FormDataEntryValue} */ value) =>
    typeof value === 'string' ? value : [value.name, value.size, value.size && value.lastModified];
  return JSON.stringify([...data].map(([name, value]) => [name, told(value)]));
}

export class Attempts {
  /** @type {Map<string, string>} */
  #keys = new Map();
  /** @type {string | undefined} the entries whose outcome nobody knows */
  #inDoubt;

  /** @param {FormData} data */
  keyFor(data) {
    const key = this.#keys.get(describe(data)) ?? newKey();
    this.#keys.set(describe(data), key);
    return key;
  }

  /** @param {FormData} data */
  doubt(data) {
    this.#inDoubt = describe(data);
  }

  /**
   * True once, when other entries than these may have been saved already.
   * @param {FormData} data
   */
  needsWarning(data) {
    const changed = this.#inDoubt !== undefined && this.#inDoubt !== describe(data);
    if (changed) this.#inDoubt = undefined;
    return changed;
  }
}
