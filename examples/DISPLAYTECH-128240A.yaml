# Displaytech's 128240A with the LED backlight, from its datasheet, version 1.1. The sheet's
# clauses have no numbers that fit here, so these are this file's own.
format: 1
id: DISPLAYTECH-128240A
vendor: Displaytech
description: 240x128 dots, T6963C, LED backlight, negative output
version: 1
form: winstar-lcm
include: [controllers/t6963, patterns/dots]

module: {columns: 240, rows: 128, font-width: 8, ram-kb: 8}
pins:
  1: FG
  2: VSS
  3: VDD
  4: VO
  5: /WR
  6: /RD
  7: /CE
  8: C/D
  9: NC
  10: /RST
  11: DB0
  12: DB1
  13: DB2
  14: DB3
  15: DB4
  16: DB5
  17: DB6
  18: DB7
  19: {role: LOW, name: FS}
  20: VOUT
  21: A
  22: K
  23: {role: LEAVE, name: ED}
  24: {role: LEAVE, name: CDATA}
  25: {role: LEAVE, name: FR}
  26: {role: LEAVE, name: LP}
  27: {role: LEAVE, name: HSCP}
  28: NC
  29: {same-as: 3}
  30: {same-as: 2}
  31: {same-as: 4}
  32: {same-as: 20}
  33: {same-as: 21}
  34: {same-as: 22}

electrical:
  logic-current: {typical: 16 mA, max: 22 mA}
  lcd-supply: {min: 16.2 V, typical: 17.2 V, max: 18.2 V, condition: at 25 °C}
  negative-output: {typical: -15 V}
  backlight-current: {min: 130 mA, typical: 260 mA, max: 440 mA, at: 4.2 V}
  backlight-voltage: {typical: 4.2 V, max: 4.6 V, at: 260 mA}
absolute-maximum:
  supply: {max: 6.7 V}
  lcd-supply: {max: 28 V}
mechanical:
  module-width: {typical: 144 mm}
  module-height: {typical: 104 mm}
  view-width: {typical: 114 mm}
  view-height: {typical: 64 mm}
  dot-width: {min: 0.38 mm, typical: 0.40 mm, max: 0.42 mm}
  dot-height: {min: 0.38 mm, typical: 0.40 mm, max: 0.42 mm}
  dot-pitch-x: {typical: 0.45 mm}
  dot-pitch-y: {typical: 0.45 mm}
facts:
  dots: 240 x 128 dots
  duty: 1/128
  backlight-type: LED

sampling: {scheme: standard, level: II}
classes:
  major: {aql: 0.4}
  minor: {aql: 1.5}
inspection-conditions:
  - Light the module with two 40 W tubes, 1 m above it.
  - Keep the room at 20 to 25 °C, and 45 to 75 % RH.
  - Look square on, from more than 30 cm.
  - Set the contrast within 0.5 V of its typical voltage.
  - A signed limit sample outranks the tables of sizes.

clauses:
  1.1: {class: major, title: No function or no display, seen: all-on}
  1.2:
    class: major
    title: Short or open circuit
    seen: [all-on, all-off, checkerboard, checkerboard-inverse, rows, columns, border, address-map]
  1.3: {class: major, title: Outside the electrical limits}
  1.4: {class: major, title: "Backlight dark, flickering or of the wrong colour", seen: all-off}
  2.1:
    class: minor
    title: Clear spot or pinhole
    text: A clear mark does not change with the contrast voltage.
    seen: [unpowered, all-on, all-off]
  2.2:
    class: minor
    title: Unclear spot
    text: An unclear mark changes with the contrast voltage.
    seen: [all-on, all-off]
  2.3: {class: minor, title: Bubble in the polarizer, seen: unpowered}
  2.4: {class: minor, title: Clear line, seen: [unpowered, all-on, all-off]}
  2.5: {class: minor, title: Unclear line, seen: [all-on, all-off]}
  2.6: {class: minor, title: Too many marks on one unit}
  2.7: {class: minor, title: Marks too close together}
  2.8: {class: minor, title: Marks too close together with the power off}
  2.9:
    class: minor
    title: Cluster of marks
    text: Marks of any size fail at 7 in a circle of 5 mm, 10 in 10 mm, or 20 in 20 mm.
    seen: [unpowered, all-on, all-off]
  2.10:
    class: minor
    title: Dots of the wrong size
    text: A dot is 95 to 105 % of its size in the drawing.
    seen: checkerboard
  2.11:
    class: minor
    title: Uneven brightness
    text: Of five points, the brightest is at most twice as bright as the dimmest.
    seen: all-off
  2.12: {class: minor, title: Rubbing line, seen: [all-on, all-off]}
  2.13: {class: minor, title: Worse than the limit sample, seen: [unpowered, all-on, all-off]}
  3.1: {class: major, title: Missing or bridged solder, seen: unpowered}
  3.2: {class: minor, title: Cold solder joint, seen: unpowered}

