/* The bitmaps that one query of the Star Schema Benchmark reads, with the dimensions joined onto
 * the fact rows. They follow that benchmark's distributions, and not its bytes. */
#include "generators/workload.h"

#include <math.h>
#include <stdlib.h>

#define ORDERS_AT_SCALE_1 1500000
#define MOST_ROWS_OF_ORDER 7
#define FIRST_YEAR 1992
#define DAYS 2406
#define CITIES 250  /* 5 regions of 5 nations of 10 */
#define BRANDS 1000 /* 5 manufacturers of 5 categories of 40 */
#define QUANTITIES 50
#define DISCOUNTS 11
#define MOST_TERMS 4

/* What is drawn, and the calendar's columns, which follow from the day. */
typedef enum {
    YEAR,
    MONTH,
    WEEK,
    CUSTOMER,
    SUPPLIER,
    PART,
    QUANTITY,
    DISCOUNT,
    COLUMN_COUNT
} column;

/* The column's values from `first` to `last`, where `grain` of the drawn ones make one. */
typedef struct {
    column of;
    uint32_t grain, first, last;
} condition;

#define IN_YEARS(first, last) \
    { YEAR, 1, first, last }
#define IN_MONTH(year, month) \
    { MONTH, 1, 12 * (year) + (month), 12 * (year) + (month) }
#define BETWEEN(column, first, last) \
    { column, 1, first, last }
#define IN_REGION(column) \
    { column, 50, 1, 1 }
#define IN_NATION(column) \
    { column, 10, 7, 7 }
#define IN_TWO_CITIES(column) \
    { column, 1, 70, 71 }
#define IN_CATEGORY \
    { PART, 40, 1, 1 }
#define OF_TWO_MAKERS \
    { PART, 200, 0, 1 }

static const struct {
    int number; /* 21 for 2.1 */
    condition terms[MOST_TERMS];
} queries[] = {
    {11, {IN_YEARS(1993, 1993), BETWEEN(DISCOUNT, 1, 3), BETWEEN(QUANTITY, 1, 24)}},
    {12, {IN_MONTH(1994, 1), BETWEEN(DISCOUNT, 4, 6), BETWEEN(QUANTITY, 26, 35)}},
    {13,
     {IN_YEARS(1994, 1994), BETWEEN(WEEK, 6, 6), BETWEEN(DISCOUNT, 5, 7),
      BETWEEN(QUANTITY, 36, 40)}},
    {21, {IN_CATEGORY, IN_REGION(SUPPLIER)}},
    {22, {BETWEEN(PART, 260, 267), IN_REGION(SUPPLIER)}},
    {23, {BETWEEN(PART, 260, 260), IN_REGION(SUPPLIER)}},
    {31, {IN_REGION(CUSTOMER), IN_REGION(SUPPLIER), IN_YEARS(1992, 1997)}},
    {32, {IN_NATION(CUSTOMER), IN_NATION(SUPPLIER), IN_YEARS(1992, 1997)}},
    {33, {IN_TWO_CITIES(CUSTOMER), IN_TWO_CITIES(SUPPLIER), IN_YEARS(1992, 1997)}},
    {34, {IN_TWO_CITIES(CUSTOMER), IN_TWO_CITIES(SUPPLIER), IN_MONTH(1997, 12)}},
    {41, {IN_REGION(CUSTOMER), IN_REGION(SUPPLIER), OF_TWO_MAKERS}},
    {42, {IN_REGION(CUSTOMER), IN_REGION(SUPPLIER), OF_TWO_MAKERS, IN_YEARS(1997, 1998)}},
    {43, {IN_REGION(CUSTOMER), IN_NATION(SUPPLIER), IN_YEARS(1997, 1998), IN_CATEGORY}}};

static const condition *terms_of(double query) {
    for (size_t i = 0; i < sizeof queries / sizeof *queries; i++)
        if (query == queries[i].number / 10.0)
            return queries[i].terms;
    return NULL;
}

static size_t count_terms(const condition *terms) {
    size_t count = 0;
    while (count < MOST_TERMS && terms[count].grain)
        count++;
    return count;
}

typedef struct {
    uint32_t of[DAYS][WEEK + 1];
} calendar;

