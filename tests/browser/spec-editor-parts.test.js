import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pinsIn } from '../../station/web/page/office/spec-editor/pin-list.js';
import { combine } from '../../station/web/page/office/spec-editor/values.js';

test('a pin list reads the same however it was copied', () => {
  const lists = [
    'No. Symbol\r\n1 VSS 0 V\r\n2\t/CS\tselect, at\r\n5.0V or less\r\n3-5 DB0-DB2 data\r\n',
    '| 3~5 | DB0~DB2 |\n| 1 | VSS |\n| 2 | /CS |',
    '1\nVSS\nGround\n2\n/CS\nSelect\n3-5\nDB0-DB2\nData',
    '1 VSS 2 /CS 3-5 DB0-2',
    '1: VSS, 2: /CS, 3: DB0, 4: DB1, 5: DB2',
    'Pin 1：ＶＳＳ\nPin 2：/CS\nPin 3 to 5：DB0..DB2',
    'VSS, /CS, DB0-DB2',
  ];
  for (const list of lists)
    assert.equal([...pinsIn(list)].join(' '), '1,VSS 2,/CS 3,DB0 4,DB1 5,DB2', list);
  assert.match(pinsIn('1 VSS\n1 VDD'), /Pin 1 is there twice/);
  assert.match(pinsIn('1 VSS\n2-4 DB0-DB7'), /do not match/);
});

test('combining keeps what either side added, changed or removed, and names each clash', () => {
  const map = (object) => new Map(Object.entries(object));
  const base = map({ a: '1', b: '1', c: '1', d: map({ min: '1', max: '1' }) });
  const mine = map({ a: '2', c: '1', d: map({ min: '2', max: '1' }), e: '2' });
  const theirs = map({ a: '3', b: '1', d: map({ min: '1', max: '3' }) });
  const clashes = [];
  assert.deepEqual(
    combine({ base, mine, theirs }, clashes),
    map({ a: '2', d: map({ min: '2', max: '3' }), e: '2' }),
  );
  assert.deepEqual(clashes, [{ path: ['a'], theirs: '3' }]);
});
