# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

nz-levels-general: {e: higher, h: higher, b: higher, s: higher}
nz-stimulation-general: {e: higher, h: higher, b: higher}
nz-heating-general: {e: higher, h: higher}
nz-restrictions-general: {body: higher, extremity: higher, sar_to: either, density: higher}
nz-averaging: {minutes: mostly higher}
nz-pulses: {factor: higher}
nz-levels-occupational: {e: higher, h: higher, s: higher}
nz-restrictions-occupational: {body: higher, extremity: higher, sar_to: either, density: higher}
