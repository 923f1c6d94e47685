# The heading of a column of plain numbers that was not placed. These words say what the numbers could be.
gain: gain gains
decibels: tolerance deviation offset boost booster factor factors correction loss pad attenuator attenuation
power: power eirp erp output tune
count: chains antennas ports paths streams nss ntx tx

# With one of these words the numbers are something else, whatever the other words are.
never: index idx setting code class frequency freq rb sf spreading slot slots channel ch
# With one of these they are an identifier, unless they are a count of chains.
identifier: >-
  no nr id version rev revision serial plot page sample run step item seq fig figure operator tester scan trace marker unit lot
  case test config configuration note ref reference site room setup group category type firmware fw build
# With one of these alone they are of another dimension. A length with a word of position is no measuring distance.
position: height ht pos position angle azimuth degree degrees elevation table tower twr turntable mast
other: >-
  length size tones bytes bits symbols rate mcs ru bw bandwidth width temperature temp humidity voltage volts current
  pressure time date duration period vswr swr ratio number subtest points sweep packets frames subcarriers distance weight year
