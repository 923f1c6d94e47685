# The constants of the shared methods. docs/rule-data.md describes the format.
# A cell that ends in "?" is recalled: nobody has compared it with the regulator's text.

oet-65:
  title: Predicted power density
  clause: OET Bulletin 65, section 2
  edition: 97-01
  source: filings and notes that quote the bulletin
  constants:
    ground_reflection: 2.56 | | Factor for ground reflection
    far_field: 0.6 | D²/λ | Start of a dish's far field
    off_axis: 100 | | Divisor for a point one diameter off a dish's axis
    transition: Snf × Rnf / R? | | Density in a dish's transition region

kdb-662911-gain:
  title: Directional gain of several antennas
  clause: KDB 662911 D01, F) 2)
  edition: v02r01, 2013
  source: filings that quote the guidance
  constants:
    correlated: 10 log((Σ 10^(G/20))² / N) | dBi | Correlated
    uncorrelated: 10 log(Σ 10^(G/10) / N) | dBi | Uncorrelated
    multiplexing: G + 10 log(N / Nss) | dBi | Spatial multiplexing
    cyclic_delay: G + 0 | dBi | Cyclic delay, up to 4 antennas or from 40 MHz
    cyclic_delay_narrow: G + min(3, 5 log(N / Nss))? | dBi | Cyclic delay otherwise

kdb-447498-scaling:
  title: Scaling an evaluated result to a higher power
  clause: KDB 447498 D01, 4.1
  edition: v06, 2015
  note: The guidance says this of SAR. We hold every kind of result to it, for every regulator.
  constants:
    reach: 2? | dB | Greatest rise of power by which a result is scaled
