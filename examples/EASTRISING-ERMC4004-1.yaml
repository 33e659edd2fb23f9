# EastRising's ERMC4004-1 for 5 V, with the yellow-green backlight, from revision 1.0 of its
# datasheet. The 3.3 V version takes 3.0 to 3.6 V.
format: 1
id: EASTRISING-ERMC4004-1
vendor: EastRising
description: 40x4 characters, two controllers, STN, yellow-green backlight
version: 1
part-numbers: [ERMC4004SYG-1]
include: [common/readings, controllers/hd44780, criteria/common-stn, patterns/dots]

# The sheet counts these from shipment, and a lot from its receipt: take off the days in transit.
claim-days: 90
functional-claim-days: 365

module:
  controller: AIP31066, KS0066 or SPLC780
  columns: 40
  rows: 4
  row-addresses: [00h, 40h, E2 00h, E2 40h]
pins: {1: DB7, 2: DB6, 3: DB5, 4: DB4, 5: DB3, 6: DB2, 7: DB1, 8: DB0, 9: {role: E, name: E1},
       10: RW, 11: RS, 12: {role: V0, name: VEE}, 13: VSS, 14: VDD, 15: E2, 16: NC, 17: A, 18: K}

electrical:
  supply: {min: 4.8 V, typical: 5.0 V, max: 5.2 V}
  logic-current: {max: 3.5 mA}
  input-high: {min: VDD - 1 V, max: VDD}
  input-low: {min: -0.3 V, max: 0.6 V}
  output-high: {min: 0.9 VDD, max: VDD}
  output-low: {max: 0.1 VDD}
  backlight-current: {min: 45 mA, typical: 90 mA, max: 120 mA}
absolute-maximum:
  lcd-supply: {min: -0.3 V, max: 15 V}
  backlight-current: {max: 150 mA}
mechanical:
  module-width: {typical: 190 mm}
  module-height: {typical: 54 mm}
  module-depth: {typical: 13.2 mm}
  view-width: {typical: 146.5 mm}
  view-height: {typical: 29.8 mm}
  active-width: {typical: 140.22 mm}
  active-height: {typical: 23 mm}
  dot-width: {min: 0.475 mm, typical: 0.50 mm, max: 0.525 mm}
  dot-height: {min: 0.532 mm, typical: 0.56 mm, max: 0.588 mm}
  dot-pitch-x: {typical: 0.56 mm}
  dot-pitch-y: {typical: 0.62 mm}
environment:
  operating-temperature: {min: -20 °C, max: 70 °C}
  storage-temperature: {min: -30 °C, max: 80 °C}
facts:
  dots: 40 characters x 4 lines
  lcd-type: STN positive
  view-direction: 6 o'clock
  duty: 1/16
  bias: 1/5
  backlight-type: LED
  backlight-colour: yellow-green

inspection-conditions:
  - Look under a 20 W lamp, from 100 mm, with the module tilted by 45°.
zones: {border: B}

assumptions:
  - about: Bus timing
    value: the HD44780's
    reason: The sheet gives none, and names three controllers that are all its equivalents.
  - about: Backlight current
    value: at least 45 mA, half of the typical current, but only recorded until a test voltage is agreed
    reason: The sheet gives no minimum, so this is the buyer's. It gives no backlight voltage either.
  - about: Active area
    value: in the middle of the viewing area
    reason: A mark's position tells whether it counts, and the tables give only the sizes of the two.
  - about: Lines
    value: a size on a limit is inside it
    reason: The sheet's chart does not say which side owns a boundary.
  - about: Missing and bridged solder
    value: always major
    reason: The sheet says so in item 3, but in item 11 makes both minor on a display that works.
  - about: Cold joints
    value: minor on a display that works, and otherwise major
    reason: The sheet says so in item 11, but in item 3 makes them always minor.
  - about: Sampling, mixed types and packaging
    value: MIL-STD-105E; both are major
    reason: The sheet names 105D, which has the same tables. It gives these two defects no class.
