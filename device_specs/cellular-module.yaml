# A module, with the greatest antenna gain that a host may use in each band.
format: 1
lab: lab/lab.yaml
report: {number: EX-2026-032, date: 2026-12-17}
applicant: {name: Example Modules Corp., address: "9 Example Boulevard, Example City"}
device: {name: LTE Cat 1 module, model: CM-1, fcc_id: 2AYYY-CM1, ic: 00001-CM1, hvin: CM-1, modular: true}
testing: {site: Main site}
exposure:
  separation: 20 cm
  basis: The integration manual allows mobile and fixed hosts only.
transmitters:
  LTE:
    modulation: QPSK, 16QAM
    antenna: External dipole
    conducted: 23 ± 2 dBm
    gain: 2 dBi
    modes:
      Band 2: {frequency: 1850-1910 MHz, radiated_limit: 2 W EIRP}
      Band 4: {frequency: 1710-1755 MHz, radiated_limit: 1 W EIRP}
      Band 5: {frequency: 824-849 MHz, radiated_limit: 7 W ERP}
      Band 12: {frequency: 699-716 MHz, radiated_limit: 3 W ERP}
      Band 13: {frequency: 777-787 MHz, radiated_limit: 3 W ERP}
