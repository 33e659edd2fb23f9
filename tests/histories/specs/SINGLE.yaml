format: 1
id: SINGLE
vendor: Acme
description: Single plans of the standard
version: 1
form: winstar-lcm
include: [controllers/hd44780, common]
sampling: {scheme: standard, level: II}
classes: {critical: {aql: 4.0}, major: {aql: 6.5}, minor: {aql: 10}}
