# What the models of the random histories share. It declares major and minor, so that each model
# adds critical to classes that are ranked already, as one that includes criteria/winstar does.
format: 1
module: {columns: 8, rows: 1, row-addresses: [00h]}
pins: {1: VSS, 2: VDD, 3: V0, 4: RS, 5: RW, 6: E, 7: DB0, 8: DB1, 9: DB2, 10: DB3,
       11: DB4, 12: DB5, 13: DB6, 14: DB7}
electrical:
  logic-current: {typical: 1.2 mA, max: 2 mA}
mechanical:
  module-width: 58 ± 0.5 mm
  module-height: 32 ± 0.5 mm
patterns:
  all-on: {kind: all-on, title: All dots on, look-for: Every dot is dark.}
  all-off: {kind: all-off, title: All dots off, look-for: No dot is dark.}
classes:
  major: {aql: 6.5}
  minor: {aql: 10}
clauses:
  1: {class: critical, title: Bare conductor, seen: unpowered}
  2: {class: major, title: Bent frame, seen: unpowered}
  3: {class: minor, title: Dirty frame, seen: unpowered}
  4: {class: minor, title: Spot, seen: unpowered}
  5: {class: major, title: No function, seen: [all-on, all-off]}
  6: {class: minor, title: Current out of range}
  7: {class: major, title: Wrong packaging, seen: lot}
failures: {no-answer: 5, read-back: 5, logic-current: 6}
kinds:
  spot:
    clause: 4
    shape: round
    bands:
      - {up-to: 0.10 mm, allowed: any}
      - {over: 0.10 mm, allowed: 0}
