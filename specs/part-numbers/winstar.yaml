# Winstar's part numbers, from the classification tables of three of its sheets.
format: 1
vendor: Winstar

fields:
  - name: brand
    build: yes
    codes: {W: Winstar}
  - name: display type
    build: yes
    codes: {H: character, G: graphic}
  # The sheets explain 1602 and 12864; the others follow the same rule.
  - name: format
    takes: digits
    build: yes
    codes: {0802: 8x2, 1601: 16x1, 1602: 16x2, 1604: 16x4, 2002: 20x2, 2004: 20x4, 2402: 24x2,
            4002: 40x2, 4004: 40x4, 12864: 128x64, 19264: 192x64}
  - name: series
    takes: group
    build: yes
  - name: backlight
    new-group: yes
    tells: [backlight, backlight type]
    codes:
      N: [none, none]
      B: [blue-green, EL]
      D: [green, EL]
      W: [white, EL]
      F: [white, CCFL]
      Y: [yellow-green, LED]
      T: [white, LED]
      A: [amber, LED]
      R: [red, LED]
      O: [orange, LED]
      G: [green, LED]
  - name: LCD mode
    codes:
      B: TN positive, grey
      N: TN negative
      G: STN positive, grey
      Y: STN positive, yellow-green
      M: STN negative, blue
      F: FSTN positive
      T: FSTN negative
  - name: polarizer, range and view
    tells: [polarizer, temperature range, viewing direction]
    codes:
      A: [reflective, normal, 6 o'clock]
      D: [reflective, normal, 12 o'clock]
      G: [reflective, wide, 6 o'clock]
      J: [reflective, wide, 12 o'clock]
      B: [transflective, normal, 6 o'clock]
      E: [transflective, normal, 12 o'clock]
      H: [transflective, wide, 6 o'clock]
      K: [transflective, wide, 12 o'clock]
      C: [transmissive, normal, 6 o'clock]
      F: [transmissive, normal, 12 o'clock]
      I: [transmissive, wide, 6 o'clock]
      L: [transmissive, wide, 12 o'clock]
  - name: special code
    only: {display type: character}
    new-group: yes
    takes: several
    backlight: [K]
    codes:
      CT: English and Cyrillic font (CT)
      CP: English and Cyrillic font (CP)
      K: backlight of 20 LED dice
  - name: special code
    only: {display type: graphic}
    new-group: yes
    takes: several
    backlight: [E]
    codes:
      T: negative voltage and temperature compensation built in
      E: edge backlight
      A: Avant controller

# What `spec new` can fill in from the number.
facts:
  lcd-type: "{LCD mode}, {polarizer}"
  view-direction: "{viewing direction}"
  backlight-type: "{backlight type}"
  backlight-colour: "{backlight}"
