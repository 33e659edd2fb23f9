# Everbouquet's MC1604C with an LED backlight. A part number that ends in N has pins 15 and 16 exchanged,
# and the EL version needs a spec of its own.
format: 1
id: MC1604C
vendor: Everbouquet
description: 16x4 characters, STN, LED backlight
version: 1
include: [common/readings, controllers/hd44780, criteria/winstar, patterns/dots]

module:
  controller: not stated
  columns: 16
  rows: 4
  row-addresses: [00h, 40h, 10h, 50h]
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}

electrical:
  supply: {min: 4.75 V, typical: 5.0 V, max: 5.25 V}
  logic-current: {typical: 2.0 mA, max: 3.0 mA}
  lcd-supply: {min: 4.0 V, typical: 4.5 V, max: 5.0 V, condition: at 25 °C}
  backlight-current: {min: 85 mA, typical: 170 mA, max: 220 mA, at: 5.0 V}
absolute-maximum:
  supply: {max: 6 V}
  backlight-voltage: {max: 5.0 V}
optical:
  rise-time: {max: 350 ms}
  fall-time: {max: 400 ms}
  luminance: {min: 5 cd/m²}
mechanical:
  module-width: {typical: 72 mm}
  module-height: {typical: 48 mm}
  view-width: {typical: 61.8 mm}
  view-height: {typical: 25.2 mm}
  dot-width: {typical: 0.56 mm}
  dot-height: {typical: 0.56 mm}
  dot-pitch-x: {typical: 0.60 mm}
  dot-pitch-y: {typical: 0.60 mm}
facts:
  dots: 16 characters x 4 lines
  lcd-type: STN
  duty: 1/16
  backlight-type: LED

assumptions:
  - about: Backlight current
    value: at least 85 mA
    reason: The sheet gives no minimum, so this limit is the buyer's.
  - about: Controller
    value: an HD44780 equivalent
    reason: The sheet names none, but its pins and levels are that controller's.
  - about: Addresses of rows 3 and 4
    value: 10h and 50h, as is usual with 16 columns
    reason: >-
      The sheet's chart says 14h and 54h, but it is drawn with 20 columns. Only a real sample can settle it:
      if the address map leaves the ends of these rows wrong, take the chart's.
  - about: LCD supply
    value: 4.0 to 5.0 V
    reason: The sheet gives 4.5 V for STN at 25 °C, and lets a module differ by 0.5 V.
  - about: Criteria and AQL
    value: Winstar's
    reason: The sheet has none, and refers to its maker's document MS-10-0069.
