# An HD44780 equivalent at 5 V: Hitachi's bus timing, and the levels of Winstar's WH1602A sheet.
format: 1

module: {family: hd44780, controller: HD44780 or equivalent}

timing:
  cycle: 500 ns
  enable-high: 230 ns
  address-setup: 40 ns
  address-hold: 10 ns
  data-setup: 80 ns
  data-hold: 10 ns
  data-delay: 160 ns
  power-on: 40 ms

electrical:
  supply: {min: 4.5 V, typical: 5.0 V, max: 5.5 V}
  input-high: {min: 2.2 V}
  input-low: {max: 0.6 V}
  output-high: {min: 2.4 V}
  output-low: {max: 0.4 V}

absolute-maximum:
  supply: {min: -0.3 V, max: 7 V}
  lcd-supply: {min: -0.3 V, max: 13 V}
  input-voltage: {min: 0 V, condition: never above the supply}

facts:
  interface: 4-bit or 8-bit parallel
