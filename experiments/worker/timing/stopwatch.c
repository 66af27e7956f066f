#include "stopwatch.h"

#include <math.h>

/* The kernel's own ticks take less than this. */
#define HARMLESS_SHARE_LOST 0.02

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
    m->lost += lost < spent ? lost : 0;
    m->cycles += spent * fmax(watch.state.gigahertz, after.gigahertz);
    m->is_disturbed |= !watch.state.is_quiet || !after.is_quiet ||
                       lost > HARMLESS_SHARE_LOST * spent ||
                       (slept && used.preemptions != watch.used.preemptions);
}
