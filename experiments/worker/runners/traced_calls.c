#include "runners.h"

#include <stdlib.h>
#include <string.h>

#define CALLS_FETCHED_AHEAD 32

/* Each function here returns NULL, or how the call went wrong. */
static const char wrong_answer[] = "a wrong answer", wrong_count[] = "the wrong number of members";
static const char already_recorded[] = "";

/* A call, with the hash of its set if that is to be checked. */
typedef struct {
    rotation *r;
    const traced_call *call;
    const uint64_t *hash;
} request_for_call;

static const char *out_of_memory(bench *b) {
    expect_allocated(b, false);
    return already_recorded;
}

static const uint32_t *list_of(request_for_call made) {
    const answer_key *key = made.r->b->key;
    return (const uint32_t *)items_of(key, key->trace.lists) + made.call->argument;
}

/* Reads a new set as an application would, by asking for its size, and destroys it. */
SPECIALISED const char *use_result(request_for_call made, void *result) {
    bench *b = made.r->b;
    if (!result)
        return out_of_memory(b);
    const char *fault = NULL;
    if (made.hash)
        fault = fault_in(b, result, (digest){made.call->answer, *made.hash});
    if (!fault && b->c->cardinality && b->c->cardinality(result) != made.call->answer)
        fault = wrong_count;
    if (made.r->reads.kinds.until_iteration)
        charge_for_result(b, &made.r->reads, result);
    b->c->destroy(result);
    return fault;
}

static const char *intersect_listed(request_for_call made) {
    const bench *b = made.r->b;
    const uint32_t *list = list_of(made);
    const void *sets[MOST_LISTED_SETS];
    for (size_t i = 0; i < list[0]; i++)
        sets[i] = b->sets[list[1 + i]];
    return use_result(made, b->c->intersect_many(sets, list[0]));
}

static const char *intersect_with_small_set(request_for_call made) {
    bench *b = made.r->b;
    const uint32_t *list = list_of(made);
    uint64_t start = now();
    void *small = b->c->build(list + 1, list[0]);
    if (!small)
        return out_of_memory(b);
    leave_out_of_clock(time_since(start));
    const char *fault = use_result(made, b->c->set_and(small, b->sets[made.call->set]));
    start = now();
    b->c->destroy(small);
    leave_out_of_clock(time_since(start));
    return fault;
}

/* The copy is timed only if building it is the call. Reading the values out for it never is. */
static void *copy_of(request_for_call made) {
    const bench *b = made.r->b;
    uint64_t start = now();
    value_list members = members_of(b->c, b->sets[made.call->set]);
    uint64_t read_out = now();
    void *copy = members.values ? b->c->build(members.values, members.count) : NULL;
    double building = time_since(read_out);
    free(members.values);
    leave_out_of_clock(time_since(start) - (made.call->op == BUILD ? building : 0));
    return copy;
}

/* A few such calls would empty or fill the collection, so each changes a copy of its set. */
static const char *change_copy(request_for_call made,
                               bool (*change)(void *set, const void *other)) {
    bench *b = made.r->b;
    void *copy = copy_of(made);
    if (copy && !change(copy, b->sets[made.call->argument])) {
        b->c->destroy(copy);
        copy = NULL;
    }
    return use_result(made, copy);
}

/* Returns room for the set's stored form, and its length. Finding those is not timed. */
static stored_form room_to_store(request_for_call made, set_storer *store) {
    bench *b = made.r->b;
    uint64_t start = now();
    size_t length = store(b->sets[made.call->set], NULL);
    stored_form room = {bench_scratch(b, length), length};
    leave_out_of_clock(time_since(start));
    return room;
}

static const char *store_set(request_for_call made) {
    const competitor *c = made.r->b->c;
    stored_form room = room_to_store(made, c->store);
    if (!room.bytes)
        return already_recorded;
    c->store(made.r->b->sets[made.call->set], room.bytes);
    return made.hash ? use_result(made, (c->load ? c->load : c->view)(room.bytes, room.length))
                     : NULL;
}

static const char *open_stored(request_for_call made, set_storer *store,
                               void *(*open)(const void *bytes, size_t length)) {
    stored_form room = room_to_store(made, store);
    if (!room.bytes)
        return already_recorded;
    uint64_t start = now();
    store(made.r->b->sets[made.call->set], room.bytes);
    leave_out_of_clock(time_since(start));
    return use_result(made, open(room.bytes, room.length));
}

