#include "station/workflow/receiving/master_packs.h"

static bool is_carton(const struct label *label)
{
    return label->package && !label->is_master;
}

void master_packs_link(struct label_list *labels)
{
    const char *master = NULL;
    LIST_EACH (label, labels)
        if (label->is_master && !master)
            master = label->master;
    LIST_EACH (label, labels) {
        if (label->is_master)
            master = label->master;
        else if (is_carton(label))
            label->master = text_or(label->master, master);
    }
}

/* With NULL, in the cartons that name no master. */
static int64_t units_in(const struct label_list *labels, const char *master)
{
    int64_t units = 0;
    LIST_EACH (label, labels)
        units += is_carton(label) && text_equal(label->master, master) ? label->quantity : 0;
    return units;
}

struct master_overlap master_packs_overlap(const struct label_list *labels)
{
    struct master_overlap overlap = {0};
    int64_t unseen = 0, masters = 0; /* the first in units whose cartons name no master */
    LIST_EACH (label, labels) {
        if (!label->is_master || !label->quantity)
            continue;
        int64_t inside = units_in(labels, label->master);
        int64_t twice = inside < label->quantity ? inside : label->quantity;
        overlap.units += twice;
        overlap.packages += twice == label->quantity;
        overlap.is_partial |= twice && twice < label->quantity;
        unseen += label->quantity - twice;
        masters += twice < label->quantity;
    }
    int64_t loose = units_in(labels, NULL);
    if (loose && loose == unseen)
        return (struct master_overlap){overlap.units + loose, overlap.packages + masters};
    overlap.in_doubt = loose && unseen;
    return overlap;
}
