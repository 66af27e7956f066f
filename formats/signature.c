#include "source.h"

#define AT(offset, magic) offset, sizeof(magic) - 1, magic, NULL
#define AT_IF(offset, magic, confirms) offset, sizeof(magic) - 1, magic, confirms

#define TAR_SUM_OFFSET 148
#define TAR_SUM_BYTES 8

/* The oldest tar archives, and those with a label, have no mark but their header's checksum. */
static bool has_tar_checksum(span start) {
    if (span_length(start) < TAR_BLOCK_BYTES)
        return false;
    char stated[TAR_SUM_BYTES + 1] = "";
    memcpy(stated, start.at + TAR_SUM_OFFSET, TAR_SUM_BYTES);
    unsigned long sum = 0;
    for (size_t i = 0; i < TAR_BLOCK_BYTES; i++)
        sum += i - TAR_SUM_OFFSET < TAR_SUM_BYTES ? ' ' : (unsigned char)start.at[i];
    return strtoul(stated, NULL, 8) == sum;
}

/* Both kinds may begin with a frame that is to be passed over. */
static bool is_skippable(span start) { return (*start.at & 0xf0) == 0x50; }

static const signature formats[] = {
    {GZIP, "gzip data", AT(0, "\x1f\x8b\x08")},
    {XZ, "xz data", AT(0, "\xfd\x37zXZ\0")},
    {ZSTD, "zstd data", AT(0, "\x28\xb5\x2f\xfd")},
    {ZSTD, "zstd or lz4 data", AT_IF(1, "\x2a\x4d\x18", is_skippable)},
    {BZIP2, "bzip2 data", AT(4, "1AY&SY")},
    {BZIP2, "bzip2 data", AT(4, "\x17rE8P\x90")},
    {LZ4, "lz4 data", AT(0, "\x04\x22\x4d\x18")},
    {ZIP, "a zip archive", AT(0, "PK\x03\x04")},
    {ZIP, "a zip archive", AT(0, "PK\x05\x06")},
    {TAR, "a tar archive", AT(257, "ustar")},
    {ROARING, "a Roaring bitmap", AT(0, "\x3a\x30\0\0")},
    {ROARING, "a Roaring bitmap", AT(0, "\x3b\x30")},
    {TAR, "a tar archive", AT_IF(0, "", has_tar_checksum)}};

const signature *signature_of(span start) {
    for (const signature *s = formats; s < formats + sizeof formats / sizeof *formats; s++)
        if (span_length(start) >= s->offset + s->length + !s->length &&
            memcmp(start.at + s->offset, s->magic, s->length) == 0 &&
            (!s->confirms || s->confirms(start)))
            return s;
    return NULL;
}
