/* BitMagic's bvector. Its vector code is chosen as it is compiled.
 *
 * competitor-cpu: any
 * competitor-headers: bm.h|bm/bm.h
 * competitor-cpu-features: avx2 bmi bmi2 popcnt lzcnt
 * competitor-package: bmagic
 * competitor-variants: plain fast-store unindexed
 */
#include "competitor.h"

#if defined(__AVX2__) && defined(__BMI2__)
#define BMAVX2OPT
#endif

/* Its own releases have the first layout, and Debian's the second. */
#if __has_include(<bm.h>)
#include <bm.h>
#include <bmaggregator.h>
#include <bmalgo.h>
#include <bmserial.h>
#else
#include <bm/bm.h>
#include <bm/bmaggregator.h>
#include <bm/bmalgo.h>
#include <bm/bmserial.h>
#endif

#include <algorithm>
#include <cstring>
#include <memory>
#include <new>
#include <string>

namespace {

using bvector = bm::bvector<>;

constexpr unsigned current_major_version = 8;

bool is_old_version() { return bm::_copyright<true>::_v[0] < current_major_version; }

/* The index for rank and select is made when it is first needed, as CONCISE's counts are. */
class indexed : public bvector {
    mutable std::unique_ptr<rs_index_type> made;

  public:
    indexed() : bvector(bm::BM_GAP) {}

    const rs_index_type &index() const {
        if (!made) {
            made = std::make_unique<rs_index_type>();
            build_rs_index(made.get());
        }
        return *made;
    }

