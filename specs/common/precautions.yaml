# How to treat any module with a glass on a board. A model adds its own, or omits one by its id.
format: 1

precautions:
  shock:
    text: Keep the module from hard knocks, and never drop, bend or twist it.
    short: Do not drop, bend or knock
  alter:
    text: Leave the module as it is built. Do not take it apart, drill or reshape its board, or change its parts.
    short: Do not alter or take apart
  ratings:
    text: Never power it beyond its absolute maximum ratings.
    short: Keep within its ratings
  static:
    text: Keep it clean, and in antistatic packing when it is not in use.
    short: Keep in antistatic packing
  terminals:
    for: soldering
    text: Solder to the interface terminals, and nowhere else.
    short: Solder only the terminals
