/* Looking after a database: verifying, copying, backing up, and the audit trail. */
#ifndef DB_MAINTENANCE_MAINTENANCE_H
#define DB_MAINTENANCE_MAINTENANCE_H

#include "db/db.h"
#include "db/maintenance/audit.h"
#include "db/maintenance/copy.h"
#include "db/maintenance/derive.h"
#include "db/maintenance/verify.h"

#endif
