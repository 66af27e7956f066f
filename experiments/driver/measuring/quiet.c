#include "measuring.h"

#include <time.h>

/* The budget is --wait-seconds, and this share of the run's other time. */
#define SHARE_EARNED 0.1

/* These are the shares of the remaining wait budget that one sample may use. */
#define SHARE_FOR_A_NEEDED_SAMPLE 0.25
#define SHARE_FOR_ANOTHER_SAMPLE 0.002
#define MOST_SECONDS_FOR_A_SAMPLE 2

#define SHARE_FOR_CALIBRATION 0.005
#define MOST_CALIBRATION_SECONDS 1

#define NOTABLY_LOWER 0.99
#define FEWEST_FOR_A_FLOOR 3
#define LEAST_SHARE_FOR_A_FLOOR 0.1

static double within_timeout(const settings *s, double seconds) {
    return 1e9 * fmin(seconds, s->allowed.timeout_seconds / 4);
}

static reply calibrate(const settings *s, const competitor_info *prober) {
    double seconds = fmin(MOST_CALIBRATION_SECONDS, SHARE_FOR_CALIBRATION * s->wait_seconds);
    process asked = process_start(prober->code, TO_TIME, s->allowed);
    reply answer = process_ask(
        &asked, (request){.kind = CALIBRATE, .wait_budget = within_timeout(s, seconds)});
    process_stop(&asked);
    return answer;
}

quiet_watch quiet_begin(const settings *s, const competitor_info *prober, const json_t *records) {
    quiet_watch q = {s, .core = -1, .start = nanoseconds(), .stolen_told = stolen_seconds()};
    if (!prober)
        return q;
    reply answer = calibrate(s, prober);
    q.scale = answer.scale;
    double earlier = usual_floor(records);
    if (earlier > 0)
        q.scale.floor = fmin(q.scale.floor, earlier);
    q.first_floor = q.scale.floor;
    if (answer.status == OK)
        return q;
    memcpy(q.no_probes, answer.reason, sizeof q.no_probes);
    (void)fprintf(stderr, "setbench: note: every moment is timed, quiet or not, because %s\n",
                  q.no_probes);
    return q;
}

static double seconds_left(const quiet_watch *q) {
    if (q->scale.floor == 0 || q->s->wait_seconds == 0)
        return 0;
    return fmax(0, q->s->wait_seconds + SHARE_EARNED * (seconds_since(q->start) - q->waited) -
                       q->waited);
}

double wait_budget_for_sample(const quiet_watch *q, bool is_needed) {
    double share = is_needed ? SHARE_FOR_A_NEEDED_SAMPLE : SHARE_FOR_ANOTHER_SAMPLE;
    return within_timeout(q->s, fmin(MOST_SECONDS_FOR_A_SAMPLE, share * seconds_left(q)));
}

bool quiet_can_afford(const quiet_watch *q, double seconds) { return seconds < seconds_left(q); }

/* A run may begin on a busy core, so its floor can fall. But a spell of stalls in the chain shows
 * one that is too low, by which nothing is quiet. So it holds only while enough samples agree. */
static void revise_floor(quiet_watch *q, double seen) {
    count_load(&q->floors, seen);
    double agreed = lowest_peak(
        &q->floors, fmax(FEWEST_FOR_A_FLOOR, LEAST_SHARE_FOR_A_FLOOR * q->floors.count));
    q->scale.floor =
        agreed > 0 && agreed < NOTABLY_LOWER * q->first_floor ? agreed : q->first_floor;
}

void quiet_learn(quiet_watch *q, const reply *answer) {
    if (answer->status != OK)
        return;
    q->core = answer->core;
    q->waited += answer->timed.waited / 1e9;
    if (answer->scale.floor > 0)
        revise_floor(q, answer->scale.floor);
}

static json_t *growth_since(double *told, double total) {
    double growth = total - *told;
    *told = total;
    return json_figure(to_five_digits(growth));
}

json_t *quiet_conditions(quiet_watch *q) {
    char today[sizeof "YYYY-MM-DD"] = "";
    (void)strftime(today, sizeof today, "%Y-%m-%d", gmtime(&(time_t){time(NULL)}));
    return json_pack("{ss so so so so ss*}", "date", today, "seconds",
                     growth_since(&q->seconds_told, seconds_since(q->start)), "waited",
                     growth_since(&q->waited_told, q->waited), "steal",
                     growth_since(&q->stolen_told, stolen_seconds()), "floor",
                     json_figure(to_five_digits(q->scale.floor)), "no_probes",
                     *q->no_probes ? q->no_probes : NULL);
}
