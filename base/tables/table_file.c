/* Telling a file's kind from its bytes, as its name often lies. */
#include "base/message.h"
#include "base/tables/rows.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { DECLARED_WITHIN = 4096 };

bool table_file_blame(const char *name, struct error *err)
{
    if (!text_starts(err->text, "row "))
        return error_prefix(err, "%s", name);
    struct arena *arena = arena_new();
    struct message *named = message_plain(arena, "{name} {+cause}");
    message_add(arena, named, "name", name);
    message_add_message(arena, named, "+cause", error_whole_message(arena, err));
    error_from_message(err, err->kind, named);
    arena_free(arena);
    return false;
}

static bool is_xlsx(struct bytes bytes)
{
    return text_starts(bytes.data, "PK\3\4");
}

static bool is_xls(struct bytes bytes)
{
    return text_starts(bytes.data, "\xD0\xCF\x11\xE0");
}

static bool is_markup(const char *text)
{
    text += strspn(text, " \t\r\n");
    return *text == '<' &&
           (strcasestr(text, "<table") || strcasestr(text, ":table") || strcasestr(text, "<html"));
}

/* The encoding that a web page names in its head, or NULL. */
static const char *declared_encoding(struct arena *arena, struct bytes bytes)
{
    if (!is_markup(bytes.data))
        return NULL;
    const char *head = arena_slice(arena, bytes.data, strnlen(bytes.data, DECLARED_WITHIN));
    const char *at = strcasestr(head, "charset=");
    at = at ? at : strcasestr(head, "encoding=");
    if (!at)
        return NULL;
    at = strchr(at, '=') + 1;
    at += strspn(at, "\"' ");
    size_t length = 0;
    while (length < 32 && (isalnum((unsigned char)at[length]) || at[length] == '-'))
        length++;
    const char *name = text_fold(arena, arena_slice(arena, at, length));
    /* As browsers do, since pages use characters that only the wider encoding has. */
    if (text_equal(name, "gb2312"))
        return "GB18030";
    return length && !text_starts(name, "utf") ? name : NULL;
}

bool table_file_needs_encoding(struct bytes bytes)
{
    bool wide = memchr(bytes.data, 0, bytes.size) || text_starts(bytes.data, "\xFF\xFE") ||
                text_starts(bytes.data, "\xFE\xFF");
    if (wide || is_xlsx(bytes) || is_xls(bytes) || text_valid(bytes.data))
        return false;
    struct arena *arena = arena_new();
    bool declared = declared_encoding(arena, bytes);
    arena_free(arena);
    return !declared;
}

/* A web archive (MHTML), as SAP exports it, has its page in quoted-printable. Any other file is
 * given back as it is. */
static struct bytes unpack_web_archive(struct arena *arena, struct bytes bytes)
{
    const char *quoted = text_starts(bytes.data, "MIME-Version:")
                             ? strcasestr(bytes.data, "quoted-printable")
                             : NULL;
    const char *at = quoted ? strcasestr(quoted, "<html") : NULL;
    if (!at)
        return bytes;
    char *page = arena_alloc(arena, strlen(at) + 1, 1), *out = page;
    while (*at) {
        if (*at == '=' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            *out++ = (char)strtol((char[]){at[1], at[2], 0}, NULL, 16);
            at += 3;
        } else if (text_starts(at, "=\n") || text_starts(at, "=\r\n")) {
            at = strchr(at, '\n') + 1;
        } else {
            *out++ = *at++;
        }
    }
    return (struct bytes){page, (size_t)(out - page)};
}

static bool open_text(struct arena *arena, const char *name, struct bytes bytes,
                      const char *encoding, struct table_file *file, struct error *err)
{
    bytes = unpack_web_archive(arena, bytes);
    bool unknown = table_file_needs_encoding(bytes);
    if (unknown && !encoding)
        return error_set(err, ERROR_INPUT,
                         "%s is not UTF-8 text; save it as CSV UTF-8, or name its encoding, as in "
                         "--encoding windows-1252, GBK or Big5",
                         name);
    file->encoding = unknown ? encoding : NULL;
    const char *text =
        file_decode(arena, name, bytes, encoding ? encoding : declared_encoding(arena, bytes), err);
    if (!text)
        return false;
    if (is_markup(text)) {
        file->format = "web page";
        return markup_sheets(arena, text, &file->sheets, err) || table_file_blame(name, err);
    }
    file->sheets = csv_sheets(arena, text);
    return true;
}

bool table_file_open(struct arena *arena, const char *name, struct bytes bytes,
                     const char *encoding, struct table_file *file, struct error *err)
{
    *file = (struct table_file){is_xlsx(bytes) ? "xlsx" : is_xls(bytes) ? "xls" : "text"};
    if (bytes.size > TABLE_FILE_MAX)
        return error_set(err, ERROR_INPUT, "%s is larger than the limit of %d MiB", name,
                         TABLE_FILE_MAX >> 20);
    if (!bytes.size)
        return error_set(err, ERROR_INPUT, "%s is empty", name);
    if (is_xlsx(bytes))
        return xlsx_sheets(arena, bytes, &file->sheets, err) || table_file_blame(name, err);
    if (is_xls(bytes))
        return xls_sheets(arena, bytes, &file->sheets, err) || table_file_blame(name, err);
    return open_text(arena, name, bytes, encoding, file, err);
}
