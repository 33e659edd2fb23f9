#include "station/workflow/doctor.h"

#include "base/values/date.h"
#include "fixtures/camera/devices/open.h"
#include "fixtures/fixture.h"
#include "fixtures/meters/multimeter.h"
#include "fixtures/pins/gpiod_pins.h"
#include "reports/pdf/fonts.h"
#include "station/workflow/audit.h"
#include "station/workflow/clock/doubt.h"
#include "station/workflow/clock/mark.h"
#include "station/workflow/documents.h"
#include "station/workflow/erp/webhook.h"
#include "station/workflow/lot/spool.h"
#include "station/workflow/specs/listing.h"

#include <errno.h>
#include <libgen.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

enum { LOW_DISK_MIB = 200 };
/* In mA: a fortieth of a usual logic current. */
#define COARSE_STEP 0.03

#define JOIN_GROUP(group) "sudo adduser $USER " group ", and log in again"

struct visit {
    struct arena *arena;
    struct station *station;
    struct checkup_list list;
    struct error err;
};

static void note(struct visit *visit, const char *part, enum health health, const char *found,
                 const char *fix)
{
    *LIST_PUSH(visit->arena, &visit->list) =
        (struct checkup){part, health, text_printable(visit->arena, found), fix};
}

/* Notes `found` when ok, and else the visit's error with the fix. Gives ok. */
static bool note_outcome(struct visit *visit, const char *part, bool ok, const char *found,
                         const char *fix)
{
    note(visit, part, ok ? HEALTH_OK : HEALTH_FAIL, ok ? found : visit->err.text, ok ? NULL : fix);
    return ok;
}

/* The devices' errors end in the system's own words for the cause. */
static bool denied(const struct visit *visit)
{
    return strstr(visit->err.text, strerror(EACCES)) != NULL;
}

static void examine_settings(struct visit *visit)
{
    const struct config *config = &visit->station->config;
    struct letterhead letterhead;
    note_outcome(visit, "settings",
                 documents_letterhead(visit->arena, visit->station, NULL, &letterhead, &visit->err),
                 arena_format(visit->arena, "station \"%s\" (%s)", config->station,
                              text_or(config->path, "no configuration file")),
                 "correct the configuration file; a logo is a PNG or JPEG that this user can read");
}

/* A database that fails is another part's finding, and the files are looked at without it. */
static void examine_specs(struct visit *visit)
{
    struct arena *arena = visit->arena;
    struct config config = visit->station->config;
    bool exists = db_is_server(config.db) || file_exists(config.db);
    struct db *db = exists ? audit_db(visit->station, &visit->err) : NULL;
    config.db = NULL;
    struct station *station = station_new(&config, visit->station->actor);
    station->db = db;
    struct text_list ids = station_known_models(arena, station);
    bool ok = ids.count || error_set(&visit->err, ERROR_STATION, "no model was found");
    LIST_EACH (id, &ids)
        ok = ok && station_spec(station, *id, &visit->err);
    struct spec_entry_list entries = {0};
    ok = ok && spec_entries_read(arena, station, &entries, &visit->err);
    station_free(station);
    note_outcome(visit, "specs", ok, arena_format(arena, "%zu models", ids.count),
                 ids.count ? "correct that file; lcmqc spec check MODEL lists all its mistakes"
                           : "install lcmqc again, as it needs share/lcmqc/ beside its bin/");
    LIST_EACH (entry, &entries)
        LIST_EACH (doubt, &entry->doubts)
            note(visit, "specs", HEALTH_WARNING, message_text(arena, *doubt),
                 "remove one of two files, or approve the right revision again");
}

/* The folder of the file; for the usual place, which is made on first use, the nearest there is. */
static const char *database_folder(struct arena *arena, const struct config *config)
{
    char *folder = dirname(arena_text(arena, config->db));
    bool usual = text_equal(folder, config->data_folder);
    while (usual && !file_exists(folder) && strchr(folder + 1, '/'))
        folder = dirname(folder);
    return folder;
}

