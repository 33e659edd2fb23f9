# The inspection criteria that Winstar's WH1602C and WG12864A and Displaytech's 161G share.
format: 1

sampling: {scheme: standard, level: II}
classes:
  major: {aql: 0.65}
  minor: {aql: 2.5}

clauses:
  1.1: {class: major, title: Missing or pale row or column, seen: [all-on, rows, columns, border]}
  1.2:
    class: major
    title: Missing character, dot or icon
    seen: [all-on, checkerboard, checkerboard-inverse, font]
  1.3:
    class: major
    title: Display malfunction
    seen: [all-off, checkerboard, checkerboard-inverse, rows, columns, address-map, font]
  1.4: {class: major, title: No function or no display, seen: all-on}
  1.5: {class: major, title: Current out of range}
  1.6: {class: major, title: Wrong viewing angle, seen: all-on}
  1.7: {class: major, title: Mixed product types, seen: [lot, font]}
  1.8: {class: major, title: Poor contrast, seen: [all-on, all-off]}
  2.1: {class: minor, title: Spot on the lit display, seen: [all-on, all-off]}
  2.2: {class: minor, title: Marks too close together}
  3.1: {class: minor, title: Spot or contamination, seen: unpowered}
  3.2: {class: minor, title: Line-shaped mark, seen: unpowered}
  4: {class: minor, title: Bubble in the polarizer, seen: unpowered}
  5: {class: minor, title: Scratch, seen: unpowered}
  6.1:
    class: minor
    title: Chipped glass
    text: Covers chips on a face, between the panels and at a corner.
    seen: unpowered
  6.2.1: {class: minor, title: Chip on an electrode pad, seen: unpowered}
  6.2.2:
    class: minor
    title: Chip on the bare ledge
    text: Over two thirds of a terminal must remain, and any mark that heat sealing needs.
    seen: unpowered
  6.2.3: {class: minor, title: Glass protrusion or inner crack, seen: unpowered}
  7:
    class: minor
    title: Cracked glass
    text: An extensive crack is not accepted.
    seen: unpowered
  8.1: {class: major, title: Backlight flickers, seen: all-off}
  8.2:
    class: minor
    title: Mark in the lit backlight
    text: Judge its size by the rules for spots and lines.
    seen: all-off
  8.3: {class: major, title: Backlight dark or of the wrong colour, seen: all-off}
  9.1: {class: minor, title: "Bezel rusty, bent or dirty", seen: unpowered}
  9.2: {class: major, title: Bezel not as specified, seen: unpowered}
  10.1: {class: minor, title: Pinhole or dirt in the COB seal, seen: unpowered}
  10.2: {class: minor, title: COB pinhole down to the chip, seen: unpowered}
  10.3: {class: major, title: COB higher than drawn, seen: unpowered}
  10.4: {class: minor, title: Sealant outside its area, seen: unpowered}
  10.5: {class: minor, title: PCB terminals oxidised or dirty, seen: unpowered}
  10.6: {class: major, title: "Wrong, missing or extra part", seen: unpowered}
  10.7: {class: major, title: Jumper not as specified, seen: unpowered}
  10.8:
    class: minor
    title: Rough solder on a pad
    text: Solder on a bezel tab, LED, zebra or screw pad must be smoothed flat.
    seen: unpowered
  10.9: {class: minor, title: Scraped copper, seen: unpowered}
  11.1: {class: minor, title: Unmelted solder paste, seen: unpowered}
  11.2: {class: minor, title: "Cold, missing, oxidised or spiked joint", seen: unpowered}
  11.3: {class: minor, title: Residue or solder balls on the PCB, seen: unpowered}
  11.4: {class: major, title: Short circuit between parts, seen: unpowered}
  12.1: {class: minor, title: "TCP lead oxidised, dirty or bent", seen: unpowered}
  12.2: {class: major, title: TCP lead cracked, seen: unpowered}
  12.3: {class: minor, title: Dirt or solder on the module, seen: unpowered}
  12.4: {class: minor, title: TCP chip damaged, seen: unpowered}
  12.5: {class: minor, title: Protective strip missing or cutting a lead, seen: unpowered}
  12.6: {class: minor, title: Burnt flux, seen: unpowered}
  12.7: {class: major, title: Sealant over the ITO not cured, seen: unpowered}
  12.8: {class: major, title: Wrong type of pin, seen: unpowered}
  12.9: {class: major, title: Loose or missing LCD pin, seen: unpowered}
  12.10: {class: major, title: Packaging not as specified, seen: lot}
  12.11: {class: major, title: Dimensions or build not as specified, seen: unpowered}

