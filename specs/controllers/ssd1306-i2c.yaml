# I2C timing and logic levels at 3.3 V of the SSD1306.
format: 1

module: {family: ssd1306, controller: SSD1306, image: negative, interface: i2c}

timing:
  cycle: 2500 ns
  power-on: 40 ms
  reset-low: 3 µs

electrical:
  supply: {min: 3.0 V, typical: 3.3 V, max: 3.5 V}
  input-high: {min: 2.64 V}
  input-low: {max: 0.66 V}

absolute-maximum:
  supply: {min: -0.3 V, max: 4.0 V}

assumptions:
  - about: Wait after power on
    value: 40 ms
    reason: The controller's sheet asks only for a steady supply; a module may have its own reset circuit.
