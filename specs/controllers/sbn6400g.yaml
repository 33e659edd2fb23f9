# Bus timing and logic levels at 5 V of the SBN6400G, a KS0108 equivalent.
format: 1

module: {family: ks0108, controller: SBN6400G}

timing:
  cycle: 1000 ns
  enable-high: 450 ns
  enable-low: 450 ns
  address-setup: 140 ns
  address-hold: 10 ns
  data-setup: 200 ns
  data-hold: 10 ns
  data-delay: 320 ns
  power-on: 40 ms
  reset-low: 1 µs

electrical:
  supply: {min: 4.5 V, typical: 5.0 V, max: 5.5 V}
  input-high: {min: 2.0 V}
  input-low: {max: 0.8 V}
  output-high: {min: 2.4 V}
  output-low: {max: 0.4 V}

absolute-maximum:
  supply: {min: 0 V, max: 6.7 V}
  lcd-supply: {min: 0 V, max: 16.7 V}
  input-voltage: {min: 0 V, condition: never above the supply}

facts:
  interface: 8-bit parallel
