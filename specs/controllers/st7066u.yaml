# Bus timing and logic levels at 5 V of the ST7066U and its equivalents.
format: 1

module: {family: hd44780, controller: ST7066U}

timing:
  cycle: 1200 ns
  enable-high: 140 ns
  address-setup: 0 ns
  address-hold: 10 ns
  data-setup: 40 ns
  data-hold: 10 ns
  data-delay: 100 ns
  power-on: 40 ms
  poll-delay: 80 µs

electrical:
  supply: {min: 4.5 V, typical: 5.0 V, max: 5.5 V}
  input-high: {min: 0.7 VDD}
  input-low: {max: 0.6 V}
  output-high: {min: 3.9 V}
  output-low: {max: 0.4 V}

absolute-maximum:
  supply: {min: -0.3 V, max: 7 V}
  lcd-supply: {min: -0.3 V, max: 13 V}
  input-voltage: {min: 0 V, condition: never above the supply}

facts:
  interface: 4-bit or 8-bit parallel
