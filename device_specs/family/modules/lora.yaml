# A certified 915 MHz module.
module: {name: Example LoRa module, fcc_id: 2AYYY-LM1, ic: 00001-LM1}
frequency: 902-928 MHz
conducted: 20 ± 1 dBm
