# The usual ids of limits and facts. Every model is read with this file.
format: 1

terms:
  # Electrical
  supply: {title: Logic supply, unit: V}
  logic-current: {title: Logic current, unit: mA}
  lcd-supply: {title: LCD supply (VDD-V0), unit: V}
  negative-output: {title: Negative output, unit: V}
  backlight-current: {title: Backlight current, unit: mA}
  backlight-voltage: {title: Backlight voltage, unit: V}
  backlight-reverse-voltage: {title: Backlight reverse voltage, unit: V}
  input-voltage: {title: Input voltage, unit: V}
  input-high: {title: Input high level, unit: V}
  input-low: {title: Input low level, unit: V}
  output-high: {title: Output high level, unit: V}
  output-low: {title: Output low level, unit: V}
  # Optical
  contrast-ratio: {title: Contrast ratio, unit: number}
  rise-time: {title: Rise time, unit: ms}
  fall-time: {title: Fall time, unit: ms}
  view-angle-up: {title: Viewing angle from above, unit: deg}
  view-angle-down: {title: Viewing angle from below, unit: deg}
  view-angle-left: {title: Viewing angle from the left, unit: deg}
  view-angle-right: {title: Viewing angle from the right, unit: deg}
  luminance: {title: Backlight luminance, unit: cd/m2}
  wavelength: {title: Backlight wavelength, unit: nm}
  # Mechanical
  module-width: {title: Module width, unit: mm}
  module-height: {title: Module height, unit: mm}
  module-depth: {title: Module thickness, unit: mm}
  view-width: {title: Viewing area width, unit: mm}
  view-height: {title: Viewing area height, unit: mm}
  active-width: {title: Active area width, unit: mm}
  active-height: {title: Active area height, unit: mm}
  dot-width: {title: Dot width, unit: mm}
  dot-height: {title: Dot height, unit: mm}
  dot-pitch-x: {title: Dot pitch across, unit: mm}
  dot-pitch-y: {title: Dot pitch down, unit: mm}
  character-width: {title: Character width, unit: mm}
  character-height: {title: Character height, unit: mm}
  character-pitch-x: {title: Character pitch across, unit: mm}
  character-pitch-y: {title: Character pitch down, unit: mm}
  frame-width: {title: Frame width, unit: mm}
  frame-height: {title: Frame height, unit: mm}
  frame-depth: {title: Frame top to PCB, unit: mm}
  pcb-thickness: {title: PCB thickness, unit: mm}
  pin-pitch: {title: Connector pitch, unit: mm}
  pin-hole: {title: Connector hole, unit: mm}
  pin-pad: {title: Connector pad, unit: mm}
  connector-x: {title: Connector position across, unit: mm}
  connector-y: {title: Connector position down, unit: mm}
  mounting-hole: {title: Mounting hole, unit: mm}
  mounting-pad: {title: Mounting pad, unit: mm}
  mounting-pitch-x: {title: Mounting hole spacing across, unit: mm}
  mounting-pitch-y: {title: Mounting hole spacing down, unit: mm}
  tab-strength: {title: TAB bond strength in gf/cm, unit: number}
  # Environment
  operating-temperature: {title: Operating temperature, unit: °C}
  storage-temperature: {title: Storage temperature, unit: °C}
  operating-humidity: {title: Operating humidity, unit: percent}
  # Substances
  Cd: {title: Cadmium, unit: ppm}
  Pb: {title: Lead, unit: ppm}
  Hg: {title: Mercury, unit: ppm}
  Cr6+: {title: Hexavalent chromium, unit: ppm}
  PBB: {title: Polybrominated biphenyls, unit: ppm}
  PBDE: {title: Polybrominated diphenyl ethers, unit: ppm}
  # Facts, which have no unit
  lcd-type: {title: LCD type}
  view-direction: {title: Viewing direction}
  dots: {title: Format}
  duty: {title: Duty}
  bias: {title: Bias}
  interface: {title: Interface}
  backlight-type: {title: Backlight type}
  backlight-colour: {title: Backlight colour}
  backlight-drive: {title: Backlight drive}
  backlight-life: {title: Backlight life}
  backlight-solder: {title: Backlight soldering}
  mounting-hole-type: {title: Mounting hole type}
  frame-material: {title: Frame material}
  esd: {title: Static discharge}
  optical-conditions: {title: Optical figures are measured}
  warranty: {title: Warranty}