failures:
  no-answer: 1.1
  read-back: 1.2
  logic-current: 1.3
  lcd-supply: 1.3
  no-backlight: 1.4
  backlight-current: 1.3
  backlight-voltage: 1.3

kinds:
  spot:
    title: clear spot
    clause: 2.1
    shape: round
    bands:
      - {up-to: 0.1 mm, allowed: any}
      - {over: 0.1 mm, up-to: 0.2 mm, allowed: 6}
      - {over: 0.2 mm, up-to: 0.3 mm, allowed: 2}
      - {over: 0.3 mm, allowed: 0}
  pinhole: {clause: 2.1, shape: round, counted-with: spot}
  unclear-spot:
    title: unclear spot
    picture: spot
    clause: 2.2
    shape: round
    bands:
      - {up-to: 0.2 mm, allowed: any}
      - {over: 0.2 mm, up-to: 0.5 mm, allowed: 6}
      - {over: 0.5 mm, up-to: 0.7 mm, allowed: 2}
      - {over: 0.7 mm, allowed: 0}
  bubble:
    clause: 2.3
    shape: round
    bands:
      - {up-to: 0.3 mm, allowed: any}
      - {over: 0.3 mm, up-to: 1.0 mm, allowed: 3}
      - {over: 1.0 mm, up-to: 1.5 mm, allowed: 1}
      - {over: 1.5 mm, allowed: 0}
  line:
    title: clear line
    clause: 2.4
    shape: line
    total: 6
    bands:
      - {up-to: 0.02 mm, allowed: any}
      - {over: 0.02 mm, up-to: 0.05 mm, longest: 5 mm, allowed: 6}
      - {over: 0.05 mm, up-to: 0.1 mm, longest: 2 mm, allowed: 6}
      - {over: 0.1 mm, as: spot}
  unclear-line:
    title: unclear line
    picture: line
    clause: 2.5
    shape: line
    total: 6
    bands:
      - {up-to: 0.05 mm, allowed: any}
      - {over: 0.05 mm, up-to: 0.3 mm, longest: 10 mm, allowed: 6}
      - {over: 0.3 mm, up-to: 0.5 mm, longest: 2 mm, allowed: 6}
      - {over: 0.5 mm, as: unclear-spot}
  dot-size:
    title: dot size
    clause: 2.10
    sizes: {size: measured size, drawn: size in the drawing}
    rules:
      - each: size >= 0.95*drawn
      - each: size <= 1.05*drawn
  brightness:
    title: brightness check
    picture: readings
    clause: 2.11
    readings: 5
    rules:
      - each: max/min <= 2

zones: {counted: A, ignored: B, titles: {B: Outside the active area}}
total: {clause: 2.6, kinds: [spot, pinhole, unclear-spot, bubble, line, unclear-line], allowed: 10}
spacing:
  unpowered:
    {clause: 2.8, kinds: [spot, pinhole, unclear-spot, bubble, line, unclear-line],
     lit: no, marks: 2, within: 30 mm}
  powered:
    {clause: 2.7, kinds: [spot, pinhole, unclear-spot, bubble, line, unclear-line],
     marks: 2, within: 10 mm}
  circle-5:
    {clause: 2.9, kinds: [spot, pinhole, unclear-spot, bubble, line, unclear-line],
     uncounted: yes, marks: 7, circle: 5 mm}
  circle-10:
    {clause: 2.9, kinds: [spot, pinhole, unclear-spot, bubble, line, unclear-line],
     uncounted: yes, marks: 10, circle: 10 mm}
  circle-20:
    {clause: 2.9, kinds: [spot, pinhole, unclear-spot, bubble, line, unclear-line],
     uncounted: yes, marks: 20, circle: 20 mm}

assumptions:
  - about: Display RAM
    value: 8 KB
    reason: No size is stated, and this is the least that holds the picture. More is not tested.
  - about: Font select
    value: low, for 8 dots a byte
    reason: The sheet allows either level. The other is not tested.
  - about: Negative output
    value: only recorded
    reason: The sheet gives -15 V, and no limits.
  - about: Backlight current and voltage
    value: each is judged at the other's typical value; the current must be at least 130 mA
    reason: The sheet gives a typical value and a maximum for each, so the minimum is the buyer's.
  - about: Lines
    value: the limits of length and width of EastRising's ERMC4004-1; a size on a limit is inside it
    reason: The two sheets' charts have the same axis labels. This sheet's curve was not seen.
  - about: Classes
    value: faults of function and of the backlight are major, and a rubbing line is minor
    reason: The sheet gives the rubbing line no class. The rest follows its two AQLs.
