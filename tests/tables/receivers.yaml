# Radiated at 3 m, unless "mains". The figures are made up, and each level is added up by hand.
# "stakes" are those of the doubts; "differs" says that the table's own results are wrong.

three rows of headings, with words split among them:
  table: |
    ,,Ant,Cable,Preamp,Read,,Limit,Over,
    ,Freq,Factor,Loss,Factor,Level,Level,Line,Limit,Remark
    ,MHz,dB/m,dB,dB,dBuV,dBuV/m,dBuV/m,dB,
    1 pp,120.0,12.00,1.50,28.00,50.00,35.50,43.50,-8.00,QP
    2,600.0,20.00,3.00,27.00,44.00,40.00,46.00,-6.00,Peak
  levels: [35.50 quasi-peak, 40.00 peak]
aligned with spaces:
  table: |
    Condition : 3m VERTICAL

                 Read                    Limit    Over
       Freq     Level  Factor    Level    Line   Limit  Remark
        MHz      dBuV    dB/m   dBuV/m  dBuV/m      dB
      50.00     40.00  -10.00    30.00   40.00  -10.00  QP
  levels: [30.00 quasi-peak]
a total beside its parts:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),AF (dB/m),Cable (dB),Preamp (dB),Correction (dB/m)
    1500,AV,60,25,4,38,-9
    1500,PK,66,25,4,38,-9
  levels: [51.00 average, 57.00 peak]
a total that does not add up takes the stricter:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),AF (dB/m),Preamp (dB),Factor (dB/m)
    100,QP,50,12,30,-15
  levels: [35.00 quasi-peak]
an unknown column that the arithmetic explains:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),AF (dB/m),Booster (dB),Result (dBµV/m),Limit (dBµV/m),Room (dB)
    100,QP,50,12,30,32,43.5,11.5
    300,QP,52,15,29,38,46,8
  levels: [32.00 quasi-peak, 38.00 quasi-peak]
an unknown column that it does not:
  table: |
    Frequency (MHz),QP (dBµV/m),Switch (dB),Turntable (deg)
    100,30,6,215
  levels: [30.00 quasi-peak]
  stakes: [6]
a printed result above its parts:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),Factor (dB/m),Result (dBµV/m)
    100,QP,42,-13,35
  levels: [35.00 quasi-peak]
  differs: true
detectors in an unheaded column, and rows of dashes:
  table: |
    Frequency (MHz),Level (dBµV/m),,Limit (dBµV/m),Margin (dB)
    4800,50.00,PK,74.00,24.00
    4800,--,AV,54.00,--
  levels: [50.00 peak]
detectors in titles:
  table: |
    Peak
    Frequency (MHz),Level (dBµV/m)
    4800,60

    Average
    Frequency (MHz),Level (dBµV/m)
    4800,45
  levels: [60.00 peak, 45.00 average]
no detector at all:
  table: |
    Frequency (MHz),Level (dBµV/m)
    100,30
  levels: [30.00 peak]
  stakes: [null]
detectors under group headings:
  mains: true
  table: |
    Frequency,Factor,Reading,,Result,,Limit,
    MHz,dB,QP dBµV,AV dBµV,QP dBµV,AV dBµV,QP dBµV,AV dBµV
    1.0,10.0,31.0,20.0,41.0,30.0,56.0,46.0
  levels: [41.00 quasi-peak, 30.00 average]
a level on the mains whose margin shows that it holds the factor:
  mains: true
  table: |
    Frequency (MHz),QP (dBµV),Factor (dB),Limit (dBµV),Margin (dB)
    1.0,41,10,56,15
  levels: [41.00 quasi-peak]
a level on the mains that may lack its factor:
  mains: true
  table: |
    Frequency (MHz),Level (dBµV),LISN factor (dB),Detector
    1.0,41,10,QP
  levels: [41.00 quasi-peak]
  stakes: [10]
