# Font pages for a ROM with Latin and Cyrillic letters. Only eyes can tell one ROM from another.
format: 1

module: {font-rom: English and Cyrillic}

patterns:
  font-latin:
    kind: font
    first-code: 41h
    title: Latin letters
    look-for: A, B, C and so on, whole and in order
  font-national:
    kind: font
    first-code: A0h
    title: Cyrillic letters
    look-for: Cyrillic letters from Б on; a blank and Japanese kana mean the wrong ROM
