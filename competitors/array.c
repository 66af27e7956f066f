/* The paper's ArrayList: it assumes no order, so its binary operations are quadratic.
 *
 * competitor-cpu: any
 */
#include "instructions.h"
#include "value_array.h"

#define SCAN_STRIDE 128

typedef value_array collection;

static collection *create(void) { return create_with_room(0); }

/* Tests a stride at a time, which the compiler can vectorise. Gives `size` if absent. */
PER_INSTRUCTION_SET(size_t, scan_for, (const uint32_t *values, size_t size, uint32_t value),
                    (values, size, value)) {
    size_t at = 0;
    for (; at + SCAN_STRIDE <= size; at += SCAN_STRIDE) {
        uint32_t found = 0;
        for (size_t i = 0; i < SCAN_STRIDE; i++)
            found |= values[at + i] == value;
        if (found)
            break;
    }
    while (at < size && values[at] != value)
        at++;
    return at;
}

static bool contains(const void *set, uint32_t value) {
    const collection *array = set;
    return scan_for(array->values, array->size, value) < array->size;
}

static bool remove_value(void *set, uint32_t value) {
    collection *array = set;
    size_t at = scan_for(array->values, array->size, value);
    if (at < array->size)
        array->values[at] = array->values[--array->size];
    return true;
}

static bool retain(void *set, const void *other) {
    collection *array = set;
    size_t kept = 0;
    for (size_t i = 0; i < array->size; i++)
        if (contains(other, array->values[i]))
            array->values[kept++] = array->values[i];
    array->size = kept;
    return true;
}

#include "by_lookup.h"

COMPETITOR(array) {
    describe_by_lookup(c);
    c->name = "array";
    c->label = "Unsorted array";
    c->description = "unsorted array";
    c->is_ours = true;
    c->kernel = instruction_set_name(competitor_instructions);
    c->build = copy_of;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
}
