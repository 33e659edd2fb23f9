/* The camera's worksheets of a lot's workbook. */
#ifndef REPORTS_LOT_CAMERA_SHEET_H
#define REPORTS_LOT_CAMERA_SHEET_H

#include "domain/lot/lot.h"
#include "reports/sheets/sheet.h"

/* Who looked at each unit, and each finding with its outcome; nothing where no camera looked. */
void camera_sheets_write(struct arena *arena, struct sheet *sheet, const struct lot *lot);

#endif
