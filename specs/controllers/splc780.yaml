# Bus timing and supply of the SPLC780, as Wincom's WC0802B sheet has them.
format: 1

module: {family: hd44780, controller: SPLC780 or equivalent}

timing:
  cycle: 500 ns
  enable-high: 230 ns
  enable-low: 230 ns
  address-setup: 40 ns
  address-hold: 10 ns
  data-setup: 80 ns
  data-hold: 10 ns
  data-delay: 120 ns
  power-on: 30 ms

electrical:
  supply: {min: 4.75 V, typical: 5.0 V, max: 5.25 V}

absolute-maximum:
  supply: {min: -0.3 V, max: 6 V}
  lcd-supply: {max: 6 V}
  input-voltage: {min: 0 V, condition: never above the supply}

facts:
  interface: 4-bit or 8-bit parallel
