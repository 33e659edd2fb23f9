# The inspection criteria of Wincom's WC0802B sheet. Clauses follow the numbers of its notes.
format: 1

sampling: {scheme: standard, level: II}
classes:
  major: {aql: 0.65}
  minor: {aql: 1.0}

inspection-conditions:
  - Compare contrast and background colour with the approved sample.
  - Measure luminance in a dark room.

clauses:
  1.1:
    class: major
    title: Short or open circuit
    seen: [all-on, all-off, checkerboard, checkerboard-inverse, rows, columns, border, address-map]
  1.2: {class: major, title: Liquid crystal leaks, seen: unpowered}
  1.3: {class: major, title: Display flickers, seen: all-on}
  1.4: {class: major, title: No function or no display, seen: all-on}
  1.5: {class: major, title: Wrong viewing direction, seen: all-on}
  1.6: {class: major, title: Backlight dark or of the wrong type, seen: all-off}
  2.1: {class: major, title: Dim or ghosting display, seen: [all-on, all-off]}
  2.2: {class: minor, title: Background colour differs from the sample, seen: all-off}
  3: {class: minor, title: "Spot, dust or bubble", seen: [unpowered, all-off]}
  4: {class: minor, title: Line or scratch, seen: unpowered}
  5:
    class: minor
    title: Rainbow
    text: At most two changes of colour across the viewing area.
    seen: unpowered
  6: {class: minor, title: Chipped glass, seen: unpowered}
  7: {class: minor, title: Pinhole in a dot, seen: all-on}
  8.1: {class: major, title: Backlight of the wrong colour, seen: all-off}
  8.2: {class: major, title: Backlight flickers, seen: all-off}
  9.1: {class: minor, title: Heavy dirt or solder balls on the PCB, seen: unpowered}
  9.2:
    class: minor
    title: Lead poorly soldered
    text: More than half of the lead must be soldered to its land.
    seen: unpowered
  10.1: {class: minor, title: Rusty wire, seen: unpowered}
  10.2: {class: minor, title: Cracked wire joint, seen: unpowered}
  10.3: {class: major, title: Flat cable or pins reversed, seen: unpowered}
  10.4: {class: minor, title: Bare copper in the flat cable, seen: unpowered}
  11.1: {class: minor, title: Rusty or damaged screw, seen: unpowered}
  11.2: {class: major, title: Wrong or missing part, seen: unpowered}
  12: {class: minor, title: Polarizer protrudes, seen: unpowered}
  13.1: {class: minor, title: TAB out of position, seen: unpowered}
  13.2:
    class: minor
    title: Weak TAB bond
    text: Pull 5 pieces of each shipment at 1 mm/min; each must hold 650 gf per cm of bond.
    seen: lot
  14.1: {class: minor, title: Too many marks on one unit}
  14.2: {class: minor, title: Marks too close together}
  14.3:
    like: 3
    title: Harmful mark outside the viewing area
    text: A mark there passes only if it harms neither quality nor assembly.
    seen: unpowered
  current: {class: major, title: Current out of range}
  mixed: {class: major, title: Mixed product types, seen: [lot, font]}
  packaging: {class: major, title: Packaging not as specified, seen: lot}

failures:
  no-answer: 1.4
  read-back: 1.1
  logic-current: current
  no-backlight: 1.6
  backlight-current: current
  backlight-voltage: current
  lcd-supply: 2.1

camera:
  weak-dot: 2.1
  weak-line: 2.1
  dot-contrast: 2.1
  backlight-colour: 8.1
  font-rom: mixed

glass-terms:
  t: glass thickness

# Zone A is the viewing area, and zone B all that lies outside it.
zones: {counted: A, ignored: B, titles: {B: "Outside the viewing area, and harmless"}}

kinds:
  spot:
    clause: 3
    shape: round
    bands:
      - {up-to: 0.10 mm, allowed: any}
      - {over: 0.10 mm, up-to: 0.20 mm, allowed: 3}
      - {over: 0.20 mm, up-to: 0.25 mm, allowed: 2}
      - {over: 0.25 mm, up-to: 0.30 mm, allowed: 1}
      - {over: 0.30 mm, allowed: 0}
  bubble: {clause: 3, shape: round, counted-with: spot}
  line:
    clause: 4
    shape: line
    bands:
      - {up-to: 0.015 mm, allowed: any}
      - {over: 0.015 mm, up-to: 0.05 mm, allowed: 2}
      - {over: 0.05 mm, as: spot}
  scratch: {plural: scratches, clause: 4, shape: line, counted-with: line}
  # A quarter and a half of the WC0802B's dot width. A model with other dots needs its own bands.
  pinhole:
    clause: 7
    shape: round
    bands:
      - {up-to: 0.14 mm, allowed: any}
      - {over: 0.14 mm, up-to: 0.28 mm, allowed: 1}
      - {over: 0.28 mm, allowed: 0}
  chip:
    clause: 6
    sizes: {x: length, y: width, z: depth}
    rules:
      - each: y <= 0.5
      - {when: y > 0.2, each: x <= 2}
      - each: z <= t
  pad-chip:
    title: pad chip
    clause: 6
    sizes: {x: length, y: width, z: depth}
    rules:
      - each: x <= 2
      - each: y <= 0.5
      - each: z <= t
  corner-chip:
    title: corner chip
    clause: 6
    picture: chip
    sizes: {x: length, y: width, z: depth}
    questions: {ito: reaching the ITO}
    rules:
      - never: ito
      - each: x <= 3
      - each: y <= 2
      - each: z <= t
  protrusion:
    clause: 12
    sizes: {x: length, y: width}
    rules:
      - each: y <= 0.4
  tab-shift:
    title: TAB shift
    clause: 13.1
    board: yes
    sizes: {w1: shift across, w: terminal width, h1: shift along, h: terminal length}
    rules:
      - each: w1 <= w/3
      - each: h1 <= h/3

total:
  clause: 14.1
  kinds: [spot, bubble, line, scratch, pinhole, chip, pad-chip, corner-chip]
  allowed: 2
spacing: {clause: 14.2, kinds: [spot, bubble, line, scratch, pinhole], marks: 2, within: 10 mm}
