# Follows criteria/winstar, for a sheet that gives clause 10.7 an AQL of 2.5.
format: 1

clauses:
  10.7: {class: minor, title: Jumper not as specified, seen: unpowered}
