#include "signature.h"

#include <string.h>

#define AT(offset, magic) offset, sizeof(magic) - 1, magic
#define EXPORT "export its values as text or CSV"
#define WHOLE_ROARING "`concise encode` reads one that is whole"

static const signature signatures[] = {
    {GZIP, "gzip data", "unpack it with `gzip -dc`", AT(0, "\x1f\x8b\x08")},
    {OTHER_COMPRESSION, "xz data", "unpack it with `xz -dc`", AT(0, "\xfd\x37zXZ\0")},
    {OTHER_COMPRESSION, "zstd data", "unpack it with `zstd -dc`", AT(0, "\x28\xb5\x2f\xfd")},
    {OTHER_COMPRESSION, "zstd data", "unpack it with `zstd -dc`", AT(0, "\x50\x2a\x4d\x18")},
    {OTHER_COMPRESSION, "bzip2 data", "unpack it with `bzip2 -dc`", AT(4, "1AY&SY")},
    {OTHER_COMPRESSION, "lz4 data", "unpack it with `lz4 -dc`", AT(0, "\x04\x22\x4d\x18")},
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
    {FOREIGN, "binary data, perhaps a ds2i posting file", "setbench reads those as postings:FILE",
     AT(0, "\x01\0\0\0")}};

const signature *signature_of(span start) {
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        const signature *s = &signatures[i];
        if (span_length(start) >= s->offset + s->length &&
            memcmp(start.at + s->offset, s->magic, s->length) == 0)
            return s;
    }
    return NULL;
}

bool refuse_binary(const signature *format, const char *name, failure *why) {
    return FAIL(why, "%s: this is %s; %s", name, format->name, format->remedy);
}
