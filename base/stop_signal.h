/* Lets a front end tidily when it is asked to: SIGINT, SIGTERM, SIGHUP or SIGQUIT.
 *
 * Power does not depend on this. However the program ends, a crash or SIGKILL included, a real
 * fixture's guard switches it off (fixtures/hardware/guard.h). */
#ifndef BASE_STOP_SIGNAL_H
#define BASE_STOP_SIGNAL_H

/* From now on those signals only raise the flag, and make a blocked read() or poll() return with
 * EINTR. The same signal a second time ends the program at once. */
void stop_catch(void);
/* The signal that came, or 0. */
int stop_requested(void);

#endif
