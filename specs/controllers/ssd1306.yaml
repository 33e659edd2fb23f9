# SPI timing and logic levels at 3.3 V of the SSD1306. A module on I2C includes ssd1306-i2c.
format: 1

module: {family: ssd1306, controller: SSD1306, image: negative, interface: spi}

timing:
  cycle: 100 ns
  enable-high: 20 ns
  enable-low: 20 ns
  address-setup: 15 ns
  address-hold: 15 ns
  data-setup: 15 ns
  data-hold: 15 ns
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
