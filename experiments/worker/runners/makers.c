#include "runners.h"

#include <string.h>

typedef union {
    set_operation *of_pair;
    many_operation *of_many;
    set_builder *of_values;
    set_loader *of_stored;
    set_decoder *to_array;
    set_complementer *of_one;
    set_storer *to_bytes;
} maker;

typedef void *maker_call(maker make, const rotation *r, const task *input);

typedef enum { COMBINED_SET, COMPLEMENT, COPIED_SET, VIEWED_SET, ARRAY, BYTES } product;

/* They are read back by the competitor itself, and then wiped so that they cannot pass again. */
static bool expect_bytes(rotation *r, const task *input, void *bytes) {
    const competitor *c = r->b->c;
    size_t length = c->store(r->b->sets[input->set], NULL);
    void *set = (c->load ? c->load : c->view)(bytes, length);
    if (!set)
        return record_fault(r, input, "its bytes cannot be read back");
    bool is_right = expect_members(r, input, set);
    c->destroy(set);
    memset(bytes, 0, length);
    return is_right;
}

static size_t small_slot_of(const rotation *r, const task *input) {
    return (size_t)(input - r->tasks) % GROUP_SETS;
}

static double heap_of_operands(const rotation *r, const task *input) {
    const float *bytes = r->b->set_bytes;
    if (operations[r->op].input == PAIRS)
        return bytes[input->set] + bytes[input->other];
    if (operations[r->op].input == SMALL_SETS)
        return bytes[input->set] + r->small_set_bytes[small_slot_of(r, input)];
    double sum = 0;
    for (size_t i = 0; i < operands_of_many(input); i++)
        sum += bytes[operand_of(r->b->key, input, i)];
    return sum;
}

/* The clock stops for a check of each input that lacks one, and of a batch's last if asked. */
SPECIALISED measurement make_and_free(rotation *r, size_t count, maker_call *call, maker make,
                                      product made) {
    bench *b = r->b;
    bool is_combined = made == COMBINED_SET || made == COMPLEMENT;
    bool counts = is_combined && counts_results(b, r->op);
    bool defers = r->reads.kinds.until_iteration || r->reads.kinds.until_lookup;
    measurement m = {0};
    uint64_t units = 0;
    start_clock();
    for (size_t left = count; left > 0; left--) {
        const task *input = take_task(r);
        void *result = call(make, r, input);
        if (!result) {
            (void)expect_allocated(b, false);
            break;
        }
        units += is_combined || made == VIEWED_SET ? 1 : input->expected.count;
        if (counts && !expect_count(r, input, result))
            break;
        if (defers && is_combined)
            charge_for_result(b, &r->reads, result);
        else if (defers && made != ARRAY && made != BYTES)
            charge_for_set(b, &r->reads, result, input->set);
        if ((left == 1 && r->checks_last) || owes_check(r)) {
            stop_clock(&m);
            r->checked += owes_check(r);
            if (!(made == ARRAY   ? expect_values(r, input, result)
                  : made == BYTES ? expect_bytes(r, input, result)
                                  : expect_members(r, input, result)))
                return m;
            double operand_bytes = made == COMBINED_SET ? heap_of_operands(r, input) : 0;
            start_clock();
            if (made == COMBINED_SET) {
                destroy_and_weigh(b, result, operand_bytes);
                continue;
            }
        }
        if (made != ARRAY && made != BYTES)
            b->c->destroy(result);
    }
    stop_clock(&m);
    m.units = (double)units;
    return m;
}

static void *call_on_pair(maker make, const rotation *r, const task *input) {
    return make.of_pair(r->b->sets[input->set], r->b->sets[input->other]);
}

measurement make_from_pair(rotation *r, size_t count, set_operation *make) {
    return make_and_free(r, count, call_on_pair, (maker){.of_pair = make}, COMBINED_SET);
}

static void *call_on_small_set(maker make, const rotation *r, const task *input) {
    return make.of_pair(r->small_sets[small_slot_of(r, input)], r->b->sets[input->set]);
}

/* Builds the small sets of the next inputs, and returns how many. It stops at the last input. */
static size_t build_small_sets(rotation *r, size_t most) {
    size_t size = 0;
    for (float bytes = 0;
         size < most && size < GROUP_SETS && r->next + size < r->count && bytes < GROUP_BYTES;) {
        const task *input = &r->tasks[r->next + size];
        size_t slot = small_slot_of(r, input);
        r->small_sets[slot] = build_from(r->b, input->arguments, &r->small_set_bytes[slot]);
        if (!r->small_sets[slot])
            break;
        finish_building(r->b, &r->reads, r->small_sets[slot], input->set);
        bytes += r->small_set_bytes[slot];
        size++;
    }
    return size;
}

