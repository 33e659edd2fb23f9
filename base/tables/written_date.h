/* Dates as lists spell them; for the files of this folder. */
#ifndef BASE_TABLES_WRITTEN_DATE_H
#define BASE_TABLES_WRITTEN_DATE_H

#include "base/text.h"

enum date_order { ORDER_DMY, ORDER_MDY, ORDER_YMD, ORDER_COUNT };
#define DATE_ORDERS "dmy mdy ymd"
enum { ORDERS_ALL = (1 << ORDER_COUNT) - 1 };

/* The dates that a text can be, in each order of day, month and year. An unambiguous one, such as
 * 2026-03-04 or 4 Mar 2026, is the same in every order. */
struct written_date {
    unsigned orders; /* a bit for each order that gives a date */
    int days[ORDER_COUNT];
    bool dotted; /* 04.03.2026, which no country writes month first */
    bool plain;  /* its spelling needs no order */
};

/* A time of day after the date is left out. A number of five digits is a spreadsheet's date. */
struct written_date written_date_read(struct arena *arena, const char *text, int serial_of_1970);
/* Whether it means one day and no other in the given orders. */
bool written_date_day(const struct written_date *date, unsigned orders, int *day);
/* Whether it is what a spreadsheet makes of a code such as 3-11: 11-Mar, Mar-26 or 3月11日. */
bool written_date_was_code(struct arena *arena, const char *text);

#endif