a duty factor lowers an average, and never a peak:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),Factor (dB/m),Duty cycle factor (dB),Result (dBµV/m)
    1300,Peak,70,-5,-20,45
    1300,AV,70,-5,-20,45
  levels: [65.00 peak, 45.00 average]
a distance factor is not taken twice:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),Factor (dB/m),Distance factor (dB),Result (dBµV/m)
    10,QP,40,10,-40,10
  levels: [50.00 quasi-peak]
# 20 log(10/3) is 10.46 dB.
a distance in a heading:
  table: |
    Frequency (MHz),QP (dBµV/m) (10 m)
    240,30
  levels: [40.46 quasi-peak]
a distance in a title:
  table: |
    Test distance:,10 meters
    Frequency (MHz),QP (dBµV/m)
    240,30
  levels: [30.00 quasi-peak]
  stakes: [10.46]
the usual note on what was left out:
  table: |
    Frequency (MHz),QP (dBµV/m)
    240,30
    Other emissions were more than 20 dB below the limit.
  levels: [30.00 quasi-peak]
a bare trace, by letters:
  columns: {A: frequency (Hz), B: peak (dBµV/m)}
  table: |
    240000000,30.5
    250000000,31.5
  levels: [30.50 peak, 31.50 peak]
instruments' numbers in the headings, and a lab's own names for detectors:
  table: |
    Frequency (GHz),Meter Reading (dBuV),Det,AF T12 (dB/m),Amp/Cbl (dB),Corrected Reading (dBuV/m)
    * 4.8,50,PK2,34,-28,56
    * 4.8,40,MAv1,34,-28,46
  levels: [56.00 peak, 46.00 average]
a loss below nought, with no level to check it:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),AF (dB/m),Cable loss (dB),Switch S21 (dB)
    100,QP,20,10,-3,-2
  levels: [33.00 quasi-peak]
  stakes: [2]
a magnetic unit in a note:
  table: |
    Frequency (MHz),QP (dBµV/m)
    10,20
    All results are in dBµA/m.
  levels: [20.00 quasi-peak]
  stakes: [51.53]
an average of a signal that is not always on:
  table: |
    Frequency (MHz),Average (dBµV/m),Duty cycle (%)
    4800,50,25
  levels: [50.00 average]
  stakes: [6.02]
a row that the table itself fails:
  table: |
    Frequency (MHz),Level (dBµV/m),Result
    100,30,FAIL
    Detector: quasi-peak
  levels: [30.00 quasi-peak]
  stakes: [null]
both polarisations side by side, with a negative factor that the results confirm:
  table: |
    Frequency,Antenna factor,Corr. factor,Reading [dB(µV)],,Result [dB(µV/m)],,Remark
    [MHz],[dB(1/m)],[dB],Hori.,Vert.,Hori.,Vert.,
    80,9,-27,45,< 30,27,< 12,QP
  levels: [27.00 quasi-peak, 12.00 quasi-peak]
a clause over the limit and the margin:
  table: |
    Frequency,Level,15.209 / 15.247,,Detector
    MHz,dBµV/m,Limit,Margin,Pk/QP/Avg
    4.8G,56,74,-18,PK
  levels: [56.00 peak]
a heading that is split over two lines of aligned text:
  mains: true
  table: |
    Mode: TX

                      Reading  Correct  Measure-
    No. Mk.   Freq.    Level    Factor    ment
               MHz     dBuV       dB      dBuV     Detector
     1       1.2000    30.00    10.00    40.00     QP
     2   *   2.4000    32.00    10.00    42.00     QP
  levels: [40.00 quasi-peak, 42.00 quasi-peak]
a distance factor that the set's distance does not explain:
  table: |
    Frequency (MHz),Detector,Reading (dBµV),Factor (dB/m),Distance factor (dB)
    100,QP,20,10,10.5
  levels: [40.50 quasi-peak]
a distance factor beside a level alone:
  table: |
    Frequency (MHz),QP (dBµV/m),Distance factor (dB)
    10,20,-40
  levels: [20.00 quasi-peak]
  stakes: [40]