static bool can_write(struct visit *visit, const char *path)
{
    return access(path, W_OK) == 0 ||
           error_set(&visit->err, ERROR_STATION, "cannot write to %s: %s", path, strerror(errno));
}

/* Opens the database and begins to write, then takes that back. Gives what it is, or NULL. */
static const char *try_database(struct visit *visit)
{
    struct db *db = audit_db(visit->station, &visit->err);
    bool simulated = false;
    if (!db || !db_is_simulated(db, &simulated, &visit->err) || !db_begin_trial(db, &visit->err))
        return NULL;
    db_end(db, false, &visit->err);
    return arena_format(visit->arena, "%s%s", db_name(db),
                        simulated ? " (it holds simulated results, and takes no real ones)" : "");
}

static void examine_database_file(struct visit *visit)
{
    const char *path = visit->station->config.db;
    const char *folder = database_folder(visit->arena, &visit->station->config);
    const char *found = arena_format(visit->arena, "%s (to be made on first use)", path);
    bool exists = file_exists(path);
    if (!can_write(visit, folder) || (exists && !can_write(visit, path))) {
        note_outcome(visit, "database", false, NULL,
                     "make the folder and give it to this user, or name another place with --db");
        return;
    }
    found = exists ? try_database(visit) : found;
    note_outcome(visit, "database", found, found,
                 "name another file with --db, or put the newest backup in its place");
    struct statvfs disk;
    if (statvfs(folder, &disk) != 0)
        return;
    int64_t free_mib = (int64_t)((uint64_t)disk.f_bavail * disk.f_frsize >> 20);
    bool low = free_mib < LOW_DISK_MIB;
    note(visit, "disk", low ? HEALTH_WARNING : HEALTH_OK,
         arena_format(visit->arena, "%s MiB free", text_number(visit->arena, free_mib)),
         low ? "make room, as no unit can be stored on a full disk" : NULL);
}

static void examine_database(struct visit *visit)
{
    const char *target = visit->station->config.db;
    /* An address may hold a password, and only the database's own code knows how to name one. */
    if (strstr(target, "://") || strstr(target, "password=") || !*target) {
        const char *found = try_database(visit);
        note_outcome(visit, "database", found, found,
                     "check the address, that the server runs and lets this station in "
                     "(pg_hba.conf), and the password in ~/.pgpass");
    } else {
        examine_database_file(visit);
    }
    size_t waiting = spool_waiting(visit->arena, visit->station).count;
    if (waiting)
        note(visit, "waiting units", HEALTH_WARNING,
             arena_format(visit->arena, "%zu not yet on the server", waiting),
             "go on with their lots at this station once the server is back");
}

static const char *webhook_remedy(const struct webhook *webhook)
{
    if (webhook->is_foreign)
        return "if this database has replaced the other, lcmqc webhook set NAME --resume";
    if (webhook->failures)
        return "mend the receiver or its address, and try it with lcmqc webhook test NAME";
    return "start lcmqc serve, or run lcmqc webhook send from a timer";
}

static void examine_webhooks(struct visit *visit)
{
    struct webhook_list webhooks = {0};
    /* A database that fails has been named already. */
    if (!visit->station->db ||
        !db_webhooks(visit->arena, visit->station->db, &webhooks, &visit->err))
        return;
    LIST_EACH (webhook, &webhooks) {
        const struct message *trouble = webhook_trouble(visit->arena, webhook);
        if (trouble)
            note(visit, "webhook", HEALTH_WARNING, message_text(visit->arena, trouble),
                 webhook_remedy(webhook));
        else
            note(visit, "webhook", HEALTH_OK,
                 arena_format(visit->arena, "%s: %s", webhook->name, webhook_state(webhook)), NULL);
    }
}

static void examine_clock(struct visit *visit)
{
    const struct message *doubt;
    /* A database that fails has been named already. */
    clock_doubt(visit->arena, visit->station, &doubt, &visit->err);
    if (doubt) {
        note(visit, "clock", HEALTH_WARNING, message_text(visit->arena, doubt),
             "give it a time server (timedatectl set-ntp true), or fit a clock battery and set it");
        return;
    }
    note(visit, "clock", HEALTH_OK,
         arena_format(visit->arena, "%s (%s)", moment_text(visit->arena, moment_now()),
                      clock_is_synchronised()
                          ? "from a time server"
                          : "no time server, so a fixture check ends at a restart"),
         NULL);
}

