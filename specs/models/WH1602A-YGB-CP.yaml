format: 1
id: WH1602A-YGB-CP
vendor: Winstar
description: 16x2 characters, grey STN, yellow-green backlight, Cyrillic font, 0 to 50 °C
version: 2
include: [common/readings, common/precautions, controllers/hd44780, criteria/winstar-cosmetic,
          patterns/dots, patterns/font-cyrillic, reliability/normal-temperature]

module:
  columns: 16
  rows: 2
  row-addresses: [00h, 40h]
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}

electrical:
  logic-current: {typical: 1.2 mA, max: 2.4 mA, condition: at 5 V}
  lcd-supply: {min: 3.5 V, typical: 3.8 V, max: 4.2 V, condition: at 50 / 25 / 0 °C}
  backlight-current: {min: 65 mA, typical: 130 mA, max: 195 mA, at: 4.2 V}
  backlight-voltage: {typical: 4.2 V, max: 4.6 V, at: 130 mA}
absolute-maximum:
  backlight-reverse-voltage: {max: 8 V}
optical:
  view-angle-up: {min: 10°, condition: contrast ratio 2 or more}
  view-angle-down: {typical: 105°, condition: contrast ratio 2 or more}
  view-angle-left: {min: 30°, condition: contrast ratio 2 or more}
  view-angle-right: {min: 30°, condition: contrast ratio 2 or more}
  contrast-ratio: {typical: 3}
  rise-time: {typical: 150 ms, max: 200 ms}
  fall-time: {typical: 150 ms, max: 200 ms}
  luminance: {typical: 60 cd/m², condition: at 130 mA}
  wavelength: {typical: 570 nm, condition: at 130 mA}
mechanical:
  tolerance: 0.3 mm
  module-width: 84.0 mm
  module-height: 44.0 mm
  module-depth: {max: 13.5 mm}
  view-width: 66.0 mm
  view-height: 16.0 mm
  active-width: 56.20 mm
  active-height: 11.5 mm
  dot-width: {typical: 0.55 mm}
  dot-height: {typical: 0.65 mm}
  dot-pitch-x: {typical: 0.60 mm}
  dot-pitch-y: {typical: 0.70 mm}
  character-width: 2.95 mm
  character-height: 5.55 mm
  character-pitch-x: 3.55 mm
  character-pitch-y: 5.95 mm
  frame-depth: 8.6 mm
facts:
  dots: 16 characters x 2 lines
  lcd-type: STN positive, grey, transflective
  view-direction: 6 o'clock
  duty: 1/16
  backlight-type: LED
  backlight-colour: yellow-green
  backlight-drive: on pins 15 and 16, or on the A and K tabs
  backlight-life: 100,000 h at 4.6 V or less
  optical-conditions: seen square on, at the LCD supply for best contrast, with 64 Hz frames
storage-conditions: [Keep clean and in an antistatic container.]

assumptions:
  - about: Active area
    value: in the middle of the viewing area; a mark that is wholly outside it is not counted
    reason: The sheet counts marks in the active area only, and its tables give only the two sizes.
  - about: Logic current
    value: at most 2.4 mA
    reason: The sheet gives a typical value only, so this limit is the buyer's.
  - about: Backlight current
    value: 65 to 195 mA
    reason: The sheet gives a typical value only, so these limits are the buyer's.
  - about: Module thickness
    value: at most 13.5 mm
    reason: The sheet's table says 13.5 and its drawing 13.2.
  - about: Viewing angle from below
    value: recorded, not judged
    reason: The sheet's 105° would lie behind the glass.
  - about: LCD supply
    value: one window, from the minimum when hot to the maximum when cold
    reason: The sheet gives one figure for each temperature; a buyer may narrow the window.
  - about: Backlight current and voltage
    value: current is judged at the test voltage, voltage where the fixture sets the current
    reason: Each depends on the other, so under any other drive the reading is only recorded.
  - about: Viewing angles
    value: each end of the sheet's range must be reached, the wider one from below
    reason: A wider angle is no defect, and the modules are made to be seen from 6 o'clock.
  - about: Clear Display
    value: fills the display RAM with 20h
    reason: The sheet says 00h, but the controllers' own sheets say 20h.
  - about: Wait after power on
    value: 40 ms
    reason: The sheet's chart of the start-up is illegible; its sister modules need 40 ms.
  - about: Bus timing
    value: the HD44780U's
    reason: The sheet's times are shorter than Hitachi's, and it does not say whose controller is fitted.
  - about: Sampling
    value: MIL-STD-105E, level II, major AQL 0.65, minor AQL 2.5
    reason: The sheet states no AQL, so this is the buyer's plan.
  - about: Functional failures, mixed types and packaging
    value: major
    reason: The sheet has cosmetic criteria only, so these clauses are the buyer's.
  - about: Cyrillic font page
    value: code A0h is Б
    reason: The sheet's font table is illegible; this is the usual Cyrillic ROM.
