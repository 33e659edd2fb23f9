format: 1
id: WC0802B-SFYLYHC06
vendor: Wincom
description: 8x2 characters, yellow-green STN, yellow-green backlight
version: 2
include: [common/readings, common/precautions, controllers/splc780, criteria/wincom, patterns/dots,
          patterns/font-japanese]

module:
  columns: 8
  rows: 2
  row-addresses: [00h, 40h]
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7, 15: A, 16: K}

electrical:
  logic-current: {max: 2.4 mA}
  lcd-supply: {typical: 4.7 V, max: 6 V, condition: at 25 °C}
  backlight-current: {min: 50 mA, typical: 60 mA, max: 70 mA, at: 4.1 V}
  backlight-voltage: {typical: 4.1 V, max: 4.2 V, at: 60 mA}
absolute-maximum:
  backlight-voltage: {min: 0 V, max: 4.3 V}
optical:
  view-angle-up: {min: 20°, condition: contrast ratio 2 or more}
  view-angle-down: {min: 35°, condition: contrast ratio 2 or more}
  contrast-ratio: {typical: 4}
  rise-time: {typical: 100 ms, max: 250 ms}
  fall-time: {typical: 100 ms, max: 250 ms}
  luminance: {typical: 200 cd/m², condition: at 4.1 V}
# The sheet gives no tolerance, so these figures are nominal.
mechanical:
  module-width: 46.5 mm
  module-height: 38.5 mm
  module-depth: 15 mm
  view-width: 38.5 mm
  view-height: 16 mm
  dot-width: 0.56 mm
  dot-height: 0.66 mm
  dot-pitch-x: 0.6 mm
  dot-pitch-y: 0.7 mm
  tab-strength: {min: 650, condition: pulled at 1 mm/min}
environment:
  operating-temperature: {min: -20 °C, max: 70 °C}
  storage-temperature: {min: -30 °C, max: 80 °C}
  operating-humidity: {max: 75 %, condition: without condensation}
facts:
  dots: 8 characters x 2 lines
  lcd-type: STN positive, yellow-green, transflective
  view-direction: 6 o'clock
  duty: 1/16
  backlight-type: LED
  backlight-colour: yellow-green
  backlight-drive: by voltage, on pins 15 and 16
  backlight-life: 100,000 h at 4.1 V
  bias: 1/5
  optical-conditions: in a dark room at 25 °C, 10° off square, with an LCD supply of 4.7 V
  warranty: as in Wincom's quality assurance manual MS-10-10001
inspection-conditions:
  - Where this spec is silent, Wincom's acceptance standard MS-10-10000 applies.
storage-conditions:
  - Keep at 75 % RH or less, without condensation.
  - Keep away from corrosive gases.

measurements:
  tab-strength: {class: minor, sample: 5, accept: 0, required: no}

reliability:
  vibration:
    title: Vibration
    condition: 10 to 300 Hz, 1 h on each of 3 axes; 2 g unpowered, or 0.5 g in operation
    duration: 3 h
  shock:
    title: Shock
    condition: 10 ms, once on each of 3 axes; 5 g unpowered, or 3 g in operation

precautions:
  damp:
    text: Let no dew form on it, and keep it from corrosive gases.
    short: No dew or corrosive gas

assumptions:
  - about: Logic current
    value: at most 2.4 mA
    reason: The sheet gives none, so this limit is the buyer's.
  - about: Backlight
    value: 50 to 70 mA, typically 60 mA, at 4.1 V; never above 4.3 V
    reason: The table has lost its columns, and the pin list's 4.4 V is above the rating.
  - about: Dot pitch
    value: 0.6 x 0.7 mm
    reason: The sheet's 0.7 x 0.6 mm is transposed, as a dot is 0.66 mm high.
  - about: Contrast ratio, luminance and the shorter response time
    value: typical values, which fail nothing
    reason: The optical table has lost its columns.
  - about: LCD supply
    value: at most 6 V
    reason: The sheet gives a typical value and no window, so its absolute maximum is the limit.
  - about: Backlight current and voltage
    value: current is judged at the test voltage, voltage where the fixture sets the current
    reason: Each depends on the other, so under any other drive the reading is only recorded.
  - about: Viewing angles
    value: each end of the sheet's range must be reached, the wider one from below
    reason: A wider angle is no defect, and the modules are made to be seen from 6 o'clock.
  - about: Data set-up time
    value: 80 ns
    reason: The first digit is illegible; 80 is the longer of its likely readings.
  - about: Lines and scratches
    value: 2 of any length, from 0.015 to 0.05 mm wide
    reason: The sheet's length limits are illegible.
  - about: Lines from 0.05 to 0.1 mm wide
    value: judged as spots
    reason: One row allows one such line, of an illegible length, but the next makes it a spot.
  - about: Two minor faults on a unit
    value: counted marks and chips count, even chips within their limits
    reason: The sheet does not say which faults it means.
  - about: Marks outside the viewing area
    value: not counted; the operator enters a harmful one under clause 14.3
    reason: The sheet accepts them where they do no harm, and gives no sizes for that.
  - about: Chips
    value: no deeper than the glass is thick; of any length when at most 0.2 mm wide
    reason: The drawings are lost, and of four depth limits only that one can be read.
  - about: TAB position
    value: shifted by at most a third of the terminal, across and along
    reason: Only the limit along the terminal can be read.
  - about: Clauses that the sheet gives no class
    value: current, mixed types and packaging are major; screws are minor
    reason: They are the buyer's choice.
  - about: Font ROM
    value: English and Japanese
    reason: The sheet names no ROM and its font table is barely legible; this is the usual one.
  - about: General precautions
    value: those usual for such modules
    reason: The sheet has few or none, so they are the buyer's.
