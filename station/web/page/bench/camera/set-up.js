// Setting the camera up: its live picture with the grid of dots, the focus and the smallest mark.
/** @import { CameraView } from '../../types/camera' */
import { post, Refusal } from '../../api.js';
import { modal } from '../../ui/dialog.js';
import { button, fill, h, note } from '../../ui/dom.js';
import { errorText } from '../../ui/notices.js';
import { capital, t } from '../../words.js';
import './styles.js';

/** Measuring takes seconds, so this many quick pictures come between, to aim by. */
const GLANCES = 3;
const RETRY_MS = 2000;
const REFUSED = 409;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {string} picture
 * @param {CameraView['measures']} measures
 */
async function draw(canvas, picture, measures) {
  const bytes = Uint8Array.from(atob(picture), (letter) => letter.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  [canvas.width, canvas.height] = [image.width, image.height];
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.drawImage(image, 0, 0);
  image.close();
  for (const [[x, y], ...rest] of measures?.grid ?? []) {
    pen.moveTo(x, y);
    for (const point of rest) pen.lineTo(...point);
  }
  [pen.strokeStyle, pen.lineWidth] = ['#ff2bd1', canvas.width / 450];
  pen.stroke();
}

/** @param {NonNullable<CameraView['measures']>} measures */
function figures({ blur, blur_max: most, smallest_mark: size, ...measures }) {
  const { pixels_per_dot: pixels, pixels_needed: least } = measures;
  const sharpness = { 'aria-label': t('Focus'), value: 1.25 * most - blur, max: 1.25 * most };
  return [
    note(
      t('Focus: blur of {blur} dots, at most {most}', { blur, most }),
      blur > most ? 'bad' : 'good',
    ),
    h('progress', sharpness),
    note(
      t('{pixels} pixels a dot, at least {least}', { pixels: pixels.toFixed(1), least }),
      pixels < least ? 'bad' : 'good',
    ),
    size !== null && note(t('Smallest mark: {size} mm', { size }), 'good'),
    measures.misses_counted_marks &&
      note(t('The spec counts smaller marks. They stay with the operator.')),
  ];
}

/** @param {CameraView} view */
function verdict({ blind, measures, unlocked }) {
  return [
    blind ? note(capital(blind), 'bad') : note(t('The camera sees every dot.'), 'good'),
    ...(measures ? figures(measures) : []),
    unlocked.length > 0 && note(t('It cannot lock: {names}', { names: unlocked.join(', ') })),
  ];
}

/**
 * Shows an error. Each try powers the module, so after a refusal it waits for a press.
 * @param {HTMLElement} words
 * @param {unknown} error
 */
function untilRetry(words, error) {
  const refused = error instanceof Refusal && error.status === REFUSED;
  return new Promise((resolve) => {
    const again = refused && button(t('Try again'), () => resolve(undefined));
    fill(words, note(errorText(error), 'bad'), again);
    if (!refused) setTimeout(resolve, RETRY_MS);
  });
}

/**
 * @param {string} bench its API path
 * @param {string} [model] of the module in the nest; else the golden unit's
 */
export async function setUpCamera(bench, model) {
  const canvas = h('canvas', { role: 'img', 'aria-label': t("The camera's photograph") });
  const words = h('div', 'stack', note(t('Seat a good module, so that its dots show.'), 'plain'));
  const closed = modal(t('Camera set-up'), () => h('div', 'aiming', canvas, words));
  /** @type {CameraView | undefined} */
  let measured;
  for (let round = 0; canvas.isConnected; round++) {
    const measure = round % (GLANCES + 1) === 1;
    try {
      /** @type {CameraView} */
      const view = await post(`${bench}/camera`, { model, measure });
      if (measure || view.blind) measured = view;
      await draw(canvas, view.picture, measured?.measures ?? null);
      if (measured) fill(words, verdict(measured));
    } catch (error) {
      measured = undefined;
      await Promise.race([closed, untilRetry(words, error)]);
    }
  }
}
