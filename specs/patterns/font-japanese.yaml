# Font pages for the usual ROM, with Latin letters and Japanese kana.
format: 1

module: {font-rom: English and Japanese}

patterns:
  font-latin:
    kind: font
    first-code: 41h
    title: Latin letters
    look-for: A, B, C and so on, whole and in order
  font-national:
    kind: font
    # The full-size kana. Before them come a blank and small signs, which are hard to tell apart.
    first-code: B1h
    title: Japanese kana
    look-for: Japanese kana from ア イ ウ on; anything else means the wrong ROM
