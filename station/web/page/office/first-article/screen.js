// One first article: a bar that stays in view, and its sections.
/** @import { FirstArticle, Line } from '../../types' */
/** @import { Screen } from '../parts.js' */
import { get, query, ROOT } from '../../api.js';
import { badge, button, documentLink, fill, h, note, shape } from '../../ui/dom.js';
import { notify } from '../../ui/notices.js';
import { capital, momentText, t } from '../../words.js';
import { card, facts, linkTo, REASON, sections, step } from '../parts.js';
import { trialsOfFirstArticle } from '../reliability.js';
import { table } from '../tables.js';
import { AnswerForm } from './answer-form.js';
import { decide } from './decision.js';
import { Outbox } from './outbox.js';
import { showPatterns } from './patterns.js';
import { measurePiece, pieceField, runResult, testPiece } from './pieces.js';
import { resultBadge } from './results.js';
import { substancesCard } from './substances.js';

/** @typedef {{ screen: Screen, outbox: Outbox, form?: AnswerForm }} Page */

/**
 * @param {Page} page
 * @param {'open' | 'held'} what
 */
function jump({ outbox, form }, what) {
  const { id, items } = outbox.article;
  form?.commit();
  const isHeld = (/** @type {string} */ item) =>
    outbox.held.some(({ change }) => change.item === item);
  const found = form?.goToNext((row) =>
    what === 'held'
      ? isHeld(row.id)
      : row.line.result === 'open' && !row.entries.some(({ change }) => change.answer),
  );
  if (found) return;
  const onForm = what === 'open' || items.some((line) => isHeld(line.id));
  location.hash = `#/samples/${id}${query({ section: onForm ? 'form' : 'optical', go: what })}`;
}

/** The counts, whether all is saved, and the decision. */
function bar(/** @type {Page} */ page) {
  const { screen, outbox } = page;
  const { id } = outbox.article;
  const [counts, saving] = [h('div', 'row counts'), h('div', { role: 'status', class: 'saving' })];
  const unsaved = button('', () => jump(page, 'held'), 'danger');
  const next = button(t('Next open line'), () => jump(page, 'open'));
  const onDecide = async () => {
    page.form?.commit();
    if (await decide(outbox)) return void (outbox.article.closed && screen.again());
    notify(t('First correct or discard the answers that were not saved.'));
    jump(page, 'held');
  };
  const close = button(t('Decide'), onDecide, 'primary');
  const reopen = step(screen, t('Reopen'), `/samples/${id}/reopen`, [REASON]);
  outbox.watch(screen.signal, () => {
    const { article, waiting, held } = outbox;
    const count = waiting.length;
    fill(
      counts,
      ['pass', 'ng', 'open', 'n/a'].map((name) => resultBadge(name, article.counts[name])),
    );
    fill(
      saving,
      count
        ? badge('held', t('{count} waiting', { count }))
        : !held.length && !article.closed && h('span', 'all-saved', t('All saved')),
    );
    saving.title = outbox.delay;
    unsaved.textContent = t('{count} not saved', { count: held.length });
    unsaved.hidden = !held.length;
    next.hidden = close.hidden = !article.steps.includes('answer');
    next.disabled = !article.counts.open;
    reopen.hidden = !article.steps.includes('reopen');
  });
  return h('div', 'article-bar', counts, saving, unsaved, next, close, reopen);
}

/** @param {Page} page */
function head({ screen, outbox }) {
  const { id, model, supplier, pieces, steps } = outbox.article;
  const [title, tested] = [h('h1'), h('span')];
  outbox.watch(screen.signal, () => {
    const { decision, pieces_tested: done } = outbox.article;
    fill(title, t('First article {id}', { id }), ' ', resultBadge(decision));
    fill(tested, t('{done} of {all} pieces tested', { done, all: pieces }));
  });
  const byHand = outbox.article.by_hand || screen.session.fixture === 'none';
  const test = async () => {
    const all = Array.from({ length: pieces }, (_, i) => i + 1);
    const next = all.find((piece) => !outbox.article.tests.some((run) => run.piece === piece));
    const reason = {
      name: 'reason',
      label: t('Reason, if it was tested before'),
      optional: Boolean(next),
    };
    const fields = [pieceField(all, next), reason];
    await (byHand
      ? measurePiece(id, fields)
      : testPiece(t('Test a piece'), { sample: id }, fields));
    await (screen.query.get('section') === 'record' ? screen.again() : outbox.refresh());
  };
  const about = h(
    'p',
    '',
    linkTo(`#/specs/${encodeURIComponent(model)}`, model),
    ` · ${supplier} · `,
    tested,
  );
  return h(
    'div',
    'heading',
    h('div', '', title, about),
    steps.includes('test') &&
      h(
        'div',
        'row',
        button(byHand ? t('Read the meters') : t('Test a piece'), test),
        !byHand && button(t('Show patterns'), () => showPatterns(outbox.article)),
      ),
  );
}

