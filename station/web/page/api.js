// Requests to the station.
import { useModelWords } from './words.js';

export const ROOT = 'api/v1';
export const DATABASE_AWAY = 503;
const OTHER_PERSON = 412;

/** Whose name this tab shows. The station stores nothing from it under another. */
export const shown = { person: '' };

export class Refusal extends Error {
  /**
   * @param {number} status 0 when the station could not be reached
   * @param {string} message
   * @param {boolean} [keyed] whether the request had a key, and so may be sent again
   */
  constructor(status, message, keyed = false) {
    super(message);
    this.status = status;
    this.keyed = keyed;
  }
}

/**
 * Fires "reached", "lost" while a request waits to be repeated, "stranger" when the session has
 * ended, and "replaced" when somebody else has signed in.
 */
export const link = new EventTarget();

// The next screen may be about another model, or several.
addEventListener('hashchange', () => useModelWords({}));

/** @typedef {{ key?: string, signal?: AbortSignal, asFile?: boolean }} Options */

/**
 * @param {string} method
 * @param {string} path
 * @param {object | Blob} [body]
 * @param {Options} [options]
 * @returns {Promise<any>}
 */
export async function request(method, path, body, { key, signal, asFile } = {}) {
  const file = body instanceof Blob;
  const headers = new Headers({ 'Accept-Language': document.documentElement.lang });
  if (shown.person) headers.set('Lcmqc-Person', encodeURIComponent(shown.person));
  if (body) headers.set('Content-Type', file ? 'application/octet-stream' : 'application/json');
  if (key) headers.set('Idempotency-Key', key);
  const screen = location.hash;
  let response, json;
  try {
    response = await fetch(ROOT + path, {
      method,
      headers,
      signal,
      body: file ? body : JSON.stringify(body),
    });
    if (asFile && response.ok) return await response.blob();
    json = await response.json();
  } catch (error) {
    if (signal?.aborted) throw error;
    throw new Refusal(0, '', Boolean(key));
  }
  if (response.status === OTHER_PERSON) link.dispatchEvent(new Event('replaced'));
  link.dispatchEvent(new Event(response.status === 401 ? 'stranger' : 'reached'));
  if (!response.ok) throw new Refusal(response.status, json.error.message, Boolean(key));
  const words = json?.model_words ?? json?.lot?.model_words;
  if (words && screen === location.hash) useModelWords(words);
  return json;
}

/**
 * @param {string} path
 * @param {Options} [options]
 */
export function get(path, options) {
  return request('GET', path, undefined, options);
}

/**
 * @param {string} path
 * @param {object | Blob} [body]
 * @param {Options} [options]
 */
export function post(path, body = {}, options = {}) {
  return request('POST', path, body, options);
}

/**
 * Tries until the station answers. Only for what is safe to send twice.
 * @template T
 * @param {() => Promise<T>} attempt
 * @returns {Promise<T>}
 */
export async function persist(attempt) {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Refusal) || error.status) throw error;
      link.dispatchEvent(new Event('lost'));
      await new Promise((resolve) => setTimeout(resolve, 400));
    }
  }
}

/**
 * A query without its empty values.
 * @param {Record<string, string | string[] | boolean | null | undefined>} values
 */
export function query(values) {
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    [value].flat().flatMap((each) => (each ? [[name, String(each)]] : [])),
  );
  return pairs.length ? `?${new URLSearchParams(pairs)}` : '';
}

/** A key under which the station carries a request out only once. */
export function newKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