#define LET_IN "install lcmqc's udev rule, then: " JOIN_GROUP("gpio")

static const char *instrument_fix(const struct visit *visit,
                                  const struct instrument_wiring *instrument)
{
    if (denied(visit) && !instrument->host)
        return strstr(instrument->address, "usbtmc") ? LET_IN : JOIN_GROUP("dialout");
    if (instrument->host)
        return "switch it on, check its address and port and the commands: named for it, and close "
               "other programs that use it";
    return "switch it on, and check its cable, device name and baud rate, and the commands: named "
           "for it";
}

static const char *ina_fix(const struct visit *visit)
{
    if (strstr(visit->err.text, "kernel driver"))
        return "remove the dtoverlay or the start-up command that gives the chip to the driver, or "
               "read it with iio:";
    if (strstr(visit->err.text, "no I2C bus"))
        return "switch I2C on (raspi-config on a Raspberry Pi), and load the module i2c-dev";
    return "check the board's power, its SDA and SCL wires, and its address jumpers";
}

static const char *meter_fix(const struct visit *visit, const struct meter_wiring *meter)
{
    if (meter->kind == METER_SCPI)
        return instrument_fix(visit, &meter->instrument);
    if (denied(visit))
        return meter_is_ina(meter) ? "install lcmqc's udev rule, then: " JOIN_GROUP("i2c") : LET_IN;
    if (meter_is_ina(meter))
        return ina_fix(visit);
    return "load the chip's driver (a dtoverlay on a Raspberry Pi), and compare the wiring file "
           "with /sys/bus/iio/devices";
}

static void examine_meter(struct visit *visit, enum measurand measurand,
                          const struct meter_wiring *wiring)
{
    struct arena *arena = visit->arena, *connection = arena_new();
    const char *part = arena_format(arena, "%s meter", measurand_id(measurand));
    struct meter meter = {
        measurand, wiring,
        instrument_share(connection, &(struct instrument_list){0}, &wiring->instrument)};
    decimal value = 0;
    bool typed = wiring->kind == METER_TYPED;
    bool ok = typed || meter_read(&meter, &value, &visit->err);
    bool autoranges = ok && multimeter_may_autorange(&meter);
    double step = ok && measurand == MEASURAND_LOGIC_CURRENT ? meter_current_step(wiring) : 0;
    arena_free(connection);
    const char *named = arena_format(arena, "the %s: ", part);
    if (!ok && text_starts(visit->err.text, named))
        error_format(&visit->err, ERROR_STATION, "%s", visit->err.text + strlen(named));
    const char *reading = quantity_text(arena, value, measurand_dimension(measurand));
    if (ok && wiring->due && moment_day(moment_now()) > wiring->due)
        note(visit, part, HEALTH_WARNING,
             arena_format(arena, "was due for calibration on %s", day_text(arena, wiring->due)),
             "have it calibrated, and enter the new dates in the wiring file");
    else if (autoranges)
        note(visit, part, HEALTH_WARNING, "its range cannot be fixed from here",
             "if it is a multimeter, name its commands: in the wiring file, with no query:");
    else if (step > COARSE_STEP)
        note(visit, part, HEALTH_WARNING, arena_format(arena, "reads in steps of %g mA", step),
             "fit a larger shunt or an INA226; for an ADS1115, install lcmqc's udev rule");
    else
        note_outcome(visit, part, ok,
                     typed ? "read by the operator"
                           : arena_format(arena, "reads %s with the power off", reading),
                     meter_fix(visit, wiring));
}

/* Gives whether the meters may be asked: not when the lines are refused, as another program may be
 * in the middle of a reading. */
