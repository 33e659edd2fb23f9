// The settings that give a server the simulated board, through libgpiod over the ioctl shim.
import { join, resolve } from 'node:path';
import { MODEL } from './station.js';

export const SHIM = {
  LD_PRELOAD: resolve(process.env.LCMQC_BUILD ?? 'build', 'gpio-shim.so'),
};

/** One board, whose wiring file, log and hands are in the station's folder. */
export function boardEnv({ folder }, wiring = 'wiring.yaml') {
  return {
    ...SHIM,
    BOARD_WIRING: join(folder, wiring),
    BOARD_MODEL: MODEL,
    BOARD_LOG: join(folder, 'board.log'),
    BOARD_HANDS: folder,
  };
}
