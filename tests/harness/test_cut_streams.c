/* Cuts and damages compressed files of several streams, at every byte. */
#include "../testing.h"

#include "generators/workload.h"

#include <bzlib.h>
#include <lz4frame.h>
#include <lzma.h>
#include <unistd.h>
#include <zlib.h>
#include <zstd.h>

#define ROOM 4096

typedef size_t packer(unsigned char *out, const char *text);

static size_t pack_gzip(unsigned char *out, const char *text) {
    z_stream z = {(Bytef *)text, (uInt)strlen(text), .next_out = out, .avail_out = ROOM};
    assert_int_equal(deflateInit2(&z, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY), Z_OK);
    assert_int_equal(deflate(&z, Z_FINISH), Z_STREAM_END);
    deflateEnd(&z);
    return z.total_out;
}

static size_t pack_bzip2(unsigned char *out, const char *text) {
    unsigned length = ROOM;
    assert_int_equal(BZ2_bzBuffToBuffCompress((char *)out, &length, (char *)text,
                                              (unsigned)strlen(text), 1, 0, 0),
                     BZ_OK);
    return length;
}

static size_t pack_xz(unsigned char *out, const char *text) {
    size_t length = 0;
    assert_int_equal(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC64, NULL, (const uint8_t *)text,
                                             strlen(text), out, &length, ROOM),
                     LZMA_OK);
    return length;
}

static size_t pack_zstd(unsigned char *out, const char *text) {
    ZSTD_CCtx *z = ZSTD_createCCtx();
    ZSTD_CCtx_setParameter(z, ZSTD_c_checksumFlag, 1);
    size_t length = ZSTD_compress2(z, out, ROOM, text, strlen(text));
    ZSTD_freeCCtx(z);
    return length;
}

static size_t pack_lz4(unsigned char *out, const char *text) {
    LZ4F_preferences_t wishes = {.frameInfo.contentChecksumFlag = LZ4F_contentChecksumEnabled};
    return LZ4F_compressFrame(out, ROOM, text, strlen(text), &wishes);
}

/* The number of values, or 0 if the file is refused. */
static uint64_t values_in(const unsigned char *bytes, size_t length) {
    char text[] = "lines:/tmp/streams-XXXXXX.gz", *path = strchr(text, '/');
    int file = mkstemps(path, 3);
    assert_true(file >= 0 && write(file, bytes, length) == (ssize_t)length && close(file) == 0);
    workload_spec spec;
    workload w = {0};
    failure why;
    if (workload_parse(&spec, text, &why) &&
        !workload_load(&w, &spec, &(workload_options){0}, &why))
        assert_non_null(strstr(why.message, path));
    unlink(path);
    uint64_t values = w.values;
    workload_free(&w);
    return values;
}

static void only_whole_streams_are_read(void **state) {
    (void)state;
    static packer *const packers[] = {pack_gzip, pack_bzip2, pack_xz, pack_zstd, pack_lz4};
    static const char *const parts[] = {"1 2 3\n4\n", "", "5 6\n5 6\n5 6\n5 6\n5 6\n5 6\n", "7\n"};
    static const uint64_t values_so_far[] = {4, 4, 16, 17};
    for (size_t kind = 0; kind < sizeof packers / sizeof *packers; kind++) {
        unsigned char bytes[5 * ROOM];
        size_t length = 0;
        for (size_t part = 0; part < sizeof parts / sizeof *parts; part++) {
            size_t end = length + packers[kind](bytes + length, parts[part]);
            while (++length < end)
                assert_int_equal(values_in(bytes, length), 0);
            assert_int_equal(values_in(bytes, length), values_so_far[part]);
        }
        /* Some bytes, such as a date, may change harmlessly. None may cost a value. */
        for (size_t at = 0; at < length; at++) {
            bytes[at] ^= 0x21;
            uint64_t values = values_in(bytes, length);
            assert_true(values == 0 || values == 17);
            bytes[at] ^= 0x21;
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(only_whole_streams_are_read)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