    bvector &to_change() {
        made.reset();
        return *this;
    }
};

const indexed &bits(const void *set) { return *static_cast<const indexed *>(set); }
bvector &bits_to_change(void *set) { return static_cast<indexed *>(set)->to_change(); }

template <class Change> bool attempt(Change change) {
    try {
        change();
        return true;
    } catch (const std::bad_alloc &) {
        return false;
    }
}

template <class Fill> void *make(Fill fill) {
    std::unique_ptr<indexed> set;
    bool made = attempt([&] {
        set = std::make_unique<indexed>();
        fill(*set);
    });
    return made ? set.release() : nullptr;
}

/* The bulk call fills a plain block. With fewer values, turning that into a GAP block can cost
 * more than the call saves. */
constexpr ptrdiff_t values_worth_a_block = bm::gap_max_buff_len / 2;

void *build(const uint32_t *values, size_t count) {
    return make([&](bvector &set) {
        BM_DECLARE_TEMP_BLOCK(scratch)
        for (const uint32_t *next = values, *end = values + count; next < end;) {
            const uint32_t *block_end = std::upper_bound(next, end, *next | bm::set_block_mask);
            if (block_end - next >= values_worth_a_block)
                set.set(next, static_cast<bm::id_t>(block_end - next), bm::BM_SORTED);
            else
                std::for_each(next, block_end, [&](uint32_t value) { set.set(value); });
            next = block_end;
        }
        set.optimize(scratch);
    });
}

/* The library's default: a block that has any member is 8 KB of bits, unless it is full. */
void *build_plain(const uint32_t *values, size_t count) {
    return make([&](bvector &set) {
        BM_DECLARE_TEMP_BLOCK(scratch)
        set.set_new_blocks_strat(bm::BM_BIT);
        set.set(values, static_cast<bm::id_t>(count), bm::BM_SORTED);
        set.optimize(scratch, bvector::opt_free_01);
    });
}

void destroy(void *set) { delete static_cast<indexed *>(set); }

/* What bm::for_each_bit() calls. From version 7 on, a negative result would stop it. */
template <class Take> class member_visitor {
    Take take;

  public:
    explicit member_visitor(Take to) : take(to) {}

    int add_bits(bm::id_t offset, const unsigned char *positions, unsigned count) {
        for (unsigned i = 0; i < count; i++)
            take(offset + positions[i]);
        return 0;
    }

    int add_range(bm::id_t first, bm::id_t count) {
        for (bm::id_t i = 0; i < count; i++)
            take(first + i);
        return 0;
    }
};

template <class Take> void for_each_member(const void *set, Take take) {
    member_visitor<Take> visitor(take);
    bm::for_each_bit<bvector>(bits(set), visitor);
}

void iterate(const void *set, value_visitor *visit, void *context) {
    value_batch batch;
    batch_begin(&batch, visit, context);
    for_each_member(set, [&](uint32_t value) { batch_add(&batch, value); });
    batch_flush(&batch);
}

void decode(const void *set, uint32_t *values, size_t) {
    for_each_member(set, [values](uint32_t value) mutable { *values++ = value; });
}

uint32_t sum_one_by_one(const void *set) {
    uint32_t sum = 0;
    for (bvector::enumerator member = bits(set).first(); member.valid(); ++member)
        sum += *member;
    return sum;
}

#define OPERATION(name, method)                                                                    \
    void *name(const void *a, const void *b) {                                                     \
        return make([&](bvector &result) { result.method(bits(a), bits(b), bvector::opt_none); }); \
    }
OPERATION(set_and, bit_and)
OPERATION(set_or, bit_or)
OPERATION(set_xor, bit_xor)
OPERATION(set_andnot, bit_sub)

void *set_not(const void *set, uint64_t universe) {
    return make([&](bvector &result) {
        bvector all(bm::BM_GAP);
        all.set_range(0, static_cast<bm::id_t>(universe - 1));
        result.bit_sub(all, bits(set), bvector::opt_none);
    });
}

using aggregator = bm::aggregator<bvector>;

/* An old aggregator takes only so many sets at once. */
template <class Old> constexpr size_t most_at_once(int, decltype(Old::max_aggregator_cap) = {}) {
    return Old::max_aggregator_cap - 1;
}
template <class Current> constexpr size_t most_at_once(long) { return SIZE_MAX; }

/* An aggregator is costly to make. */
template <bool unites> void *aggregate(const void *const *sets, size_t count) {
    return make([&](bvector &result) {
        static aggregator joiner;
        auto operands = reinterpret_cast<const bvector *const *>(sets);
        for (size_t done = 0, part; done < count; done += part) {
            part = std::min<size_t>(count - done, most_at_once<aggregator>(0));
            bvector further, &target = done ? further : result;
            if (unites)
                joiner.combine_or(target, operands + done, static_cast<unsigned>(part));
            else
                joiner.combine_and(target, operands + done, static_cast<unsigned>(part));
            if (done)
                unites ? result.merge(further) : (void)result.bit_and(further);
        }
    });
}

/* An AND can leave an empty GAP block. In version 6.3, a further AND in place then fills that block
 * with the other operand's members. So an old version makes a new set at each step. */
void intersect_further(bvector &result, const bvector &other) {
    if (!is_old_version()) {
        result.bit_and(other);
        return;
    }
    bvector narrower(bm::BM_GAP);
    narrower.bit_and(result, other, bvector::opt_none);
    result.swap(narrower);
}

/* The aggregator turns every GAP block into 8 KB of bits, which going by pairs need not. */
void *intersect_by_pairs(const void *const *sets, size_t count) {
    return make([&](bvector &result) {
        result.bit_and(bits(sets[0]), bits(sets[count > 1]), bvector::opt_none);
        for (size_t i = 2; i < count && result.any(); i++)
            intersect_further(result, bits(sets[i]));
    });
}

bool add(void *set, uint32_t value) {
    return attempt([&] { bits_to_change(set).set(value); });
}
bool add_range(void *set, uint32_t first, uint32_t last) {
    return attempt([&] { bits_to_change(set).set_range(first, last); });
}
bool remove_value(void *set, uint32_t value) {
    return attempt([&] { bits_to_change(set).clear_bit(value); });
}
bool and_in_place(void *set, const void *other) {
    return attempt([&] { bits_to_change(set).bit_and(bits(other)); });
}
bool or_in_place(void *set, const void *other) {
    return attempt([&] { bits_to_change(set).bit_or(bits(other)); });
}
bool contains(const void *set, uint32_t value) { return bits(set).test(value); }
bool next_geq(const void *set, uint32_t value, uint32_t *member) {
    return bits(set).find(value, *member);
}
uint64_t cardinality(const void *set) { return bits(set).count(); }
uint64_t and_count(const void *a, const void *b) {
    return bm::count_and<bvector>(bits(a), bits(b));
}
uint64_t or_count(const void *a, const void *b) { return bm::count_or<bvector>(bits(a), bits(b)); }

uint64_t rank(const void *set, uint32_t value) {
    return bits(set).count_to(std::min(value, bm::id_max - 1), bits(set).index());
}
bool select_member(const void *set, uint32_t position, uint32_t *member) {
    return position < bm::id_max && bits(set).select(position + 1, *member, bits(set).index());
}

/* This level of the serialiser has no entropy coder, so it is faster and its bytes are more. */
constexpr unsigned fast_compression_level = 1;

/* A serialiser is costly to make, and so is its buffer. */
template <bool is_fast> size_t store(const void *set, void *bytes) {
    static bm::serializer<bvector> writer;
    static bm::serializer<bvector>::buffer written;
    writer.byte_order_serialization(false);
    writer.gap_length_serialization(false);
    if (is_fast)
        writer.set_compression_level(fast_compression_level);
    writer.serialize(bits(set), written);
    if (bytes)
        std::memcpy(bytes, written.buf(), written.size());
    return written.size();
}

void *load(const void *bytes, size_t) {
    return make([&](bvector &set) {
        BM_DECLARE_TEMP_BLOCK(scratch)
        bm::deserialize(set, static_cast<const unsigned char *>(bytes), scratch);
    });
}

size_t payload_bytes(const void *set) {
    bvector::statistics counted;
    bits(set).calc_stat(&counted);
    return counted.memory_used;
}

void describe_library(competitor *c) {
    const unsigned *parts = bm::_copyright<true>::_v;
    static const std::string version =
        std::to_string(parts[0]) + "." + std::to_string(parts[1]) + "." + std::to_string(parts[2]);
    c->version = version.c_str();
#ifdef BMAVX2OPT
    c->kernel = "avx2";
#else
    c->kernel = "scalar";
#endif
    c->is_outdated = is_old_version();
    if (c->is_outdated)
        c->warning = "This BitMagic is old. Build against a current one before you cite a "
                     "comparison with it.";
    c->citation = "kuznetsov";
    c->max_value = bm::id_max - 1;
    c->is_sorted = true;
    c->destroy = destroy;
    c->iterate = iterate;
    c->decode = decode;
    c->set_and = set_and;
    c->set_or = set_or;
    c->set_xor = set_xor;
    c->set_andnot = set_andnot;
    c->set_not = set_not;
    c->add_range = add_range;
    c->and_in_place = and_in_place;
    c->or_in_place = or_in_place;
    c->and_count = and_count;
    c->or_count = or_count;
    c->union_many = aggregate<true>;
    c->contains = contains;
    c->next_geq = next_geq;
    c->cardinality = cardinality;
    c->append = c->add = add;
    c->remove = remove_value;
    c->payload_bytes = payload_bytes;
    c->sum_one_by_one = sum_one_by_one;
    c->rank = rank;
    c->select = select_member;
}

} // namespace

