#include "stopwatch.h"

#include <math.h>

/* The kernel's own ticks take less than this. */
#define HARMLESS_SHARE_LOST 0.02

/* If the frequencies at the ends of a slice differ by more than this share, its cycles are not
 * known. */
#define HARMLESS_CHANGE_OF_FREQUENCY 0.1

/* No long call is wholly quiet. It counts as quiet if disturbances can have added less than this
 * share. */
#define HARMLESS_SLOWING_OF_LONG_CALL 0.1

/* After a long call, the core is probed for this share of the call's time. */
#define SHARE_PROBED 0.125
#define MOST_NANOSECONDS_PROBED 100e6

/* Time that another process took is left out. Refilling the caches after it may cost this share of
 * it. */
#define COST_OF_RETURNING 0.25

static struct {
    bool is_probing, is_ready;
    core_usage used;
    core_state state;
    uint64_t readied, started;
    double left_out;
    void (*listener)(bool is_running);
} watch;

void clock_uses_probes(bool is_on) { watch.is_probing = is_on && probes_are_trusted(); }

void clock_tells(void (*listener)(bool is_running)) { watch.listener = listener; }

void ready_clock(void) {
    watch.used = competitor_core.usage();
    watch.readied = now();
    if (watch.is_probing)
        watch.state = probe_core();
    watch.is_ready = true;
}

void start_clock(void) {
    if (!watch.is_ready)
        ready_clock();
    watch.is_ready = false;
    if (watch.listener)
        watch.listener(true);
    watch.left_out = 0;
    watch.started = now();
}

void leave_out_of_clock(double nanoseconds) { watch.left_out += nanoseconds; }

static bool could_matter_to_long_call(double spent, double lost) {
    double slowing = slowing_seen_within(fmin(SHARE_PROBED * spent, MOST_NANOSECONDS_PROBED));
    return slowing + COST_OF_RETURNING * lost / (spent - lost) > HARMLESS_SLOWING_OF_LONG_CALL;
}

void stop_clock(measurement *m) {
    double spent = fmax(1, time_since(watch.started) - watch.left_out);
    if (watch.listener)
        watch.listener(false);
    core_state after = watch.is_probing ? probe_core() : (core_state){0};
    double elapsed = time_since(watch.readied);
    core_usage used = competitor_core.usage();
    m->amount += spent;
    m->page_faults += (double)(used.page_faults - watch.used.page_faults);
    if (!watch.is_probing)
        return;
    /* Time off the core went to another process or to the host, unless the work itself slept. */
    bool slept = used.sleeps != watch.used.sleeps;
    double lost = slept ? 0 : fmax(0, elapsed - (double)(used.running - watch.used.running));
    m->is_disturbed |= slept && used.preemptions != watch.used.preemptions;
    if (spent - lost >= LONG_NANOSECONDS) {
        m->is_disturbed |= could_matter_to_long_call(spent, lost);
        m->amount -= lost;
        spent -= lost;
    } else {
        m->is_disturbed |=
            fabs(after.gigahertz / watch.state.gigahertz - 1) > HARMLESS_CHANGE_OF_FREQUENCY;
        m->is_disturbed |=
            !watch.state.is_quiet || !after.is_quiet || lost > HARMLESS_SHARE_LOST * spent;
        m->lost += lost < spent ? lost : 0;
    }
    m->cycles += spent * fmax(watch.state.gigahertz, after.gigahertz);
}
