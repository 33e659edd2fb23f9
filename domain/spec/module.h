/* The part of a spec that says how to connect and drive a module. */
#ifndef DOMAIN_SPEC_MODULE_H
#define DOMAIN_SPEC_MODULE_H

#include "domain/spec/setup.h"

enum signal {
    SIGNAL_DB0,
    SIGNAL_DB1,
    SIGNAL_DB2,
    SIGNAL_DB3,
    SIGNAL_DB4,
    SIGNAL_DB5,
    SIGNAL_DB6,
    SIGNAL_DB7,
    SIGNAL_RS,
    SIGNAL_RW,
    SIGNAL_E,
    SIGNAL_E2,
    SIGNAL_CS1,
    SIGNAL_CS2,
    SIGNAL_CS3,
    SIGNAL_RST,
    SIGNAL_WR,
    SIGNAL_RD,
    SIGNAL_SCK,
    SIGNAL_SDI,
    SIGNAL_SCL,
    SIGNAL_SDA,
    SIGNAL_LOGIC_COUNT,
    SIGNAL_VSS = SIGNAL_LOGIC_COUNT,
    SIGNAL_VDD,
    SIGNAL_LINE_COUNT,             /* only those above can be in a set of lines */
    SIGNAL_V0 = SIGNAL_LINE_COUNT, /* contrast */
    SIGNAL_VOUT,                   /* negative output */
    SIGNAL_LED_A,
    SIGNAL_LED_K,
    SIGNAL_NC,   /* joined to nothing, so a socket may have anything there */
    SIGNAL_HIGH, /* straps */
    SIGNAL_LOW,
    SIGNAL_FRAME,
    SIGNAL_BOOST, /* positive output */
    SIGNAL_CAPACITOR,
    SIGNAL_LEAVE, /* in use, and not to be touched */
    SIGNAL_LAMP,  /* of an EL or CCFL backlight */
    SIGNAL_RED_A,
    SIGNAL_GREEN_A,
    SIGNAL_BLUE_A,
    SIGNAL_RED_K,
    SIGNAL_GREEN_K,
    SIGNAL_BLUE_K,
    SIGNAL_COUNT
};
_Static_assert(SIGNAL_LINE_COUNT <= 32, "a set of lines is an unsigned");
/* The role's name: "DB0", "RS", "VSS", "A", "HIGH", "RED-K". */
const char *signal_name(enum signal signal);
/* Takes the sheets' usual names too (R/W, /WR, GND), in any letter case. For a name on a given
 * module there is module_line_called(). */
bool signal_find(const char *name, enum signal *signal);
/* Whether it feeds an LED backlight, of one colour or three. */
bool signal_is_led(enum signal signal);

struct module_pin {
    int number;
    enum signal signal;
    const char *name; /* the sheet's; NULL when that is the role's */
    int same_as;      /* the pin that the module joins it to; or 0 */
};
LIST_OF(module_pin_list, struct module_pin);

/* Sets of lines, and their levels, have one bit for each signal below SIGNAL_LINE_COUNT. */
#define LINE(signal) (1U << (signal))

enum interface {
    INTERFACE_6800,
    INTERFACE_8080,
    INTERFACE_SPI,
    INTERFACE_I2C,
    INTERFACE_PCF8574, /* a backpack that puts a 6800 bus behind I2C */
    INTERFACE_COUNT
};
/* As a spec writes it: "6800", "spi". */
const char *interface_name(enum interface interface);
/* The lines that every module with this interface has. */
unsigned interface_lines(enum interface interface);

/* A run of characters at consecutive DDRAM addresses; a 16x1 addressed as 8+8 has two in its row.
 */
struct segment {
    int row, column, length, address;
    int controller; /* 0 on E, 1 on E2 */
};
LIST_OF(segment_list, struct segment);

/* Least times in nanoseconds, but data_delay, which is the longest. */
struct bus_timing {
    int64_t cycle, enable_high, enable_low, address_setup, address_hold, data_setup, data_hold;
    int64_t data_delay;
    int64_t power_on, reset_low;
    int64_t poll_delay; /* between an instruction and the first busy poll */
};

/* The times one by one, for showing them. The name is the key in a spec file. */
enum { BUS_TIMES = 11 };
const char *bus_time_name(size_t index);
int64_t bus_time(const struct bus_timing *timing, size_t index);

enum { CHIPS_MAX = 3 };
/* The 7-bit addresses that I2C leaves to devices. */
enum { ADDRESS_LEAST = 0x08, ADDRESS_MOST = 0x77 };

/* An expander between the module's pins and its controller. */
struct backpack {
    unsigned lines;                    /* of the controller, that it reaches; 0 with no backpack */
    uint8_t ports[SIGNAL_LOGIC_COUNT]; /* the port of each of those */
    uint8_t lit;                       /* the ports that must be high for the backlight */
};

struct family;

struct module {
    const struct family *family;
    const void *settings; /* the family's own, from its keys in the spec */
    enum interface interface;
    int address;     /* on I2C; otherwise 0 */
    bool characters; /* or else dots */
    const char *controller, *font_rom;
    int columns, rows;           /* characters, or dots on a graphic module */
    int cell_width, cell_height; /* dots of a character; 1 on a graphic module */
    struct segment_list segments;
    int chips;
    /* Levels of the select lines that choose each chip, and none: bit 0 is CS1. Two encoded lines
     * and three chips leave one code for none; with no such code select_none is -1. */
    int selects[CHIPS_MAX], select_none;
    struct module_pin_list pins;
    struct backpack backpack;
    struct bus_timing timing;
    struct module_setup setup;
    bool has_backlight;
    bool has_lamp;     /* the backlight is EL or CCFL, which no fixture feeds */
    bool has_colours;  /* the backlight is red, green and blue */
    bool negative;     /* a dot that is on is light, on a dark ground */
    bool image_stated; /* the spec says which; else `negative` is only false for want of that */
    /* The sheet's test conditions for the backlight's current and voltage; 0 when not stated. */
    decimal backlight_test_voltage, backlight_test_current;
    decimal view_width, view_height, dot_width, dot_height, pitch_x, pitch_y;
};

/* The pin that carries a signal, or 0. */
int module_pin_of(const struct module *module, enum signal signal);
/* The sheet's name for a pin, or else its role's. */
const char *pin_name(const struct module_pin *pin);
/* The same for the pin that carries a signal. */
const char *module_signal_name(const struct module *module, enum signal signal);
/* The module's logic line with this role, or else with this name on its sheet. */
bool module_line_called(const struct module *module, const char *name, enum signal *signal);
/* The level to which the pin with this name on the sheet is tied: 1, 0, or -1 with no such strap.
 */
int module_strap(const struct module *module, const char *name);
/* The logic lines that a module has. */
unsigned module_lines(const struct module *module);
/* Whether it has a select line. */
bool module_has_selects(const struct module *module);

#endif