COMPETITOR(bitmagic) {
    describe_library(c);
    c->name = COMPETITOR_FILE_NAME;
    c->label = "BitMagic";
    c->description = "BitMagic, compressed";
    c->choices = "GAP blocks, then optimize(); stored is the serialiser's default, which is "
                 "entropy-coded; payload is its memory, by calc_stat; results are not optimised; "
                 "intersect-many goes by pairs; "
                 "the index for rank and select is made on first use, and is in the heap";
    c->usage = "include BitMagic's headers, make each bm::bvector<> with bm::BM_GAP, and call "
               "optimize() once it is built";
    c->build = build;
    c->intersect_many = intersect_by_pairs;
    c->store = store<false>;
    c->load = load;
    c->load_trusts = true;
}

COMPETITOR(bitmagic_fast_store) {
    describe_bitmagic(c);
    c->name = COMPETITOR_FILE_NAME "-fast-store";
    c->label = "BitMagic fast store";
    c->description = "BitMagic, serialised for speed";
    c->choices = "as bitmagic, but stored at compression level 1";
    c->usage =
        "include BitMagic's headers, make each bm::bvector<> with bm::BM_GAP, call optimize() "
        "once it is built, and give the serialiser set_compression_level(1)";
    c->setup_of = COMPETITOR_FILE_NAME;
    c->store = store<true>;
}

/* The index can be several times as large as a small set, and many applications never need it. */
COMPETITOR(bitmagic_unindexed) {
    describe_bitmagic(c);
    c->name = COMPETITOR_FILE_NAME "-unindexed";
    c->label = "BitMagic unindexed";
    c->description = "BitMagic, without rank and select";
    c->choices = "as bitmagic, but without rank and select, and so without their index";
    c->setup_of = COMPETITOR_FILE_NAME;
    c->rank = nullptr;
    c->select = nullptr;
}

COMPETITOR(bitmagic_plain) {
    describe_library(c);
    c->name = COMPETITOR_FILE_NAME "-plain";
    c->label = "BitMagic plain";
    c->description = "BitMagic, without GAP blocks";
    c->choices =
        "no GAP blocks, which is the library's default; intersect-many is the aggregator's";
    c->setup_of = COMPETITOR_FILE_NAME;
    c->usage = "include BitMagic's headers, and keep the defaults of bm::bvector<>";
    c->build = build_plain;
    c->intersect_many = aggregate<false>;
}
