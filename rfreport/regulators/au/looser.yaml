# Which way each value of limits.yaml is looser. docs/rule-data.md describes the format.

au-levels-general: {e: higher, h: higher, s: higher}
au-levels-occupational: {e: higher, h: higher, s: higher}
au-stimulation-general: {e: higher, h: higher}
au-stimulation-occupational: {e: higher, h: higher}
au-restrictions-general: {body: higher, extremity: higher, sar_to: either, density: higher}
au-restrictions-occupational: {body: higher, extremity: higher, sar_to: either, density: higher}
au-averaging: {minutes: mostly higher}
au-pulses: {factor: higher}
au-bursts: {from: higher, window: either, least: higher}
au-low-power: {general: higher, occupational: higher}
