/* Words to ascending values. */
#ifndef CONCISE_EXPORT_H
#define CONCISE_EXPORT_H

#include "build.h"

/* Takes the lowest bit out of each lane and gives its value, or a negative number for none. */
LANE_STEP lanes take_lowest(lanes *bits, lanes before_firsts) {
    lanes lowest = v_and(*bits, v_sub(v_splat(0), *bits));
    *bits = v_xor(*bits, lowest);
    return v_select(v_differ(lowest, v_splat(0)), v_add(before_firsts, v_bit_length(lowest)),
                    v_splat(UINT32_MAX));
}

LANE_STEP uint32_t *store_present(uint32_t *out, lanes values) {
    lane_mask present = v_less(v_splat(UINT32_MAX), values);
    v_store_chosen(out, m_bits(present), values);
    return out + m_count(present);
}

LANE_STEP uint32_t *store_zipped(uint32_t *out, lanes a, lanes b) {
    return store_present(store_present(out, v_zip_low(a, b)), v_zip_high(a, b));
}

LANE_STEP bool all_zero(lanes v) { return m_bits(v_differ(v, v_splat(0))) == 0; }

/* Writes up to 32 values, of which the block's members count. */
LANE_STEP uint32_t *store_block(uint32_t *out, uint32_t bits, uint32_t first) {
    if (!CAN_PERMUTE) {
        for (; bits; bits &= bits - 1)
            *out++ = first + lowest_bit(bits);
        return out;
    }
    lanes values = v_add(v_splat(first), v_iota());
    for (uint32_t shift = 0; shift < 32; shift += LANES) {
        uint32_t part = bits >> shift & ALL_LANES;
        v_store_chosen(out, part, values);
        out += bit_count(part);
        values = v_add(values, v_splat(LANES));
    }
    return out;
}

/* Blocks of up to four members go a lane each; fuller ones take the lanes one block at a time. */
STAGE size_t export_words(const concise_set *set, word_place *place, uint32_t *values,
                          size_t room) {
    word_source source = source_of(set);
    uint32_t *out = values, word = place->word;
    lanes next = v_splat(place->start);
    for (; word < source.size && room - (size_t)(out - values) >= (size_t)4 * LANES;
         word += LANES) {
        lanes words = load_words(source, word), firsts = times_31(word_starts(words, &next));
        lanes all_bits = v_and(word_heads(words), v_splat(PAYLOAD_MASK)), bits = all_bits;
        lanes before_firsts = v_sub(firsts, v_splat(1));
        lanes a = take_lowest(&bits, before_firsts), b = take_lowest(&bits, before_firsts);
        if (all_zero(bits)) {
            out = store_zipped(out, a, b);
            continue;
        }
        lanes c = take_lowest(&bits, before_firsts), d = take_lowest(&bits, before_firsts);
        if (all_zero(bits)) {
            out = store_zipped(out, v_zip_low(a, c), v_zip_low(b, d));
            out = store_zipped(out, v_zip_high(a, c), v_zip_high(b, d));
            continue;
        }
        uint32_t lane_bits[LANES], lane_firsts[LANES];
        uint32_t plain = lowest_bit(m_bits(ones_fills(words)) | 1u << LANES);
        v_store(lane_bits, all_bits);
        v_store(lane_firsts, firsts);
        for (uint32_t lane = 0; lane < LANES && word + lane < source.size; lane++) {
            if (lane == plain || room - (size_t)(out - values) < 32) {
                *place = (word_place){word + lane, lane_firsts[lane] / BLOCK_BITS};
                return (size_t)(out - values);
            }
            out = store_block(out, lane_bits[lane], lane_firsts[lane]);
        }
    }
    uint32_t padding = word - min_u32(word, source.size);
    *place = (word_place){word - padding, v_first(next) - padding};
    size_t count = (size_t)(out - values);
    return count + export_bit_by_bit(set, place, out, room - count);
}

#endif
