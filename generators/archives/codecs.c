#include "archives.h"

#include <bzlib.h>
#include <lz4frame.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#define LARGEST_ZSTD_WINDOW_LOG 31

const char codec_lacks_memory[] = "there is too little memory to unpack it";

static void advance(codec_buffers *b, size_t taken, size_t given, bool stream_ended) {
    *b = (codec_buffers){b->in + taken, b->out + given, b->in_left - taken, b->out_left - given,
                         stream_ended};
}

static void *unless_failed(void *state, bool started) {
    if (!started)
        free(state);
    return started ? state : NULL;
}

static void *begin_gzip(void) {
    z_stream *z = calloc(1, sizeof *z);
    return unless_failed(z, z && inflateInit2(z, MAX_WBITS + 16) == Z_OK);
}

static const char *step_gzip(void *state, codec_buffers *b) {
    z_stream *z = state;
    z->next_in = b->in, z->avail_in = (uInt)b->in_left;
    z->next_out = b->out, z->avail_out = (uInt)b->out_left;
    int status = inflate(z, Z_NO_FLUSH);
    advance(b, b->in_left - z->avail_in, b->out_left - z->avail_out, status == Z_STREAM_END);
    if (status == Z_OK || status == Z_STREAM_END || status == Z_BUF_ERROR)
        return NULL;
    return status == Z_MEM_ERROR ? codec_lacks_memory : z->msg ? z->msg : zError(status);
}

static void end_gzip(void *state) {
    inflateEnd(state);
    free(state);
}

static void *begin_bzip2(void) {
    bz_stream *z = calloc(1, sizeof *z);
    return unless_failed(z, z && BZ2_bzDecompressInit(z, 0, 0) == BZ_OK);
}

static const char *step_bzip2(void *state, codec_buffers *b) {
    bz_stream *z = state;
    z->next_in = (char *)b->in, z->avail_in = (unsigned)b->in_left;
    z->next_out = (char *)b->out, z->avail_out = (unsigned)b->out_left;
    int status = BZ2_bzDecompress(z);
    advance(b, b->in_left - z->avail_in, b->out_left - z->avail_out, status == BZ_STREAM_END);
    if (status == BZ_OK || status == BZ_STREAM_END)
        return NULL;
    return status == BZ_MEM_ERROR          ? codec_lacks_memory
           : status == BZ_DATA_ERROR_MAGIC ? "what follows a stream is no other stream"
                                           : "a block fails its check";
}

static void end_bzip2(void *state) {
    BZ2_bzDecompressEnd(state);
    free(state);
}

static void *begin_xz(void) {
    lzma_stream *z = calloc(1, sizeof *z);
    return unless_failed(z, z && lzma_stream_decoder(z, UINT64_MAX, 0) == LZMA_OK);
}

static const char *step_xz(void *state, codec_buffers *b) {
    lzma_stream *z = state;
    z->next_in = b->in, z->avail_in = b->in_left;
    z->next_out = b->out, z->avail_out = b->out_left;
    lzma_ret status = lzma_code(z, LZMA_RUN);
    advance(b, b->in_left - z->avail_in, b->out_left - z->avail_out, status == LZMA_STREAM_END);
    if (status == LZMA_OK || status == LZMA_STREAM_END || status == LZMA_BUF_ERROR)
        return NULL;
    return status == LZMA_MEM_ERROR       ? codec_lacks_memory
           : status == LZMA_FORMAT_ERROR  ? "what follows a stream is no other stream"
           : status == LZMA_OPTIONS_ERROR ? "it has options that this liblzma does not know"
                                          : "a block fails its check";
}

static void end_xz(void *state) {
    lzma_end(state);
    free(state);
}

static void *begin_zstd(void) {
    ZSTD_DCtx *z = ZSTD_createDCtx();
    if (z)
        ZSTD_DCtx_setParameter(z, ZSTD_d_windowLogMax, LARGEST_ZSTD_WINDOW_LOG);
    return z;
}

static const char *step_zstd(void *state, codec_buffers *b) {
    ZSTD_inBuffer in = {b->in, b->in_left, 0};
    ZSTD_outBuffer out = {b->out, b->out_left, 0};
    size_t status = ZSTD_decompressStream(state, &out, &in);
    advance(b, in.pos, out.pos, status == 0);
    if (ZSTD_getErrorCode(status) == ZSTD_error_memory_allocation)
        return codec_lacks_memory;
    return ZSTD_isError(status) ? ZSTD_getErrorName(status) : NULL;
}

static void end_zstd(void *state) { ZSTD_freeDCtx(state); }

static void *begin_lz4(void) {
    LZ4F_dctx *z;
    return LZ4F_isError(LZ4F_createDecompressionContext(&z, LZ4F_VERSION)) ? NULL : z;
}

static const char *step_lz4(void *state, codec_buffers *b) {
    size_t taken = b->in_left, given = b->out_left;
    size_t status = LZ4F_decompress(state, b->out, &given, b->in, &taken, NULL);
    if (LZ4F_isError(status))
        return LZ4F_getErrorName(status);
    advance(b, taken, given, status == 0);
    return NULL;
}

static void end_lz4(void *state) { LZ4F_freeDecompressionContext(state); }

const codec *codec_for(binary_kind kind) {
    static const codec codecs[] = {[GZIP] = {begin_gzip, step_gzip, end_gzip},
                                   [BZIP2] = {begin_bzip2, step_bzip2, end_bzip2},
                                   [XZ] = {begin_xz, step_xz, end_xz},
                                   [ZSTD] = {begin_zstd, step_zstd, end_zstd},
                                   [LZ4] = {begin_lz4, step_lz4, end_lz4}};
    return kind < sizeof codecs / sizeof *codecs ? &codecs[kind] : NULL;
}