failures:
  no-answer: 1.4
  read-back: 1.3
  logic-current: 1.5
  no-backlight: 8.3
  backlight-current: 1.5
  backlight-voltage: 1.5
  lcd-supply: 1.3
  negative-output: 1.3

# A spot shows with all dots off, so it is judged as one that may show with the power off.
camera:
  dead-dot: 1.2
  weak-dot: 1.2
  dead-line: 1.1
  weak-line: 1.1
  pinhole: lit-spot
  font-rom: 1.7
  dot-contrast: 1.8

# A model gives their values under `glass`; else the operator is asked.
glass-terms:
  a: glass side length
  t: glass thickness
  k: seal width
  pad: pad length

kinds:
  lit-spot:
    title: lit spot
    clause: 2.1
    shape: round
    bands:
      - {up-to: 0.25 mm, allowed: 3}
      - {over: 0.25 mm, allowed: 0}
  spot:
    clause: 3.1
    shape: round
    bands:
      - {up-to: 0.10 mm, allowed: any}
      - {over: 0.10 mm, up-to: 0.20 mm, allowed: 2}
      - {over: 0.20 mm, up-to: 0.25 mm, allowed: 1}
      - {over: 0.25 mm, allowed: 0}
  line:
    clause: 3.2
    shape: line
    bands:
      - {up-to: 0.02 mm, allowed: any}
      - {over: 0.02 mm, up-to: 0.03 mm, longest: 3.0 mm, allowed: 2}
      - {over: 0.03 mm, up-to: 0.05 mm, longest: 2.5 mm, allowed: 2}
      - {over: 0.05 mm, as: spot}
    total: 2
  scratch: {plural: scratches, clause: 5, shape: line, counted-with: line, round-as: spot}
  bubble:
    clause: 4
    shape: round
    bands:
      - {up-to: 0.20 mm, allowed: any}
      - {over: 0.20 mm, up-to: 0.50 mm, allowed: 3}
      - {over: 0.50 mm, up-to: 1.00 mm, allowed: 2}
      - {over: 1.00 mm, allowed: 0}
    total: 3
  chip:
    clause: 6.1
    sizes: {x: length, y: width, z: depth}
    questions: {in-view: in the viewing area}
    rules:
      - never: in-view
      - each: z <= 2*t
      - {when: z > t/2, each: y <= k/3}
      - together: x <= a/8
  pad-chip:
    title: pad chip
    clause: 6.2.1
    sizes: {x: length, y: width, z: depth}
    rules:
      - each: y <= 0.5
      - each: x <= a/8
      - each: z <= t
  ledge-chip:
    title: ledge chip
    clause: 6.2.2
    sizes: {x: length, y: width, z: depth}
    questions: {ito: "taking a third of an ITO terminal, or damaging a heat-seal mark"}
    rules:
      - {never: ito, ask: yes}
      - each: y <= pad
      - each: x <= a/8
      - each: z <= t
  protrusion:
    clause: 6.2.3
    sizes: {x: length, y: width}
    rules:
      - each: y <= pad/3
      - each: x <= a
  cob-pinhole:
    title: COB pinhole
    clause: 10.1
    board: yes
    shape: round
    bands:
      - {up-to: 0.2 mm, allowed: any}
      - {over: 0.2 mm, allowed: 0}
  sealant:
    title: sealant spill
    clause: 10.4
    board: yes
    shape: width
    bands:
      - {up-to: 2 mm, allowed: 3}
      - {over: 2 mm, allowed: 0}
  copper-scrape:
    title: copper scrape
    clause: 10.9
    board: yes
    sizes: {x: length, y: width}
    rules:
      - each: x*y <= 2
  # The sheet gives corners the same limits as faces, and a total length of their own.
  corner-chip: {like: chip, title: corner chip}

spacing:
  clause: 2.2
  kinds: [lit-spot, spot, line, scratch, bubble]
  marks: 3
  within: 3 mm
  uncounted: yes
