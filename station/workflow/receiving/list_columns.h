/* The places of a receiving list's fields in list_columns(); for the files that read its rows. */
#ifndef STATION_WORKFLOW_RECEIVING_LIST_COLUMNS_H
#define STATION_WORKFLOW_RECEIVING_LIST_COLUMNS_H

enum {
    PART,
    OUR_PART,
    SUPPLIER,
    CODE,
    SIZE,
    DATE,
    RECEIPT,
    LINE,
    PO,
    DATE_CODE,
    CARTONS,
    SPECIFICATION,
    DESCRIPTION,
    MAKER,
    DISTRIBUTORS_PART,
    MOVEMENT,
    STATUS,
    RETURN,
    TYPE,
    COLUMNS
};

#endif
