// The draft as YAML, with the numbers of its lines and its problems.
/** @import { Context, Problem } from '../../types/spec-editor' */
import { button, fill, h, note } from '../../ui/dom.js';
import { t } from '../../words.js';

/**
 * @param {HTMLTextAreaElement} box
 * @param {number} line
 */
function goToLine(box, line) {
  const lines = box.value.split('\n');
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  box.scrollTop = (box.scrollHeight * (line - 1)) / lines.length - box.clientHeight / 2;
}

/** @param {Context} context */
export function drawYaml({ draft, marks }) {
  const box = h('textarea', { 'aria-label': 'YAML', spellcheck: 'false', wrap: 'off' });
  const [numbers, list] = [
    h('div', { class: 'numbers', 'aria-hidden': 'true' }),
    h('div', 'stack'),
  ];
  box.value = draft.yaml;
  box.dataset.path = 'yaml';
  box.addEventListener('input', () => draft.remember(), { once: true });
  box.addEventListener('input', () => draft.type(box.value));
  box.addEventListener('scroll', () => (numbers.scrollTop = box.scrollTop));
  /** @type {Problem[] | undefined} */
  let shown;
  marks.watch(() => {
    const problems = draft.reading?.problems ?? [];
    const own = problems.filter(({ file }) => !file);
    const number = (/** @type {string} */ _, /** @type {number} */ index) => {
      const here = own.filter(({ line }) => line === index + 1);
      const tone = here.some(({ warning }) => !warning) ? 'bad' : here.length ? 'held' : '';
      return h('div', tone, index + 1);
    };
    fill(numbers, box.value.split('\n').map(number)).scrollTop = box.scrollTop;
    if (problems === shown) return;
    shown = problems;
    const entry = (/** @type {Problem} */ { file, line, text, warning }) => {
      const said = note(file ? `${file}:${line}: ${text}` : text, warning ? 'held' : 'bad');
      const go = button(t('Line {line}', { line }), () => goToLine(box, line), 'link');
      if (!file && line) said.append(go);
      return said;
    };
    fill(list, problems.map(entry));
  });
  return h('div', 'yaml', h('div', 'text', numbers, box), list);
}
