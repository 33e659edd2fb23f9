# SPI timing and logic levels at 3.3 V of the SH1106. A module on I2C includes sh1106-i2c.
format: 1

module: {family: sh1106, controller: SH1106, image: negative, interface: spi}

timing:
  cycle: 250 ns
  enable-high: 100 ns
  enable-low: 100 ns
  address-setup: 150 ns
  address-hold: 150 ns
  data-setup: 100 ns
  data-hold: 100 ns
  power-on: 40 ms
  reset-low: 10 µs

electrical:
  supply: {min: 3.0 V, typical: 3.3 V, max: 3.5 V}
  input-high: {min: 2.64 V}
  input-low: {max: 0.66 V}

absolute-maximum:
  supply: {min: -0.3 V, max: 3.6 V}

assumptions:
  - about: Wait after power on
    value: 40 ms
    reason: The controller's sheet asks only for a steady supply; a module may have its own reset circuit.
