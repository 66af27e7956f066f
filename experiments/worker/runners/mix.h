/* The runners that replay the trace of a mix. A replay leaves its edits in the workload's sets, and
 * those are built again, outside the clock, before the next one. */
#ifndef WORKER_MIX_H
#define WORKER_MIX_H

#include "rotation.h"

/* Makes the next `count` calls. */
measurement replay_mix(rotation *r, size_t count, set_builder *build);

/* Weighs the sets as the whole trace leaves them. */
measurement weigh_after_mix(rotation *r, size_t count, set_builder *build);

/* Makes every replay end with the segment that is under way. Returns how many calls are left of it.
 */
size_t shorten_replay(rotation *r);

#endif
