/* The places of an old log's fields among its table's columns; for the files that read its rows. */
#ifndef STATION_WORKFLOW_HISTORY_IMPORT_COLUMNS_H
#define STATION_WORKFLOW_HISTORY_IMPORT_COLUMNS_H

enum {
    LOG_DATE,
    LOG_PART,
    LOG_SUPPLIER,
    LOG_SIZE,
    LOG_SAMPLED,
    LOG_DEFECTIVE,
    LOG_CRITICAL,
    LOG_MAJOR,
    LOG_MINOR,
    LOG_RESULT,
    LOG_CODE,
    LOG_DEFECT,
    LOG_INSPECTOR,
    LOG_DATE_CODE,
    LOG_RECEIPT,
    LOG_PO,
    LOG_REMARK,
    LOG_MAKER,
    LOG_COLUMNS
};

#endif
