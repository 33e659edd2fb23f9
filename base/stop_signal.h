/* Catches SIGINT, SIGTERM, SIGHUP and SIGQUIT, so that a command or the server can shut down
 * cleanly.
 *
 * Switching the power off does not depend on this. However the program ends, a crash or SIGKILL
 * included, a real fixture's guard does that (fixtures/hardware/guard.h). */
#ifndef BASE_STOP_SIGNAL_H
#define BASE_STOP_SIGNAL_H

/* Installs the handlers. Those signals then only set a flag, and make a blocked read() or poll()
 * return with EINTR. The same signal a second time ends the program at once. */
void stop_catch(void);
/* The number of the signal that was caught, or 0. */
int stop_requested(void);

#endif
