# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

uk-levels-general: {e: higher, h: higher, b: higher, s: higher}
uk-stimulation-general: {e: higher, h: higher, b: higher}
uk-heating-general: {e: higher, h: higher}
uk-restrictions-general: {body: higher, extremity: higher, sar_to: either, density: higher}
uk-averaging: {minutes: mostly higher}
uk-pulses: {factor: higher}
uk-levels-occupational: {e: higher, b: higher, s: higher}
uk-stimulation-occupational: {e: higher, b: higher}
uk-restrictions-occupational: {body: higher, extremity: higher, sar_to: either, density: higher}
uk-low-power: {general: higher, general_extremity: higher, occupational: higher, occupational_extremity: higher}
