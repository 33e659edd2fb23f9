# Any module that the station cannot drive, such as a TFT. It is inspected by eye, and with hand-held meters.
# EVERY FIGURE HERE IS A PLACEHOLDER for a 3.5 inch TFT, and the criteria are those of a monochrome module:
# replace them with your datasheet's. The sections electrical, mechanical and facts may be left out.
format: 1
id: manual
vendor: Any vendor
description: A module that is inspected by hand
version: 1
include: [common/readings, criteria/winstar]

module:
  family: manual
  controller: not stated

electrical:
  supply: {min: 3.0 V, typical: 3.3 V, max: 3.6 V}
  logic-current: {typical: 10 mA, max: 20 mA}
  backlight-current: {min: 15 mA, typical: 20 mA, max: 25 mA}
  backlight-voltage: {min: 18 V, typical: 19.2 V, max: 20.4 V, at: 20 mA}
mechanical:
  tolerance: 0.3 mm
  module-width: 77 mm
  module-height: 64 mm
  view-width: 72 mm
  view-height: 55 mm
facts:
  backlight-type: LED

assumptions:
  - about: All figures
    value: placeholders
    reason: They come from no datasheet.
