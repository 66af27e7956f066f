#include "shapes.h"

#include "experiments/protocol/answer_key.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum { LENGTH, SHARE, CHOICE } scale;

typedef struct {
    const char *name;
    scale kind;
    double lowest, highest;
} trait;

#define OF_A_SIDE(side)                                                      \
    {"cluster" side, LENGTH, 1, 1 << 16}, {"gap" side, LENGTH, 1, 1 << 19},  \
        {"run" side, LENGTH, 1, 1 << 12}, {"hole" side, LENGTH, 1, 1 << 12}, \
        {"jitter" side, SHARE, 0, 1}, {"inner-jitter" side, SHARE, 0, 1}, {  \
        "inverted" side, CHOICE, 0, 1                                        \
    }

static const trait traits[TRAITS] = {OF_A_SIDE(""),
                                     OF_A_SIDE("2"),
                                     {"words", LENGTH, 2, 1 << 15},
                                     {"alike", CHOICE, 0, 1},
                                     {"sharing", CHOICE, 0, MEMBERS},
                                     {"strays", SHARE, 0, 1},
                                     {"shift", LENGTH, 0, 1 << 16},
                                     {"aligned", CHOICE, 0, 1},
                                     {"wah", CHOICE, 0, 1},
                                     {"view", CHOICE, 0, 1}};

double random_share(uint64_t *state) { return (double)(scatter(++*state) >> 11) * 0x1p-53; }

static double clamped(double gene) { return fmin(1, fmax(0, gene)); }

static size_t any_trait(uint64_t *state) { return (size_t)(random_share(state) * TRAITS); }

/* Cliffs lie at the ends of a range as often as inside it. */
static double any_gene(uint64_t *state) { return clamped(1.3 * random_share(state) - 0.2); }

shape any_shape(uint64_t *state) {
    shape s;
    for (size_t i = 0; i < TRAITS; i++)
        s.genes[i] = any_gene(state);
    return s;
}

shape shape_near(const shape *s, uint64_t *state) {
    shape near = *s;
    do {
        size_t i = any_trait(state);
        double step = (random_share(state) - 0.5) * random_share(state) / 2;
        bool jumps = traits[i].kind == CHOICE || random_share(state) < 0.2;
        near.genes[i] = jumps ? any_gene(state) : clamped(near.genes[i] + step);
    } while (random_share(state) < 0.7);
    return near;
}

static double value_of(const shape *s, size_t which) {
    const trait *t = &traits[which];
    double gene = s->genes[which];
    return t->kind == LENGTH  ? round(t->lowest - 1 + pow(t->highest - t->lowest + 1, gene))
           : t->kind == SHARE ? round(100 * gene * gene) / 100
                              : fmin(t->highest, floor(gene * (t->highest + 1)));
}

static double gene_for(const trait *t, double value) {
    return t->kind == LENGTH  ? log(value - t->lowest + 1) / log(t->highest - t->lowest + 1)
           : t->kind == SHARE ? sqrt(value)
                              : (value + 0.5) / (t->highest + 1);
}

double trait_of_pair(const shape *s, pair_trait which) { return value_of(s, which); }

double trait_of_side(const shape *s, int side, side_trait which) {
    return value_of(s, side && value_of(s, ALIKE) == 0 ? SIDE_TRAITS + which : which);
}

void shape_print(const shape *s, FILE *to) {
    (void)fprintf(to, "words=%g", value_of(s, WORDS));
    for (size_t i = 0; i < TRAITS; i++) {
        bool is_unused = i / SIDE_TRAITS == 1 && value_of(s, ALIKE) != 0;
        if (i != WORDS && !is_unused && value_of(s, i) > traits[i].lowest)
            (void)fprintf(to, ",%s=%g", traits[i].name, value_of(s, i));
    }
}

bool shape_read(shape *s, const char *text) {
    *s = (shape){{0}};
    for (char *end;; text = end + 1) {
        size_t i = 0, length = strcspn(text, "=");
        while (i < TRAITS &&
               (strlen(traits[i].name) != length || strncmp(traits[i].name, text, length) != 0))
            i++;
        if (i == TRAITS || !text[length])
            return false;
        double value = strtod(text + length + 1, &end);
        if (end == text + length + 1 || !(value >= traits[i].lowest && value <= traits[i].highest))
            return false;
        s->genes[i] = gene_for(&traits[i], value);
        if (*end != ',')
            return *end == '\0';
    }
}
