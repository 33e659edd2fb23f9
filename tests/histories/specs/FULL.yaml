format: 1
id: FULL
vendor: Acme
description: Every unit is inspected; critical is declared last
version: 1
form: winstar-lcm
include: [controllers/hd44780, common]
sampling: {scheme: every-unit}
classes: {major: {aql: 6.5}, minor: {aql: 10}, critical: {aql: 4.0}}
