format: 1
id: TABLE
vendor: Acme
description: Samples that grow as the class gets less serious, and a required measurement
version: 1
form: winstar-lcm
include: [controllers/hd44780, common]
sampling: {scheme: table}
classes:
  critical: {table: [{from: 1, sample: 2, accept: 0}]}
  major: {table: [{from: 1, sample: 3, accept: 1}]}
  minor: {table: [{from: 1, sample: 4, accept: 1}]}
measurements:
  module-width: {class: major, sample: 2, accept: 0, required: yes}
