/* Holds the timed thread to one of the cores that the process started with. */
#ifndef WORKER_PINNING_H
#define WORKER_PINNING_H

/* A negative number stands for the present core. Threads that the competitor starts stay free. */
void pin_to(int core);

void pin_to_next_core(void);
void unpin(void);

/* Negative if it is not pinned. */
int pinned_core(void);

#endif
