# What "rfreport selftest" expects of limits.yaml. docs/rule-data.md describes the format.
# A model transcribed these figures from notes on the sources named. Never fill this file from limits.yaml:
# it would then agree with any slip there.

oet-65:
  source: >-
    OET Bulletin 65, section 2. Third parties quote 2.56, and 0.6 reproduces the filing
    SES-LIC-20180501-00417. The divisor is the 20 dB off axis. The notes have that from memory only; it
    counts as seen because it reproduces the filing SES-LIC-INTR2009-07567.
  figures:
    ground_reflection: 2.56 seen
    far_field: 0.6 D²/λ seen
    off_axis: 100 seen
    transition: Snf × Rnf / R recalled

kdb-447498-scaling:
  source: KDB 447498 D01 v06, 4.1, from memory. SAR is measured no more than 2 dB below the tune-up maximum.
  figures:
    reach: 2 dB recalled

kdb-662911-gain:
  source: >-
    KDB 662911 D01 v02r01, F) 2), as filings quote it; the last formula is from memory. A formula is
    compared letter by letter, so these are in our notation.
  figures:
    correlated: 10 log((Σ 10^(G/20))² / N) dBi seen
    uncorrelated: 10 log(Σ 10^(G/10) / N) dBi seen
    multiplexing: G + 10 log(N / Nss) dBi seen
    cyclic_delay: G + 0 dBi seen
    cyclic_delay_narrow: G + min(3, 5 log(N / Nss)) dBi recalled
