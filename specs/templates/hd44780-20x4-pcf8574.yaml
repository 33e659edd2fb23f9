# A start for a spec of your own. Copy it, give it your id, and replace each placeholder.
format: 1
id: hd44780-20x4-pcf8574
vendor: Template
description: 20x4 characters, HD44780 behind a PCF8574 backpack
version: 1
include: [common/readings, controllers/pcf8574, criteria/winstar, patterns/dots,
          patterns/font-japanese]

module:
  columns: 20
  rows: 4
  row-addresses: [00h, 40h, 14h, 54h]
  address: 27h # with no jumper closed; 3Fh on a PCF8574A
  backpack: {RS: P0, RW: P1, E: P2, backlight: P3, DB4: P4, DB5: P5, DB6: P6, DB7: P7}
pins: {1: VSS, 2: VDD, 3: SDA, 4: SCL}

electrical:
  # The backpack feeds the backlight from VDD, so this is the whole module's current.
  logic-current: {min: 15 mA, typical: 45 mA, max: 100 mA, condition: with the backlight on}

assumptions:
  - about: Pins, address, backpack, logic current and inspection criteria
    value: placeholders
    reason: This template describes no module that is sold. Take them from your datasheet.
