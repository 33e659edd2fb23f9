# The feedback form, and the usual conditions of measuring.
format: 1
form: winstar-lcm

inspection-conditions:
  - Measure at 25 °C, with the logic supply at its typical value.
