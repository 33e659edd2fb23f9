format: 1
id: 161G-BC-BW
vendor: Displaytech
description: 16x1 characters, yellow-green STN, yellow-green backlight
version: 2
part-numbers: [161G BC BW]
include: [common/readings, common/precautions, common/rohs, controllers/st7066u, criteria/winstar,
          patterns/dots, patterns/font-japanese, reliability/wide-temperature]

module:
  columns: 16
  rows: 1
  row-addresses: [00h + 40h]
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}

electrical:
  logic-current: {min: 1.0 mA, typical: 1.2 mA, max: 1.5 mA, condition: at 5 V}
  lcd-supply: {min: 3.7 V, typical: 4.2 V, max: 5.6 V, condition: at 70 / 25 / -20 °C}
  backlight-current: {min: 100 mA, typical: 110 mA, max: 190 mA, at: 4.2 V}
  backlight-voltage: {min: 4.0 V, typical: 4.2 V, max: 4.4 V, at: 110 mA, advisory: yes}
absolute-maximum:
  backlight-reverse-voltage: {max: 8 V}
optical:
  view-angle-up: {min: 20°, condition: contrast ratio 2 or more}
  view-angle-down: {min: 40°, condition: contrast ratio 2 or more}
  view-angle-left: {min: 30°, condition: contrast ratio 2 or more}
  view-angle-right: {min: 30°, condition: contrast ratio 2 or more}
  contrast-ratio: {typical: 3}
  rise-time: {typical: 150 ms, max: 200 ms}
  fall-time: {typical: 150 ms, max: 200 ms}
  luminance: {min: 135 cd/m², typical: 195 cd/m², condition: at 110 mA}
  wavelength: {min: 563 nm, typical: 568 nm, max: 573 nm, condition: at 110 mA}
mechanical:
  tolerance: 0.3 mm
  module-width: 80.0 mm
  module-height: 36.0 mm
  module-depth: {max: 13.2 mm}
  view-width: 66.0 mm
  view-height: 16.0 mm
  active-width: 59.62 mm
  active-height: 6.56 mm
  dot-width: {typical: 0.55 mm}
  dot-height: {typical: 0.75 mm}
  dot-pitch-x: {typical: 0.63 mm}
  dot-pitch-y: {typical: 0.83 mm}
  character-width: 3.07 mm
  character-height: 6.56 mm
  character-pitch-x: 3.77 mm
  character-pitch-y: 6.56 mm
  frame-depth: 8.6 mm
facts:
  dots: 16 characters x 1 line
  lcd-type: STN positive, yellow-green, transflective
  view-direction: 6 o'clock
  duty: 1/16
  backlight-type: LED
  backlight-colour: yellow-green
  backlight-drive: by current, on pins 15 and 16
  backlight-life: 100,000 h at 110 mA or less
  optical-conditions: seen square on, at the LCD supply for best contrast, with 64 Hz frames
inspection-conditions: [Compare the colour of the glass within one batch only.]
storage-conditions:
  - Keep at 20 to 30 °C and below 65 % RH.
  - Keep away from solvents and corrosive gases.
  - Do not crush, shake or jolt.

precautions:
  solvents:
    text: Keep it from organic solvents and corrosive gases.
    short: No solvents or corrosive gas
  iron:
    for: soldering
    text: Solder the connector at 280 °C for 3 s. By hand or wave, it bears 320 °C for 10 s at most.
    short: Solder 280 °C 3 s, max 320 °C 10 s
  reflow:
    for: soldering
    text: Reflow should peak at 230 to 240 °C. It bears 250 °C for 30 s at most.
    short: Reflow max 250 °C 30 s

assumptions:
  - about: Highest LCD supply
    value: 5.6 V at -20 °C
    reason: The sheet says 20 °C, which has lost its minus sign.
  - about: Vibration amplitude
    value: 1.5 mm
    reason: The sheet says 15 mm, where the WG12864A's has 1.5 mm for the same test.
  - about: Wait after power on
    value: 40 ms
    reason: The sheet's chart of the start-up is illegible; its sister modules need 40 ms.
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
  - about: Wait before polling the busy flag
    value: 80 µs
    reason: The module's sheet asks for none, but the ST7066U's own does.
  - about: Clauses 10.7, 12.7 and 12.11
    value: major, AQL 0.65
    reason: The sheets disagree on 10.7, are unclear on 12.7, and give 12.11 no AQL.
  - about: Glass side, thickness, seal width and pad length
    value: asked for with the first chip found
    reason: The chip rules need them, and no sheet gives them.
  - about: Sampling
    value: MIL-STD-105E, level II, single plans
    reason: The sheet gives AQLs but names no standard or level.
  - about: Font ROM
    value: English and Japanese
    reason: The sheet names no ROM and its font table is barely legible; this is the usual one.
  - about: General precautions
    value: those usual for such modules
    reason: The sheet has few or none, so they are the buyer's.
  - about: Logic current below 1.0 mA
    value: remarked on, and no defect if the module works
    reason: The sheet fails only a current that is too high, and names no bus state for its minimum.