/* An application makes such a set just before it is used. Holding them all would also push a
 * bitset's out of the cache. */
measurement make_with_small_set(rotation *r, size_t count, set_operation *make) {
    measurement m = {0};
    while (count > 0 && r->b->outcome.status == OK) {
        size_t first = r->next, size = build_small_sets(r, count);
        add_scaled(
            &m, make_and_free(r, size, call_on_small_set, (maker){.of_pair = make}, COMBINED_SET),
            1);
        for (size_t i = first; i < first + size; i++)
            r->b->c->destroy(r->small_sets[i % GROUP_SETS]);
        count -= size;
    }
    return m;
}

static void *call_on_many(maker make, const rotation *r, const task *input) {
    const void *listed[MOST_LISTED_SETS];
    for (size_t i = 0; i < input->arguments.count; i++)
        listed[i] = r->b->sets[operand_of(r->b->key, input, i)];
    return make.of_many(input->arguments.count ? listed
                                               : (const void *const *)r->b->sets + input->set,
                        operands_of_many(input));
}

measurement make_from_many(rotation *r, size_t count, many_operation *make) {
    return make_and_free(r, count, call_on_many, (maker){.of_many = make}, COMBINED_SET);
}

static void *call_in_universe(maker make, const rotation *r, const task *input) {
    return make.of_one(r->b->sets[input->set], r->b->held.universe);
}

measurement make_complement(rotation *r, size_t count, set_complementer *make) {
    return make_and_free(r, count, call_in_universe, (maker){.of_one = make}, COMPLEMENT);
}

static void *call_on_values(maker make, const rotation *r, const task *input) {
    return make.of_values(items_of(r->b->key, input->start), input->start.count);
}

measurement make_from_values(rotation *r, size_t count, set_builder *make) {
    return make_and_free(r, count, call_on_values, (maker){.of_values = make}, COPIED_SET);
}

static void *call_on_stored(maker make, const rotation *r, const task *input) {
    return make.of_stored(r->b->stored[input->set].bytes, r->b->stored[input->set].length);
}

/* A reader that trusts its bytes does far less work, so the row says which kind it is. */
static measurement with_note_on_trust(bench *b, measurement m, bool validates) {
    if (b->outcome.status != OK)
        return m;
    b->outcome.remarked = validates ? VALIDATES : TRUSTS;
    (void)snprintf(b->outcome.reason, sizeof b->outcome.reason, "%s",
                   validates ? "validates" : "does not validate");
    return m;
}

measurement make_from_stored(rotation *r, size_t count, set_loader *make) {
    if (!bench_store_sets(r->b, r->b->c->store))
        return (measurement){0};
    measurement m = make_and_free(r, count, call_on_stored, (maker){.of_stored = make}, COPIED_SET);
    return with_note_on_trust(r->b, m, !r->b->c->load_trusts);
}

measurement make_view(rotation *r, size_t count, set_loader *make) {
    const competitor *c = r->b->c;
    if (!bench_store_sets(r->b, c->store_for_view ? c->store_for_view : c->store))
        return (measurement){0};
    measurement m = make_and_free(r, count, call_on_stored, (maker){.of_stored = make}, VIEWED_SET);
    return with_note_on_trust(r->b, m, c->view_validates);
}

/* The room is for the stored form if there is a `store`, and otherwise for the decoded values. */
static bool make_room_for_largest(rotation *r, set_storer *store) {
    bench *b = r->b;
    size_t most = 0;
    for (size_t i = 0; !r->has_room && i < b->held.count; i++) {
        size_t bytes = store ? store(b->sets[i], NULL)
                             : (set_at(b->key, i)->values.count + DECODE_SLACK) * sizeof(uint32_t);
        most = bytes > most ? bytes : most;
    }
    r->has_room = bench_scratch(b, most);
    return r->has_room;
}

static void *call_for_array(maker make, const rotation *r, const task *input) {
    make.to_array(r->b->sets[input->set], r->b->scratch, input->expected.count);
    return r->b->scratch;
}

measurement make_array(rotation *r, size_t count, set_decoder *make) {
    if (!make_room_for_largest(r, NULL))
        return (measurement){0};
    return make_and_free(r, count, call_for_array, (maker){.to_array = make}, ARRAY);
}

static void *call_for_bytes(maker make, const rotation *r, const task *input) {
    make.to_bytes(r->b->sets[input->set], r->b->scratch);
    return r->b->scratch;
}

measurement make_bytes(rotation *r, size_t count, set_storer *make) {
    if (!make_room_for_largest(r, make))
        return (measurement){0};
    return make_and_free(r, count, call_for_bytes, (maker){.to_bytes = make}, BYTES);
}
