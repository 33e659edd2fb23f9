/* The places of an old log's fields among its table's columns; for the files that read its rows. */
#ifndef STATION_WORKFLOW_HISTORY_IMPORT_COLUMNS_H
#define STATION_WORKFLOW_HISTORY_IMPORT_COLUMNS_H

enum {
    DATE,
    PART,
    SUPPLIER,
    SIZE,
    SAMPLED,
    DEFECTIVE,
    CRITICAL,
    MAJOR,
    MINOR,
    RESULT,
    CODE,
    DEFECT,
    INSPECTOR,
    DATE_CODE,
    RECEIPT,
    PO,
    REMARK,
    MAKER,
    COLUMNS
};

#endif
