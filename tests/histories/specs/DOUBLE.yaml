format: 1
id: DOUBLE
vendor: Acme
description: Double plans, and a measurement that may be left out
version: 1
form: winstar-lcm
include: [controllers/hd44780, common]
sampling: {scheme: standard, level: III, double: yes}
classes: {critical: {aql: 4.0}, major: {aql: 6.5}, minor: {aql: 10}}
measurements:
  module-width: {class: major, sample: 2, accept: 0}
