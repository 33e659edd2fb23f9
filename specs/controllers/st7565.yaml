# Serial timing and logic levels at 3.3 V of the ST7565R. The ST7567 and UC1701 take the same instructions.
format: 1

module: {family: st7565, controller: ST7565R}

timing:
  cycle: 50 ns
  enable-high: 25 ns
  enable-low: 25 ns
  address-setup: 20 ns
  address-hold: 10 ns
  data-setup: 20 ns
  data-hold: 10 ns
  power-on: 40 ms
  reset-low: 1 µs

electrical:
  supply: {min: 3.0 V, typical: 3.3 V, max: 3.4 V}
  input-high: {min: 2.64 V}
  input-low: {max: 0.66 V}

absolute-maximum:
  supply: {min: -0.3 V, max: 3.6 V}

assumptions:
  - about: Wait after power on
    value: 40 ms
    reason: The controller's sheet asks only for a steady supply; a module may have its own reset circuit.
