# What every gateway shares. It names no model, so it is no device itself.
lab: ../lab/lab.yaml
report: {number: EX-2026-040, date: 2026-12-18}
applicant: {name: Example Gateways Inc., address: "60 Example Plaza, Example City"}
device: {name: IoT gateway}
testing: {site: Main site}
exposure:
  separation: 20 cm
  basis: The gateway is mounted on a wall.
transmitters:
  Wi-Fi: {extends: modules/wifi.yaml}
  LTE: {extends: modules/lte.yaml}
  LoRa: {extends: modules/lora.yaml}
