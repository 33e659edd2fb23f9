/* A workbook of Excel 95 to 2003: its container, its records, and FreeXL's reading of both. */
#include "tests/fuzz/use_table.h"

const struct fuzz_target fuzz_target = {use_table, NULL, SEEDS("examples/*.xls")};
