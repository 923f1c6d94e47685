# The heading of a column of plain numbers that was not placed. These words say what the numbers could be.
gain: gain gains
decibels: tolerance deviation offset boost booster factor factors correction loss pad attenuator attenuation
power: power eirp erp output tune
count: chains antennas ports paths streams nss ntx tx

# With one of these words and no unit, the numbers are an identifier or of another dimension.
identifier: no nr id index idx setting code class version rev revision serial plot page sample run step item seq
other: >-
  length size tones bytes bits symbols rate mcs rb ru sf bw bandwidth width temperature temp humidity voltage volts
  current pressure time date duration period height ht pos position angle azimuth degree degrees elevation table tower
  turntable mast channel ch vswr swr ratio number slot subtest frequency freq distance weight year
