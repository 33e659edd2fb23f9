// The page's plural forms, which must be those of base/message.c.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { t, useLanguage } from '../../station/web/page/words.js';

const LOTS = '{n} {n|lot|lots}';

function countLots(catalogue) {
  useLanguage('xx', catalogue);
  return [0, 1, 2, 11, 21, 24].map((n) => t(LOTS, { n })).join(', ');
}

test("a number takes its language's form", () => {
  globalThis.document = { documentElement: {} };
  const english = '0 lots, 1 lot, 2 lots, 11 lots, 21 lots, 24 lots';
  const rule = { 'Plural forms': '*11=3 *12=3 *13=3 *14=3 *1=1 *2=2 *3=2 *4=2' };
  assert.equal(countLots({}), english);
  assert.equal(countLots(rule), english);
  assert.equal(
    countLots({ ...rule, [LOTS]: '{n} {n|партия|партии|партий}' }),
    '0 партий, 1 партия, 2 партии, 11 партий, 21 партия, 24 партии',
  );
  assert.equal(countLots({ [LOTS]: '{n}批' }), '0批, 1批, 2批, 11批, 21批, 24批');
  assert.equal(t(LOTS, { n: LOTS }), `${LOTS}批`);
});
