/* A station's settings. */
#ifndef STATION_WORKFLOW_CONFIG_H
#define STATION_WORKFLOW_CONFIG_H

#include "base/text.h"

#define CONFIG_USUAL_LABEL "100x50"

struct config {
    const char *path; /* the file they came from, or NULL */
    const char *db, *station;
    const char *specs, *company, *logo, *language; /* each may be NULL */
    bool letter_paper;
    const char *label_size; /* NULL when tags are printed on sheets */
    const char *label_dpi;
    const char *webhook_ca;  /* a PEM file of authorities that webhooks trust too, or NULL */
    const char *data_folder; /* where this user's station keeps files */
};

/* Reads $LCMQC_CONFIG, else lcmqc/config.yaml under the XDG config folder, else under /etc. Then
 * LCMQC_DB and LCMQC_STATION override it. */
bool config_load(struct arena *arena, struct config *config, struct error *err);

#endif