static bool examine_gpio(struct visit *visit, const char *name, const struct wiring *wiring)
{
    struct arena *holder = arena_new();
    struct gpio_chip *chip = gpio_chip_find(holder, &wiring->chips, &visit->err);
    const char *label = chip ? arena_text(visit->arena, gpio_chip_label(chip)) : NULL;
    arena_free(holder);
    if (!label) {
        note_outcome(visit, "gpio", false, NULL,
                     denied(visit) ? LET_IN
                                   : "connect the fixture, and put its chip's label under "
                                     "gpio: chip: in the wiring file");
        return true;
    }
    struct fixture *fixture = fixture_open(name, &visit->err);
    bool opened = fixture != NULL;
    fixture_close(fixture);
    /* Opening takes the lines, and then switches a programmable supply off. */
    const struct instrument_wiring *supply = &wiring->supply.programmable;
    bool supply_failed = !opened && supply->address &&
                         (strstr(visit->err.text, supply->address) ||
                          strstr(visit->err.text, "programmable supply"));
    if (supply->address && (opened || supply_failed))
        note_outcome(visit, "supply", opened,
                     arena_format(visit->arena, "switched off at %s", supply->address),
                     instrument_fix(visit, supply));
    return note_outcome(visit, "gpio", opened || supply_failed,
                        arena_format(visit->arena, "%s, with every line free", label),
                        "stop what holds the lines (gpioinfo names it; it may be the lcmqc "
                        "service), or correct the wiring file");
}

static const char *camera_fix(const struct visit *visit, const struct camera_wiring *wiring)
{
    if (denied(visit) && wiring->device)
        return JOIN_GROUP("video");
    return wiring->device ? "plug it in, stop any program that uses it, and compare the wiring "
                            "file with /dev/v4l/by-id"
                          : "run the program by hand, and correct camera: in the wiring file";
}

static void examine_camera(struct visit *visit, const struct camera_wiring *wiring)
{
    struct arena *arena = visit->arena, *holder = arena_new();
    struct camera_device *camera = camera_open(holder, wiring, &visit->err);
    struct shot shot;
    if (!camera || !camera_take(camera, holder, steady_ns(), &shot, &visit->err))
        note_outcome(visit, "camera", false, NULL, camera_fix(visit, wiring));
    else if (camera->unlocked.count)
        note(visit, "camera", HEALTH_WARNING, camera_state(arena, camera, &shot),
             "use a camera that can lock them, or more units will go to the operator's eyes");
    else
        note(visit, "camera", HEALTH_OK, camera_state(arena, camera, &shot), NULL);
    arena_free(holder);
}

static void examine_fixture(struct visit *visit, const char *name)
{
    if (!name || fixture_is_built_in(name)) {
        note(visit, "gpio and meters", HEALTH_NOT_CHECKED, "no real fixture was named",
             "add --fixture with your wiring file");
        return;
    }
    const struct wiring *wiring = wiring_load(visit->arena, name, &visit->err);
    note_outcome(visit, "wiring", wiring, wiring ? wiring->name : NULL,
                 "correct the file, or start from the shipped raspberry-pi.yaml");
    if (!wiring)
        return;
    if (camera_is_wired(&wiring->camera))
        examine_camera(visit, &wiring->camera);
    if (!examine_gpio(visit, name, wiring)) {
        note(visit, "meters", HEALTH_NOT_CHECKED, "another program may be using them",
             "run this again once the lines are free");
        return;
    }
    for (int each = 0; each < MEASURAND_COUNT; each++)
        if (wiring->meters[each].kind != METER_NONE)
            examine_meter(visit, each, &wiring->meters[each]);
}

struct checkup_list doctor_examine(struct arena *arena, struct station *station,
                                   const char *fixture)
{
    struct visit visit = {arena, station};
    examine_settings(&visit);
    examine_specs(&visit);
    note_outcome(&visit, "fonts", fonts_check(&visit.err), "DejaVu Sans and Droid Sans Fallback",
                 "install that package with apt, or name a folder of the fonts in LCMQC_FONTS");
    examine_database(&visit);
    examine_webhooks(&visit);
    examine_clock(&visit);
    examine_fixture(&visit, fixture);
    return visit.list;
}
