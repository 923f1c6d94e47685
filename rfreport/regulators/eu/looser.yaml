# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

eu-levels-general: {e: higher, h: higher, b: higher, s: higher}
eu-stimulation-general: {e: higher, h: higher, b: higher}
eu-heating-general: {e: higher, h: higher}
eu-restrictions-general: {body: higher, extremity: higher, sar_to: either, density: higher}
eu-averaging: {minutes: mostly higher}
eu-pulses: {factor: higher}
eu-levels-occupational: {e: higher, b: higher, s: higher}
eu-stimulation-occupational: {e: higher, b: higher}
eu-restrictions-occupational: {body: higher, extremity: higher, sar_to: either, density: higher}
eu-low-power: {general: higher, general_extremity: higher, occupational: higher, occupational_extremity: higher}
