#include "tests/support/workbook.h"

#include <expat.h>
#include <zip.h>

const char *workbook_part(struct test_env *env, const char *path, const char *name)
{
    zip_t *archive = zip_open(path, ZIP_RDONLY, NULL);
    assert_non_null(archive);
    zip_stat_t status = {0};
    assert_int_equal(zip_stat(archive, name, 0, &status), 0);
    char *xml = arena_alloc(env->arena, status.size + 1, 1);
    zip_file_t *file = zip_fopen(archive, name, 0);
    assert_int_equal(zip_fread(file, xml, status.size), status.size);
    zip_fclose(file);
    zip_close(archive);

    XML_Parser parser = XML_ParserCreate(NULL);
    assert_int_equal(XML_Parse(parser, xml, (int)status.size, 1), XML_STATUS_OK);
    XML_ParserFree(parser);
    return xml;
}
