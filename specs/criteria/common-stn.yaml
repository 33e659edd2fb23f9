# The criteria for STN modules that several vendors print, in the fullest form seen: that of
# EastRising's ERMC4004-1. Its sections each count from 1, so these clause numbers are this file's.
format: 1

sampling: {scheme: standard, level: II}
classes:
  major: {aql: 0.4}
  minor: {aql: 1.5}

inspection-conditions:
  - A signed limit sample outranks the tables of sizes.

clauses:
  1.1: {class: major, title: No function or no display, seen: all-on}
  1.2:
    class: major
    title: Display malfunction
    seen: [all-on, all-off, checkerboard, checkerboard-inverse, rows, columns, border, address-map,
           font]
  1.3: {class: major, title: Outside the electrical limits}
  1.4: {class: major, title: "Backlight dark, flickering or of the wrong colour", seen: all-off}
  1.5: {class: major, title: Dimensions or build not as specified, seen: unpowered}
  1.6: {class: major, title: Mixed product types, seen: [lot, font]}
  1.7: {class: major, title: Packaging not as specified, seen: lot}
  2.1:
    class: minor
    title: Sharp spot
    text: It does not change with the contrast voltage. Pinholes and round scratches count too.
    seen: [unpowered, all-on, all-off]
  2.2:
    class: minor
    title: Faint spot
    text: It changes with the contrast voltage.
    seen: [all-on, all-off]
  2.3: {class: minor, title: Bubble in the polarizer, seen: unpowered}
  2.4: {class: minor, title: Line or scratch, seen: [unpowered, all-on, all-off]}
  2.5:
    class: minor
    title: Faint line
    text: It changes with the contrast voltage.
    seen: [all-on, all-off]
  2.6: {class: minor, title: Too many marks on one unit}
  2.7: {class: minor, title: Marks too close together}
  2.8: {class: minor, title: Marks too close together with the power off}
  2.9:
    class: minor
    title: Cluster of marks
    text: Marks of any size fail at 7 in a circle of 5 mm, 10 in 10 mm, or 20 in 20 mm.
    seen: [unpowered, all-on, all-off]
  2.10: {class: minor, title: Dots of the wrong size, seen: checkerboard}
  2.11: {class: minor, title: Uneven brightness, seen: all-off}
  2.12: {class: minor, title: Uneven contrast, seen: all-on}
  2.13: {class: minor, title: Rubbing line, seen: [all-on, all-off]}
  2.14: {class: minor, title: Rainbow, seen: [unpowered, all-off]}
  2.15: {class: minor, title: Discoloured viewing area, seen: all-off}
  2.16: {class: minor, title: Scratch or dirt that stands out, seen: unpowered}
  3.1: {class: major, title: Lifted track, seen: unpowered}
  # The sheet also lists these two among the faults that are minor on a working display. The
  # stricter row holds.
  3.2: {class: major, title: Missing or bridged solder, seen: unpowered}
  3.3: {class: major, if-working: minor, title: Cold or oxidised solder joint, seen: unpowered}
  3.4: {class: major, if-working: minor, title: PCB terminals oxidised or dirty, seen: unpowered}
  3.5: {class: major, if-working: minor, title: "Wrong, missing or extra part", seen: unpowered}
  3.6: {class: minor, title: Bare copper, seen: unpowered}
  3.7: {class: minor, title: Metal speck on the board, seen: unpowered}
  3.8: {class: minor, title: Stain or rust, seen: unpowered}
  3.9: {class: minor, title: Jumper not as specified, seen: unpowered}
  3.10: {class: minor, title: Solder fillet too high or too low, seen: unpowered}
  3.11: {class: minor, title: Lead poorly soldered, seen: unpowered}
  3.12: {class: minor, title: Rough solder on a pad, seen: unpowered}
  3.13: {class: minor, title: Unmelted solder paste, seen: unpowered}
  3.14: {class: minor, title: Residue or solder balls on the PCB, seen: unpowered}
  3.15: {class: minor, title: Burnt flux, seen: unpowered}

failures:
  no-answer: 1.1
  read-back: 1.2
  logic-current: 1.3
  lcd-supply: 1.3
  negative-output: 1.3
  no-backlight: 1.4
  backlight-current: 1.3
  backlight-voltage: 1.3

# The sheet counts a faulty dot as a spot.
camera: {dead-dot: spot, stuck-dot: spot, weak-dot: spot, font-rom: 1.6}

zones: {counted: A, ignored: B, titles: {B: Outside the active area}}

# The chart for lines does not say which side owns a boundary. Here a size on a limit is inside it.
# A line that is too wide for the chart and over 2 mm long fails as a spot, whatever its width.
kinds:
  spot:
    clause: 2.1
    shape: round
    bands:
      - {up-to: 0.1 mm, allowed: any}
      - {over: 0.1 mm, up-to: 0.2 mm, allowed: 6}
      - {over: 0.2 mm, up-to: 0.3 mm, allowed: 2}
      - {over: 0.3 mm, allowed: 0}
  faint-spot:
    title: faint spot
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
    clause: 2.4
    shape: line
    total: 6
    bands:
      - {up-to: 0.02 mm, allowed: any}
      - {over: 0.02 mm, up-to: 0.05 mm, longest: 5 mm, allowed: 6}
      - {over: 0.05 mm, up-to: 0.1 mm, longest: 2 mm, allowed: 6}
      - {over: 0.1 mm, as: spot}
  faint-line:
    title: faint line
    clause: 2.5
    shape: line
    total: 6
    bands:
      - {up-to: 0.05 mm, allowed: any}
      - {over: 0.05 mm, up-to: 0.3 mm, longest: 10 mm, allowed: 6}
      - {over: 0.3 mm, up-to: 0.5 mm, longest: 2 mm, allowed: 6}
      - {over: 0.5 mm, as: faint-spot}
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
  contrast:
    title: contrast check
    picture: readings
    clause: 2.12
    readings: 5
    rules:
      - each: max/min <= 2
  bare-copper:
    title: bare copper spot
    picture: copper-scrape
    clause: 3.6
    board: yes
    shape: round
    bands:
      - {under: 0.5 mm, allowed: any}
      - {from: 0.5 mm, allowed: 0}
  metal-speck:
    title: metal speck
    clause: 3.7
    board: yes
    shape: round
    bands:
      - {up-to: 0.2 mm, allowed: any}
      - {over: 0.2 mm, allowed: 0}
  fillet:
    title: solder fillet
    clause: 3.10
    board: yes
    sizes: {h: fillet height, part: height of the part}
    rules:
      - each: h >= part/2
      - each: h <= 1.5*part

total: {clause: 2.6, kinds: [spot, faint-spot, bubble, line, faint-line], allowed: 10}

# A mark that shows with the power off is there with it on too, so `powered` is about all marks.
spacing:
  unpowered:
    {clause: 2.8, kinds: [spot, faint-spot, bubble, line, faint-line], lit: no, marks: 2,
     within: 30 mm}
  powered:
    {clause: 2.7, kinds: [spot, faint-spot, bubble, line, faint-line], marks: 2, within: 10 mm}
  circle-5:
    {clause: 2.9, kinds: [spot, faint-spot, bubble, line, faint-line], uncounted: yes, marks: 7,
     circle: 5 mm}
  circle-10:
    {clause: 2.9, kinds: [spot, faint-spot, bubble, line, faint-line], uncounted: yes, marks: 10,
     circle: 10 mm}
  circle-20:
    {clause: 2.9, kinds: [spot, faint-spot, bubble, line, faint-line], uncounted: yes, marks: 20,
     circle: 20 mm}
