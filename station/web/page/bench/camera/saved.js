// What the camera made of a saved unit, and who looked at what.
/** @import { CameraWords, Sightings } from '../../types/camera' */
import { enlargement, wholePhoto } from './photo.js';
import './styles.js';
import { h } from '../../ui/dom.js';
import { t } from '../../words.js';

/**
 * @param {Sightings} seen
 * @param {CameraWords} words
 */
export function savedUnitCamera(seen, { who_looked: parts, outcomes }) {
  const firsts = seen.findings.filter(
    (item, i, all) => item.photo && all.findIndex(({ look }) => look === item.look) === i,
  );
  return h(
    'div',
    'saved-camera',
    firsts.map((item) => wholePhoto(seen, item, t('What the camera found'))),
    seen.findings.map((item, i) =>
      h(
        'div',
        'found',
        item.photo && enlargement(seen, item),
        h('p', '', item.what, h('small', '', outcomes[i])),
      ),
    ),
    h('h3', '', t('Who looked at what')),
    parts.map((text) => h('small', '', text)),
  );
}
