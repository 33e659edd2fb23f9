// Tells a scanner, which types, from a person. Without this a stray scan would pass patterns with its
// Enter, and fire the browser's shortcuts with its control characters.
import { dialogIsOpen } from './dialog.js';

/** Keys that follow each other faster than this are a scanner's. */
const GAP_MS = 60;
/** Two at once are a glove on two keys. */
const SCAN_MIN = 3;
const EOT = '\x04';

/** The control character that a scanner sends as Ctrl and a key. */
function controlCharacter(/** @type {KeyboardEvent} */ event) {
  const byKey = { ']': '\x1d', '^': '\x1e', 6: '\x1e', d: EOT }[event.key.toLowerCase()];
  return byKey ?? { BracketRight: '\x1d', Digit6: '\x1e' }[event.code];
}

/** @param {string} key one that a scanner may be set to send for GS or RS */
function functionCharacter(key) {
  return { F8: '\x1d', F9: '\x1e' }[key];
}

/** Whether what is typed belongs to a dialog or a box. */
function isTaken(/** @type {EventTarget | null} */ target) {
  return dialogIsOpen() || (target instanceof Element && target.matches('input, select, textarea'));
}

/**
 * @param {{ key?: (key: string) => void, scan: (text: string) => void }} listener
 *   `key` gets a lower-case letter, or "Enter" for Enter and Space
 * @param {AbortSignal} signal
 */
export function listenToKeys({ key, scan }, signal) {
  let burst = '';
  let timer = 0;
  const end = () => {
    const text = burst;
    clearTimeout(timer);
    burst = '';
    if (text.length >= SCAN_MIN) scan(text);
    else if (text.length === 1) key?.(text.toLowerCase());
  };
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const target = /** @type {Element} */ (event.target);
    if (isTaken(target) || event.metaKey) return;
    const confirms = event.key === 'Enter' || event.key === ' ';
    if (confirms && !burst) {
      // Whatever else was reached with Tab keeps its own Enter.
      if (!key || target.matches('a, button:not(.go)')) return;
      event.preventDefault();
      if (!event.repeat) key('Enter');
      return;
    }
    const ends = burst && (event.key === 'Enter' || event.key === 'Tab');
    const control = event.ctrlKey && !event.altKey;
    const plain = event.key.length === 1 ? event.key : burst && functionCharacter(event.key);
    const typed = control ? burst && controlCharacter(event) : plain;
    if (typed || ends || (burst && control)) event.preventDefault();
    if (ends) end();
    if (!typed || event.repeat) return;
    burst += typed;
    clearTimeout(timer);
    timer = setTimeout(end, burst.length > 1 ? 4 * GAP_MS : GAP_MS);
  };
  document.addEventListener('keydown', onKey, { signal });
  // Scanners built into a tablet often paste.
  const onPaste = (/** @type {ClipboardEvent} */ { target, clipboardData }) => {
    const text = clipboardData?.getData('text');
    if (text && !isTaken(target)) scan(text);
  };
  document.addEventListener('paste', onPaste, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
