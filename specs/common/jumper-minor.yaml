# Follows criteria/winstar, for a sheet that gives clause 10.7 an AQL of 2.5, as 10.8 has.
format: 1

clauses:
  10.7: {like: 10.8, title: Jumper not as specified, seen: unpowered}