static void fill_calendar(calendar *c) {
    static const uint32_t lengths[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    size_t day = 0;
    for (uint32_t year = FIRST_YEAR; day < DAYS; year++)
        for (uint32_t month = 1, of_year = 0; month <= 12; month++)
            for (uint32_t left = lengths[month - 1] + (month == 2 && year % 4 == 0);
                 left > 0 && day < DAYS; left--, day++) {
                c->of[day][YEAR] = year;
                c->of[day][MONTH] = 12 * year + month;
                c->of[day][WEEK] = of_year++ / 7 + 1;
            }
}

/* The share of the rows that meet it. */
static double share_of(condition term, const calendar *c) {
    static const double choices[COLUMN_COUNT] = {[CUSTOMER] = CITIES,
                                                 [SUPPLIER] = CITIES,
                                                 [PART] = BRANDS,
                                                 [QUANTITY] = QUANTITIES,
                                                 [DISCOUNT] = DISCOUNTS};
    if (term.of > WEEK)
        return (term.last - term.first + 1) * term.grain / choices[term.of];
    double days = 0;
    for (size_t day = 0; day < DAYS; day++)
        days += c->of[day][term.of] >= term.first && c->of[day][term.of] <= term.last;
    return days / DAYS;
}

bool check_star_schema(workload_spec *spec, const double *values, const char *text, failure *why) {
    const condition *terms = terms_of(spec->query = values[QUERY]);
    if (!terms)
        return FAIL(why, "%s: the queries are 1.1 to 1.3, 2.1 to 2.3, 3.1 to 3.4, and 4.1 to 4.3",
                    text);
    calendar c;
    fill_calendar(&c);
    double orders = round(values[SCALE] * ORDERS_AT_SCALE_1), share = 0;
    for (size_t i = 0; i < count_terms(terms); i++)
        share += share_of(terms[i], &c);
    double rows = ORDERS_AT_SCALE_1 * (1 + MOST_ROWS_OF_ORDER) / 2.0;
    double most = floor(0.999 * fmin((double)WORKLOAD_MAX_VALUES / share, UINT32_MAX) / rows);
    if (orders < 1 || values[SCALE] > most)
        return FAIL(why,
                    "%s: this query's scale must give an order, and be at most %.0f, for the "
                    "limits of 2^27 values and 2^32 rows",
                    text, most);
    spec->n = (uint32_t)orders;
    return true;
}

/* Its bias is below one part in 10,000 for the bounds here. */
static uint32_t draw_below(twister *t, uint32_t bound) {
    return (uint32_t)((uint64_t)twister_next(t) * bound >> 32);
}

static bool append_row(sorted_set *set, uint32_t row) {
    if ((set->count & (set->count - 1)) == 0) {
        uint32_t *grown = reallocarray(set->values, 2 * set->count + 1, sizeof row);
        if (!grown)
            return false;
        set->values = grown;
    }
    set->values[set->count++] = row;
    return true;
}

static bool index_row(workload *w, const condition *terms, size_t count, const uint32_t *values,
                      uint32_t row) {
    sorted_set *sets = w->sets;
    for (const condition *term = terms; term < terms + count;
         sets += term->last - term->first + 1, term++) {
        uint32_t above = values[term->of] - term->first * term->grain;
        if (above >= (term->last - term->first + 1) * term->grain)
            continue;
        if (!append_row(&sets[above / term->grain], row))
            return false;
        w->values++;
        w->highest = row;
    }
    return true;
}

/* Every query of one seed and scale sees the same rows. */
static bool draw_rows(workload *w, const workload_spec *spec, const condition *terms,
                      uint64_t seed) {
    calendar c;
    fill_calendar(&c);
    twister t;
    twister_seed_with_key(
        &t, (uint32_t[]){(uint32_t)seed, (uint32_t)(seed >> 32), spec->form->number}, 3);
    uint32_t values[COLUMN_COUNT], row = 0;
    size_t count = count_terms(terms);
    for (uint32_t order = 0; order < spec->n; order++) {
        memcpy(values, c.of[draw_below(&t, DAYS)], sizeof *c.of);
        report_progress(w->job.shown, "orders drawn", order, spec->n);
        values[CUSTOMER] = draw_below(&t, CITIES);
        for (uint32_t left = 1 + draw_below(&t, MOST_ROWS_OF_ORDER); left > 0; left--) {
            uint32_t supply = draw_below(&t, CITIES * BRANDS),
                     sale = draw_below(&t, QUANTITIES * DISCOUNTS);
            values[SUPPLIER] = supply / BRANDS;
            values[PART] = supply % BRANDS;
            values[QUANTITY] = 1 + sale / DISCOUNTS;
            values[DISCOUNT] = sale % DISCOUNTS;
            if (!index_row(w, terms, count, values, row++))
                return false;
        }
    }
    return true;
}

bool load_star_schema(workload *w, const workload_spec *spec, const workload_options *options,
                      failure *why) {
    const condition *terms = terms_of(spec->query);
    query_list query = {0};
    uint32_t count = 0;
    bool ok = true;
    for (const condition *term = terms; term < terms + count_terms(terms); term++) {
        ok = ok && queries_add_term(&query, 1, false);
        for (uint32_t value = term->first; value <= term->last; value++)
            ok = ok && queries_add_set(&query, count++);
    }
    ok = ok && (w->sets = calloc(count + 1, sizeof *w->sets));
    for (; ok && w->count < count; w->count++)
        ok = (w->sets[w->count].values = malloc(sizeof(uint32_t)));
    ok = (ok && draw_rows(w, spec, terms, options->seed)) || FAIL(why, "ssb: out of memory");
    ok = ok &&
         (w->values > 0 ||
          FAIL(why, "ssb:%s: no row meets any of its terms; raise the scale", spec->path)) &&
         add_query_job(w, &query, why);
    queries_free(&query);
    return ok;
}
