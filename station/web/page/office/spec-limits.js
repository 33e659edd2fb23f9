// A spec's figures.
/** @import { Limit, Spec } from '../types' */
import { h } from '../ui/dom.js';
import { t, term } from '../words.js';
import { card } from './parts.js';
import { wholeTable } from './tables.js';

/** @type {Record<string, string>} */
const BUS_TIMES = {
  cycle: term('Enable cycle'),
  'enable-high': term('Enable high'),
  'enable-low': term('Enable low'),
  'address-setup': term('Address setup'),
  'address-hold': term('Address hold'),
  'data-setup': term('Data setup'),
  'data-hold': term('Data hold'),
  'data-delay': term('Data delay'),
  'power-on': term('Wait after power on'),
  'reset-low': term('Reset low'),
  'poll-delay': term('Wait before reading the busy flag'),
};

/** @type {[number, string][]} */
const TIME_UNITS = [
  [3.6e12, 'h'],
  [6e10, 'min'],
  [1e9, 's'],
  [1e6, 'ms'],
  [1e3, 'µs'],
];

/** In the largest unit that gives it exactly with two decimals; nothing for 0. */
export function timeText(/** @type {number} */ ns) {
  const [size, unit] = TIME_UNITS.find(([each]) => ns >= each && ns % (each / 100) === 0) ?? [
    1,
    'ns',
  ];
  return ns ? `${ns / size} ${unit}` : '';
}

/**
 * @param {string} title
 * @param {Limit[]} limits
 */
export function limitCard(title, limits) {
  const rows = limits.map(({ title: name, text, condition }) => [
    t(name),
    [text, condition && h('small', '', t(condition))],
  ]);
  return limits.length > 0 && card(title, wholeTable([t('Characteristic'), t('Limit')], rows));
}

/** @param {Record<string, number>} times in ns */
export function timingCard(times) {
  const rows = Object.entries(BUS_TIMES)
    .filter(([id]) => times[id])
    .map(([id, title]) => [t(title), timeText(times[id])]);
  return card(t('Bus timing'), wholeTable([t('Characteristic'), `>${t('Time')}`], rows));
}

/** @param {Spec['module']['pins'][number]} pin */
function pinCell({ number, signal, name, same_as: first }) {
  const role = first ? `= ${first}` : name !== signal && signal;
  return h('li', '', h('small', '', number), name, role && h('small', '', role));
}

/** @param {Spec['module']['pins']} pins */
export function pinList(pins) {
  return pins.length > 0 && [h('h3', '', t('Pins')), h('ul', 'pins', pins.map(pinCell))];
}
