format: 1
id: WH1602C-YGH-CTK
vendor: Winstar
description: 16x2 characters, grey STN, yellow-green backlight, Cyrillic font
version: 2
include: [common/readings, common/precautions, controllers/st7066u, criteria/winstar, patterns/dots,
          patterns/font-cyrillic, reliability/wide-temperature]

module:
  controller: HD44780 or equivalent
  columns: 16
  rows: 2
  row-addresses: [00h, 40h]
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}

electrical:
  logic-current: {min: 1.0 mA, typical: 1.2 mA, max: 1.5 mA, condition: at 5 V}
  lcd-supply: {min: 3.2 V, typical: 3.8 V, max: 5.2 V, condition: at 70 / 25 / -20 °C}
  backlight-current: {min: 80 mA, typical: 100 mA, max: 150 mA, at: 4.2 V}
  backlight-voltage: {min: 4.0 V, typical: 4.2 V, max: 4.4 V, at: 100 mA, advisory: yes}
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
  luminance: {typical: 60 cd/m², condition: at 100 mA}
  wavelength: {min: 560 nm, typical: 570 nm, max: 580 nm, condition: at 100 mA}
mechanical:
  tolerance: 0.3 mm
  module-width: 85.0 ± 0.5 mm
  module-height: 36.0 mm
  module-depth: {max: 13.2 mm}
  view-width: 66.0 mm
  view-height: 16.0 mm
  active-width: 56.21 mm
  active-height: 11.5 mm
  dot-width: {typical: 0.55 mm}
  dot-height: {typical: 0.65 mm}
  dot-pitch-x: {typical: 0.60 mm}
  dot-pitch-y: {typical: 0.70 mm}
  character-width: 2.95 mm
  character-height: 5.55 mm
  character-pitch-x: 3.55 mm
  character-pitch-y: 5.95 mm
  frame-width: 71.2 mm
  frame-depth: 8.6 mm
  pcb-thickness: 1.6 mm
  pin-pitch: 2.54 mm
  pin-hole: 1.0 mm
  pin-pad: 1.8 mm
  mounting-hole: 2.5 mm
  mounting-pad: 5.0 mm
  mounting-pitch-x: 80.0 mm
facts:
  dots: 16 characters x 2 lines
  lcd-type: STN positive, grey, transflective
  view-direction: 6 o'clock
  duty: 1/16
  backlight-type: LED
  backlight-colour: yellow-green
  backlight-drive: by current, on pins 15 and 16
  backlight-life: 100,000 h at 4.2 V or less
  mounting-hole-type: 4 plated holes
  optical-conditions: seen square on, at the LCD supply for best contrast, with 64 Hz frames
storage-conditions: [Keep clean and in an antistatic container.]

assumptions:
  - about: Part number
    value: WH1602C-YGH-CTK
    reason: The sheet has no title page; the number follows from its outline and option codes.
  - about: Logic current, highest supply and output low level
    value: 1.0 / 1.2 / 1.5 mA, 5.5 V and 0.4 V
    reason: The sheet has lost their decimal points; the 161G's sheet has the same table.
  - about: Wait after power on
    value: 40 ms
    reason: The sheet's "40 ns" is a misprint.
  - about: Vibration amplitude
    value: 1.5 mm
    reason: The sheet says 15 mm, where the WG12864A's has 1.5 mm for the same test.
  - about: Pin 15
    value: the backlight's anode
    reason: It is a negative output only on variants that are not lit through pins 15 and 16.
  - about: Outline drawing
    value: ± 0.5 mm on the width, and the default ± 0.3 mm on the other legible figures
    reason: The drawing is only partly legible, and its decimal points are lost.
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
  - about: Cyrillic font page
    value: code A0h is Б
    reason: The sheet's font table is illegible; this is the usual Cyrillic ROM.
  - about: Logic current below 1.0 mA
    value: remarked on, and no defect if the module works
    reason: The sheet fails only a current that is too high, and names no bus state for its minimum.
