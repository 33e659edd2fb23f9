/* A model of a fixture's circuit board: what lies between the GPIO lines and a simulated module, as
 * a wiring file describes it. The ioctl shim and the kernel test both answer from it.
 *
 * It is set up from the environment:
 *   BOARD_WIRING, BOARD_MODEL   the wiring file, and the module in the socket
 *   BOARD_LOG                   gets a line for each switch and lamp that changes, "harm: ..." for
 *                               what would hurt real parts, and counters at each power off
 *   BOARD_SCENES                the faults for each time that power goes on, separated by ";"; the
 *                               last repeats. Besides the module's faults there are `lever-open`,
 *                               `pedal-down` and `overload`, and some that strike in the middle of
 *                               the test: `lever-opens`, `gpio-error`, `signal:N`, and for the
 *                               PCA9535 `expander-resets` and `expander-unplugged`.
 *   BOARD_HANDS                 a folder; while it holds a file `lever-open`, `pedal-down`
 *                               or `overload`, that is so; with `shorted`, the supply gives 230 mA
 * Meters whose IIO device is a folder get their files written there; i2c_shim.h has the INA chips.
 *
 * Under the shim, BOARD_WIRING_2, BOARD_LOG_2 and so on set up a second board, on the chip labelled
 * "nest-2"; likewise a third and a fourth. */
#ifndef TESTS_BOARD_MODEL_BOARD_MODEL_H
#define TESTS_BOARD_MODEL_BOARD_MODEL_H

#include "fixtures/pins/pins.h"
#include "fixtures/wiring/wiring.h"

/* Bit n of a mask is line n of the main chip; the expander's lines follow them, and then those of
 * the starter bench's PCA9535, which carries the bus where the wiring file says so. */
enum { BOARD_MAIN_LINES = 32, BOARD_EXPANDER_LINES = 8, BOARD_PCA_LINES = 16 };
enum { BOARD_PCA_FIRST = BOARD_MAIN_LINES + BOARD_EXPANDER_LINES };
#define BOARD_PCA_LABEL "1-0020"
#define BOARD_MAIN_LABEL "pinctrl-bcm2711"
#define BOARD_EXPANDER_LABEL "expander"

struct board;
struct sim_module;

/* Its lines keep their state when nobody holds them, as a Raspberry Pi's do, and are shared with
 * child processes. `suffix` ends the names of its variables: "", or such as "_2". */
struct board *board_new(const char *suffix);
void board_output(struct board *board, int64_t now, uint64_t mask, uint64_t levels);
void board_input(struct board *board, int64_t now, uint64_t mask, enum bias bias);
void board_set(struct board *board, int64_t now, uint64_t mask, uint64_t levels);
uint64_t board_get(struct board *board, int64_t now);
/* The levels of the outputs alone, which the module does not count as a read of its data. */
uint64_t board_get_outputs(const struct board *board);
/* Whether the PCA9535 has power and is on its I2C bus. Without power its lines are inputs. */
bool board_pca_answers(const struct board *board);
/* Those of its lines that are outputs, and the levels that they are to have; bit n is its line n.
 */
uint16_t board_pca_outputs(const struct board *board);
uint16_t board_pca_levels(const struct board *board);
/* A meter of its wiring file, and what a perfect one would read there now. */
const struct meter_wiring *board_meter(const struct board *board, enum measurand measurand);
decimal board_true_value(const struct board *board, enum measurand measurand);
/* The module that is in the socket now. */
const struct sim_module *board_module(const struct board *board);
/* Counts a system call, and strikes where the scene says so. False when the call is to fail. */
bool board_call(struct board *board);

#endif
