# Values that several standards share. docs/rule-data.md describes the format.

level-radar-bandwidths:
  title: Bandwidths of a level probing radar
  clause: 47 CFR 15.256(f) and (g); RSS-211, 5.1
  edition: 2021; March 2015
  source: a test report that reproduces the clause
  constants:
    least: 50 | MHz | Least 10 dB bandwidth
    peak: 50 | MHz | Bandwidth of the peak limit
    average: 1 | MHz | Bandwidth of the average limit, and least for a peak reading
    described_above: 3 | MHz | Resolution bandwidth above which a filing describes its procedure
