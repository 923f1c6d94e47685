# Twelve gateways that differ in their modules and antennas. In the table, ~ removes a radio.
format: 1
extends: base.yaml
variants: gateways.csv
