/* Looking inside an XLSX file. */
#ifndef TESTS_SUPPORT_WORKBOOK_H
#define TESTS_SUPPORT_WORKBOOK_H

#include "tests/support/env.h"

/* One part, such as "xl/worksheets/sheet1.xml". Fails the test unless it is well-formed XML. */
const char *workbook_part(struct test_env *env, const char *path, const char *name);

#endif
