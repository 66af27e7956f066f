#include "signature.h"

#include <strings.h>

#define AT(offset, magic) offset, sizeof(magic) - 1, magic, NULL
#define AT_IF(offset, magic, confirms) offset, sizeof(magic) - 1, magic, confirms
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#define EXPORT "export its values as text or CSV"
#define EXPORT_EDGES "export its edges as a list, two nodes to a line"
#define WHOLE_ROARING "`concise encode` reads one that is whole"
#define PORTABLE_ROARING "export its values as text, or as a portable 32-bit Roaring bitmap"

#define FROZEN_COOKIE 13766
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

/* A count of 64 bits, a key, and a bitmap. A posting file has its documents for the upper half. */
static bool counts_bitmaps(span start) {
    return little_endian(start.at, 4) > 0 && little_endian(start.at + 4, 4) == 0;
}

/* Both kinds may begin with a frame that is to be passed over. */
static bool is_skippable(span start) { return (*start.at & 0xf0) == 0x50; }

static const signature binary_formats[] = {
    {GZIP, "gzip data", "unpack it with `gzip -dc`", AT(0, "\x1f\x8b\x08")},
    {XZ, "xz data", "unpack it with `xz -dc`", AT(0, "\xfd\x37zXZ\0")},
    {ZSTD, "zstd data", "unpack it with `zstd -dc --long=31`", AT(0, "\x28\xb5\x2f\xfd")},
    {ZSTD, "zstd or lz4 data", "unpack it with `zstd -dc --long=31` or `lz4 -dc`",
     AT_IF(1, "\x2a\x4d\x18", is_skippable)},
    {BZIP2, "bzip2 data", "unpack it with `bzip2 -dc`", AT(4, "1AY&SY")},
    {BZIP2, "bzip2 data", "unpack it with `bzip2 -dc`", AT(4, "\x17rE8P\x90")},
    {LZ4, "lz4 data", "unpack it with `lz4 -dc`", AT(0, "\x04\x22\x4d\x18")},
    {FOREIGN, "lz4 data in the legacy frame, which cannot show that it is whole",
     "unpack it with `lz4 -dc`", AT(0, "\x02\x21\x4c\x18")},
    {ZIP, "a zip archive", "unpack it with `unzip`, or if it is a spreadsheet, save it as CSV",
     AT(0, "PK\x03\x04")},
    {ZIP, "a zip archive", "it is empty", AT(0, "PK\x05\x06")},
    {TAR, "a tar archive", "unpack it with `tar xf`", AT(257, "ustar")},
    {FOREIGN, "a 7z archive", "unpack it with `7z x`", AT(0, "7z\xbc\xaf\x27\x1c")},
    {FOREIGN, "a RAR archive", "unpack it with `unrar x`", AT(0, "Rar!\x1a\x07")},
    {FOREIGN, "a Parquet file", EXPORT, AT(0, "PAR1")},
    {FOREIGN, "an Arrow file", EXPORT, AT(0, "ARROW1")},
    {FOREIGN, "a NumPy array", "write it with numpy.savetxt()", AT(0, "\x93NUMPY")},
    {FOREIGN, "an HDF5 file", EXPORT, AT(0, "\x89HDF\r\n")},
    {FOREIGN, "an SQLite database", EXPORT, AT(0, "SQLite format 3\0")},
    {FOREIGN, "an old Office file", "save it as CSV", AT(0, "\xd0\xcf\x11\xe0")},
    {FOREIGN, "a PDF document", EXPORT, AT(0, "%PDF-")},
    {ROARING, "a Roaring bitmap", WHOLE_ROARING, AT(0, "\x3a\x30\0\0")},
    {ROARING, "a Roaring bitmap", WHOLE_ROARING, AT(0, "\x3b\x30")},
    {FOREIGN, "a 64-bit Roaring bitmap", PORTABLE_ROARING,
     AT_IF(12, "\x3a\x30\0\0", counts_bitmaps)},
    {FOREIGN, "a 64-bit Roaring bitmap", PORTABLE_ROARING, AT_IF(12, "\x3b\x30", counts_bitmaps)},
    {FOREIGN, "a Delta deletion vector", PORTABLE_ROARING, AT(5, "\xd1\xd3\x39\x64")},
    {FOREIGN, "a Delta deletion vector", PORTABLE_ROARING, AT(0, "\xd1\xd3\x39\x64")},
    {TAR, "a tar archive", "unpack it with `tar xf`", AT_IF(0, "", has_tar_checksum)},
    {POSTINGS, "binary data, perhaps a ds2i posting file", "setbench reads those as postings:FILE",
     AT(0, "\x01\0\0\0")}};

#define FROM_HEX "turn it into bytes with `cut -c3- | xxd -r -p`"

static const signature text_formats[] = {
    {FOREIGN, "a Roaring bitmap in PostgreSQL's hexadecimal", FROM_HEX, AT(0, "\\x3a30")},
    {FOREIGN, "a Roaring bitmap in PostgreSQL's hexadecimal", FROM_HEX, AT(0, "\\x3b30")},
    {FOREIGN, "a Matrix Market file", "setbench reads it as edges:FILE", AT(0, "%%MatrixMarket")},
    {FOREIGN, "a Pajek network", EXPORT_EDGES, AT(0, "*Vertices")},
    {FOREIGN, "a Pajek network", EXPORT_EDGES, AT(0, "*Network")}};

static const signature *first_match(const signature *s, size_t count, span start,
                                    bool in_any_case) {
    for (const signature *end = s + count; s < end; s++)
        if (span_length(start) >= s->offset + s->length + !s->length &&
            (in_any_case ? strncasecmp(start.at + s->offset, s->magic, s->length)
                         : memcmp(start.at + s->offset, s->magic, s->length)) == 0 &&
            (!s->confirms || s->confirms(start)))
            return s;
    return NULL;
}

const signature *signature_of(span start) {
    return first_match(binary_formats, COUNT_OF(binary_formats), start, false);
}

const signature *text_signature_of(span text) {
    return first_match(text_formats, COUNT_OF(text_formats), text, true);
}

const signature *signature_of_end(uint32_t last_four, uint64_t length) {
    static const signature frozen = {FOREIGN, "a frozen Roaring bitmap", PORTABLE_ROARING,
                                     AT(0, "")};
    uint32_t containers = last_four >> 15;
    bool fits = containers <= 1u << 16 && length >= 4 + 7 * (uint64_t)containers;
    return (last_four & 0x7fff) == FROZEN_COOKIE && fits ? &frozen : NULL;
}

bool refuse_format(const signature *format, const char *name, failure *why) {
    return FAIL(why, "%s: this is %s; %s", name, format->name, format->remedy);
}