/** @param {FirstArticle} article */
function documents({ id }) {
  const link = (/** @type {string} */ label, /** @type {string} */ name) =>
    documentLink(label, `${ROOT}/samples/${id}/${name}`);
  return h(
    'div',
    'row',
    link(t('Feedback sheet'), 'feedback.pdf'),
    link(t('With each piece’s readings'), 'feedback.pdf?readings=true'),
    link(t('Qualification report'), 'qualification.pdf'),
  );
}

/** @param {FirstArticle} article */
function record(article) {
  const signed = (/** @type {{ by: string, at: string }} */ { by, at }) => [
    by,
    h('small', '', momentText(at)),
  ];
  const tests = article.tests.map((run) => [run.piece, runResult(run), signed(run)]);
  const changes = article.changes.map((change) => [
    capital(change.text),
    change.reason,
    signed(change),
  ]);
  return [
    card(
      t('Documents'),
      facts([
        [t('Opened'), article.date],
        [t('Pieces'), article.pieces],
        [t('Decided by'), article.decided_by],
      ]),
      documents(article),
    ),
    card(t('Station tests'), table([t('Piece'), t('Result'), t('By')], tests)),
    card(t('Corrections'), table([t('Change'), t('Reason'), t('By')], changes.reverse())),
  ];
}

/** @param {Page} page */
function tabs(page) {
  const { screen, outbox } = page;
  const { article } = outbox;
  const formOf = (/** @type {[string, Line[]][]} */ parts) =>
    (page.form = new AnswerForm(outbox, parts, screen.signal)).cards;
  const titles = [...new Set(article.items.map((line) => line.section ?? ''))];
  const hasNg = (/** @type {{ result: string }[]} */ all) =>
    all.some(({ result }) => result === 'ng');
  return sections(screen, [
    {
      id: 'form',
      title: marked(page, t('Form'), ({ items }) => hasNg(items)),
      content: () =>
        formOf(
          titles.map((title) => [title, article.items.filter((line) => line.section === title)]),
        ),
    },
    article.optical.length > 0 && {
      id: 'optical',
      title: marked(page, t('Optical readings'), ({ optical }) => hasNg(optical)),
      content: () => formOf([[t('Optical readings'), article.optical]]),
    },
    {
      id: 'substances',
      title: marked(page, 'RoHS', ({ substances }) => hasNg(substances)),
      content: () => substancesCard(screen, article),
    },
    {
      id: 'reliability',
      title: marked(page, t('Reliability tests'), ({ reliability }) =>
        reliability.some(({ failed }) => failed),
      ),
      content: () => trialsOfFirstArticle(screen, article),
    },
    { id: 'record', title: t('Documents and record'), content: () => record(article) },
  ]);
}

/**
 * A tab's title, with a sign while its section has a failure.
 * @param {Page} page
 * @param {string} title
 * @param {(article: FirstArticle) => boolean} failed
 */
function marked({ screen, outbox }, title, failed) {
  const sign = h('span', { role: 'img', 'aria-label': t('NG') }, shape('bad'));
  outbox.watch(screen.signal, () => (sign.hidden = !failed(outbox.article)));
  return h('span', 'tab-title', title, sign);
}

/** @type {import('../office.js').DrawScreen} */
export async function firstArticleScreen(screen) {
  /** @type {FirstArticle} */
  const article = await get(`/samples/${screen.words[1]}`);
  const outbox = Outbox.of(screen.session.account?.name ?? '', article);
  /** @type {Page} */
  const page = { screen, outbox };
  const content = await tabs(page);
  const { signal } = screen;
  addEventListener('focus', () => outbox.refresh().catch(() => {}), { signal });
  const go = screen.query.get('go');
  if (go === 'open' || go === 'held') {
    screen.query.delete('go');
    history.replaceState(null, '', `#/${screen.words.join('/')}?${screen.query}`);
    if (go === 'open' ? article.counts.open : outbox.held.length)
      setTimeout(() => signal.aborted || jump(page, go));
  }
  const outstanding = article.closed && article.outstanding.join('; ');
  const warned = article.closed || screen.query.get('section') === 'substances';
  return [
    h(
      'div',
      'first-article',
      head(page),
      bar(page),
      article.summary && note(article.summary, 'plain'),
      outstanding && note(t('Outstanding: {what}.', { what: outstanding })),
      warned && article.warnings.map((warning) => note(capital(warning))),
      article.closed && screen.query.get('section') !== 'record' && documents(article),
      content,
    ),
  ];
}
