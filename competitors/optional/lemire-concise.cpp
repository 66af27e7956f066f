/* lemire/Concise, the C++ port of the authors' code, built as its own Makefile builds it.
 * Name its folder in CPATH, and give this file as --adapter.
 *
 * competitor-headers: include/conciseutil.h
 * competitor-cflags: -march=native -DNDEBUG -w
 */
#include "competitor.h"

#if __has_include(<include/conciseutil.h>)

/* It uses assert(), and does not include it. */
#include <cassert>

/* Without its folder, the name would be that of our own header. */
#include <include/concise.h>

namespace {

using concise = ConciseSet<false>;

const concise &of(const void *set) { return *static_cast<const concise *>(set); }

/* It has no move constructor, so the result is made in its place. */
template <void (concise::*operation)(const concise &, concise &) const>
void *combine(const void *left, const void *right) {
    auto *result = new concise;
    (of(left).*operation)(of(right), *result);
    return result;
}

void *build(const uint32_t *ascending, size_t count) {
    auto *set = new concise;
    for (size_t i = 0; i < count; i++)
        set->add(ascending[i]);
    set->compact();
    return set;
}

void iterate(const void *set, value_visitor *visit, void *context) {
    value_batch batch;
    batch_begin(&batch, visit, context);
    for (auto at = of(set).begin(); at.has_value; ++at)
        batch_add(&batch, *at);
    batch_flush(&batch);
}

} // namespace

COMPETITOR(lemire_concise) {
    c->name = COMPETITOR_FILE_NAME;
    c->label = "lemire/Concise";
    c->description = "CONCISE in C++, by Daniel Lemire";
    c->version = "unnumbered";
    c->choices = "built with -march=native and without assertions; results are made in place";
    c->citation = "colantonio2010";
    c->max_value = MAX_ALLOWED_INTEGER;
    c->is_sorted = true;
    c->build = build;
    c->destroy = [](void *set) { delete static_cast<concise *>(set); };
    c->iterate = iterate;
    c->set_and = combine<&concise::logicalandToContainer>;
    c->set_or = combine<&concise::logicalorToContainer>;
    c->set_xor = combine<&concise::logicalxorToContainer>;
    c->set_andnot = combine<&concise::logicalandnotToContainer>;
    c->cardinality = [](const void *set) -> uint64_t { return of(set).size(); };
    c->contains = [](const void *set, uint32_t value) { return of(set).contains(value); };
    c->payload_bytes = [](const void *set) {
        return sizeof(uint32_t) * static_cast<size_t>(of(set).lastWordIndex + 1);
    };
}

#endif
