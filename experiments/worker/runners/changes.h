/* The runners that change a set. Each use gets sets that are built for it, untimed. */
#ifndef WORKER_CHANGES_H
#define WORKER_CHANGES_H

#include "rotation.h"

typedef bool set_changer(void *set, const void *other);
typedef bool value_changer(void *set, uint32_t value);
typedef bool range_changer(void *set, uint32_t first, uint32_t last);

measurement change_by_set(rotation *r, size_t count, set_changer *apply);
measurement change_by_ranges(rotation *r, size_t count, range_changer *apply);

/* The first times all of an input's values, and the second all but the first few. */
measurement fill_by_values(rotation *r, size_t count, value_changer *apply);
measurement change_by_values(rotation *r, size_t count, value_changer *apply);

#endif