static const char *decode_set(request_for_call made) {
    bench *b = made.r->b;
    size_t count = made.call->answer;
    uint32_t *values = bench_scratch(b, (count + DECODE_SLACK) * sizeof *values);
    if (!values)
        return already_recorded;
    b->c->decode(b->sets[made.call->set], values, count);
    return made.hash ? fault_in_array(values, (digest){count, *made.hash}) : NULL;
}

SPECIALISED const char *unless_right(uint64_t answer, const traced_call *call) {
    return answer == (call->finds_nothing ? NO_MEMBER : call->answer) ? NULL : wrong_answer;
}

SPECIALISED const char *unless_changed(bench *b, bool succeeded) {
    return succeeded ? NULL : out_of_memory(b);
}

SPECIALISED const char *make_call(request_for_call made) {
    bench *b = made.r->b;
    const competitor *c = b->c;
    const traced_call *call = made.call;
    uint32_t argument = call->argument;
    void *set = b->sets[call->op == JOB ? 0 : call->set];
    switch ((operation)call->op) {
    case CONTAINS:
        return unless_right(c->contains(set, argument), call);
    case NEXT_GEQ:
        return unless_right(member_found(c->next_geq, set, argument), call);
    case RANK:
        return unless_right(c->rank(set, argument), call);
    case SELECT:
        return unless_right(member_found(c->select, set, argument), call);
    case CARDINALITY:
        return unless_right(c->cardinality(set), call);
    case AND_COUNT:
        return unless_right(c->and_count(set, b->sets[argument]), call);
    case OR_COUNT:
        return unless_right(c->or_count(set, b->sets[argument]), call);
    case ITERATE:
        return unless_right(tally_of(c->iterate, set).sum, call);
    case NEXT:
        return unless_right(c->sum_one_by_one(set), call);
    case AND:
        return use_result(made, c->set_and(set, b->sets[argument]));
    case OR:
        return use_result(made, c->set_or(set, b->sets[argument]));
    case XOR:
        return use_result(made, c->set_xor(set, b->sets[argument]));
    case ANDNOT:
        return use_result(made, c->set_andnot(set, b->sets[argument]));
    case NOT:
        return use_result(made, c->set_not(set, b->held.universe));
    case UNION_MANY:
        return use_result(made, c->union_many((const void *const *)b->sets, b->held.count));
    case INTERSECT_MANY:
        return intersect_listed(made);
    case AND_SMALL:
        return intersect_with_small_set(made);
    case AND_IN_PLACE:
        return change_copy(made, c->and_in_place);
    case OR_IN_PLACE:
        return change_copy(made, c->or_in_place);
    case BUILD:
        return use_result(made, copy_of(made));
    case DECODE:
        return decode_set(made);
    case STORE:
        return store_set(made);
    case LOAD:
        return open_stored(made, c->store, c->load);
    case VIEW:
        return open_stored(made, c->store_for_view ? c->store_for_view : c->store, c->view);
    case APPEND:
    case EXTEND:
        return unless_changed(b, c->append(set, argument));
    case ADD:
        return unless_changed(b, c->add(set, argument));
    case REMOVE:
        return unless_changed(b, c->remove(set, argument));
    case ADD_RANGE:
        return unless_changed(b, c->add_range(set, list_of(made)[1], list_of(made)[2]));
    case JOB:
        return take_traced_steps(made.r, call->set, argument, made.hash) ? NULL : already_recorded;
    default:
        return "the trace cannot have this operation";
    }
}

SPECIALISED size_t make_each_call(rotation *r, size_t first, size_t end, const uint64_t *hashes) {
    bench *b = r->b;
    const traced_call *calls = items_of(b->key, b->key->trace.calls);
    size_t ended = 0;
    for (size_t i = first; i < end; i++) {
        __builtin_prefetch(calls + i + CALLS_FETCHED_AHEAD, 0, 0);
        const char *fault = make_call((request_for_call){r, &calls[i], hashes ? &hashes[i] : NULL});
        if (fault && fault != already_recorded)
            b->outcome = failure_reply(WRONG_RESULT, "%s on set %u, in call %zu of the trace: %s",
                                       operations[calls[i].op].name, calls[i].set, i + 1, fault);
        if (fault)
            break;
        ended += calls[i].ends_call;
    }
    return ended;
}

size_t make_calls(rotation *r, size_t first, size_t end, bool checks) {
    const answer_key *key = r->b->key;
    return checks ? make_each_call(r, first, end, items_of(key, key->trace.hashes))
                  : make_each_call(r, first, end, NULL);
}
