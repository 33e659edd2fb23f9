# The cosmetic criteria of Winstar's WH1602A sheet, with a buyer's plan and functional clauses.
format: 1

sampling: {scheme: standard, level: II}
classes:
  major: {aql: 0.65}
  minor: {aql: 2.5}

inspection-conditions:
  - Judge colour with the backlight on.
  - Look for scratches with light reflected off the panel.

clauses:
  1A:
    class: minor
    title: Sharp spot
    text: Includes pinholes and faulty dots no larger than one dot.
    seen: [unpowered, all-on, all-off]
  1B: {class: minor, title: Faint spot, seen: [unpowered, all-on, all-off]}
  2: {class: minor, title: Bubble in the polarizer, seen: unpowered}
  3:
    class: minor
    title: Scratch
    text: Judged as a spot, and must not stand out in reflected light.
    seen: unpowered
  4: {class: minor, title: Marks too close together}
  5: {class: minor, title: Discoloured viewing area, seen: all-off}
  dead: {class: major, title: No function or no display, seen: all-on}
  function:
    class: major
    title: Display malfunction
    seen: [all-off, checkerboard, checkerboard-inverse, rows, columns, address-map, font]
  dots: {class: major, title: Missing or pale row or column, seen: [all-on, rows, columns, border]}
  backlight: {class: major, title: Backlight dark or of the wrong colour, seen: all-off}
  current: {class: major, title: Current out of range}
  mixed: {class: major, title: Mixed product types, seen: [lot, font]}
  packaging: {class: major, title: Packaging not as specified, seen: lot}

failures:
  no-answer: dead
  read-back: function
  logic-current: current
  no-backlight: backlight
  backlight-current: current
  backlight-voltage: current
  lcd-supply: function

camera:
  dead-dot: spot
  stuck-dot: spot
  weak-dot: spot
  dead-line: dots
  weak-line: dots
  font-rom: mixed

# The sheet counts marks in the active area, zone A, and not in the border around it.
zones: {counted: A, ignored: B, border: B, titles: {B: Outside the active area}}

kinds:
  spot:
    clause: 1A
    shape: round
    bands:
      - {up-to: 0.1 mm, allowed: any}
      - {over: 0.1 mm, up-to: 0.2 mm, allowed: 6}
      - {over: 0.2 mm, up-to: 0.3 mm, allowed: 2}
      - {over: 0.3 mm, allowed: 0}
  faint-spot:
    title: faint spot
    clause: 1B
    shape: round
    bands:
      - {up-to: 0.2 mm, allowed: any}
      - {over: 0.2 mm, up-to: 0.5 mm, allowed: 6}
      - {over: 0.5 mm, up-to: 0.7 mm, allowed: 2}
      - {over: 0.7 mm, allowed: 0}
  bubble:
    clause: 2
    shape: round
    bands:
      - {up-to: 0.3 mm, allowed: any}
      - {over: 0.3 mm, up-to: 1.0 mm, allowed: 3}
      - {over: 1.0 mm, up-to: 1.5 mm, allowed: 1}
      - {over: 1.5 mm, allowed: 0}
  scratch: {plural: scratches, clause: 3, shape: line, bands: [{as: spot}], round-as: spot}

spacing: {clause: 4, kinds: [spot, faint-spot, bubble, scratch], marks: 2, within: 30 mm}
