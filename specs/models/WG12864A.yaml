format: 1
id: WG12864A
vendor: Winstar
description: 128x64 dots, grey STN, yellow-green backlight, negative output
version: 2
include: [common/readings, common/precautions, controllers/sbn6400g, criteria/winstar,
          common/jumper-minor, patterns/dots, reliability/wide-temperature]

module:
  columns: 128
  rows: 64
  selects: active-high
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: CS1, 16: CS2, 17: RST, 18: VOUT, 19: A, 20: K}

electrical:
  logic-current: {typical: 18 mA, max: 27 mA}
  lcd-supply: {min: 7.6 V, typical: 9.1 V, max: 10.6 V, condition: at 70 / 25 / -20 °C}
  negative-output: {min: -10 V, max: -4.1 V}
  backlight-current: {min: 264 mA, typical: 330 mA, max: 420 mA, at: 4.2 V}
  backlight-voltage: {min: 4.0 V, typical: 4.2 V, max: 4.4 V, at: 330 mA, advisory: yes}
absolute-maximum:
  negative-output: {min: -10 V}
  backlight-reverse-voltage: {max: 8 V}
optical:
  view-angle-up: {min: 20°, condition: contrast ratio 2 or more}
  view-angle-down: {min: 40°, condition: contrast ratio 2 or more}
  view-angle-left: {min: 30°, condition: contrast ratio 2 or more}
  view-angle-right: {min: 30°, condition: contrast ratio 2 or more}
  contrast-ratio: {typical: 3}
  rise-time: {typical: 200 ms, max: 300 ms}
  fall-time: {typical: 200 ms, max: 300 ms}
  luminance: {min: 60 cd/m², condition: at 330 mA}
  wavelength: {typical: 573 nm, condition: at 330 mA}
mechanical:
  tolerance: 0.3 mm
  module-width: 93.0 mm
  module-height: 70.0 mm
  module-depth: {max: 13.6 mm}
  view-width: 72.0 mm
  view-height: 40.0 mm
  active-width: 66.52 mm
  active-height: 33.24 mm
  dot-width: {typical: 0.48 mm}
  dot-height: {typical: 0.48 mm}
  dot-pitch-x: {typical: 0.52 mm}
  dot-pitch-y: {typical: 0.52 mm}
facts:
  dots: 128 x 64 dots
  lcd-type: STN positive, grey, transflective
  view-direction: 6 o'clock
  duty: 1/64
  backlight-type: LED
  backlight-colour: yellow-green
  backlight-drive: by current, on pins 19 and 20
  backlight-life: 100,000 h at 4.2 V or less
  optical-conditions: seen square on, at the LCD supply for best contrast, with 64 Hz frames
storage-conditions: [Keep clean and in an antistatic container.]

assumptions:
  - about: Logic current
    value: at most 27 mA
    reason: The sheet gives a typical value only, so this limit is the buyer's.
  - about: Negative output
    value: -10 to -4.1 V
    reason: The sheet only rates VDD-Vout at "-10 V"; the glass needs 9.1 V below a 5 V supply.
  - about: LCD supply
    value: one window, from the minimum when hot to the maximum when cold
    reason: The sheet gives one figure for each temperature; a buyer may narrow the window.
  - about: Backlight current and voltage
    value: current is judged at the test voltage, voltage where the fixture sets the current
    reason: Each depends on the other, so under any other drive the reading is only recorded.
  - about: Viewing angles
    value: each end of the sheet's range must be reached, the wider one from below
    reason: A wider angle is no defect, and the modules are made to be seen from 6 o'clock.
  - about: Absolute maximum supply
    value: 6.7 V
    reason: The sheet's "67" has lost its decimal point.
  - about: Wait after power on, and reset pulse
    value: 40 ms, and 1 µs
    reason: The sheet gives neither; the wait is the character modules', the pulse the KS0108's.
  - about: Clauses 12.7 and 12.11
    value: major, AQL 0.65
    reason: The sheet is unclear on 12.7, and gives 12.11 no AQL.
  - about: Glass side, thickness, seal width and pad length
    value: asked for with the first chip found
    reason: The chip rules need them, and no sheet gives them.
  - about: Sampling
    value: MIL-STD-105E, level II, single plans
    reason: The sheet gives AQLs but names no standard or level.
