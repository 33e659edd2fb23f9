// Importing this waits for the camera screens' styles, which a bench with no camera does without.
import { h } from '../../ui/dom.js';

await new Promise((resolve) => {
  const href = 'bench/camera/camera.css';
  document.head.append(h('link', { rel: 'stylesheet', href, onload: resolve, onerror: resolve }));
});
