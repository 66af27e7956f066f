set encoding utf8
reset
set terminal pdfcairo size 9.2in,10.55in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "Figure 4: time and memory measurements" at screen 0.5,0.9834123222748815 center noenhanced
set origin 0.0,0.6635071090047393
set size 0.5,0.3033175355450237
set title "(a) Memory footprint, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [0.00019825:33.2237]
set ytics ('10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 0.28384183
0.01 0.25247855
0.02 0.22100085
0.03 0.20249152
0.05 0.1789981
0.07 0.16335877
0.1 0.14656112
0.2 0.11280126
0.5 0.0625
0.8 0.028200316
0.95 0.0094209525
0.999 0.00035684928
e
0.005 10
0.01 10
0.02 10
0.03 10
0.05 10
0.07 10
0.1 10
0.2 10
0.5 10
0.8 10
0.95 10
0.999 10
e
0.005 18.37568
0.01 18.4576
0.02 18.37568
0.03 18.21184
0.05 18.21184
0.07 18.29376
0.1 18.29376
0.2 18.4576
0.5 18.21184
0.8 18.37568
0.95 17.31072
0.999 17.31072
e
0.005 6
0.01 6
0.02 6
0.03 6
0.05 6
0.07 6
0.1 6
0.2 6
0.5 6
0.8 6
0.95 6
0.999 6
e
0.005 1
0.01 1
0.02 1
0.03 1
0.05 1
0.07 1
0.1 1
0.2 1
0.5 1
0.8 1
0.95 1
0.999 1
e
0.005 6.2499275
0.01 3.1249825
0.02 1.5624938
0.03 1.0416625
0.05 0.62499875
0.07 0.446435
0.1 0.3125
0.2 0.15626
0.5 0.0625
0.8 0.03908
0.95 0.0329
0.999 0.0313
e
0.005 1.7234819
0.01 1.4965306
0.02 1.1514
0.03 0.91249
0.05 0.61848437
0.07 0.45568375
0.1 0.32212563
0.2 0.16129062
0.5 0.06452
0.8 0.04033
0.95 0.032550625
0.999 0.001969375
e
0.005 0.98685188
0.01 0.95429062
0.02 0.86028875
0.03 0.75629187
0.05 0.57472875
0.07 0.44370938
0.1 0.320535
0.2 0.16128938
0.5 0.06452
0.8 0.04033
0.95 0.03021875
0.999 0.00102
e
unset label 1
set origin 0.5,0.6635071090047393
set size 0.5,0.3033175355450237
set title "(b) Memory footprint, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [0.0117451:562.484]
set ytics ('10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 0.021141187
2 0.053942688
5 0.096485078
10 0.12472016
20 0.15182683
50 0.18716892
100 0.21396554
200 0.24101276
500 0.2772819
1000 0.30514097
3000 0.35006116
10000 0.40024974
e
1.2 10
2 10
5 10
10 10
20 10
50 10
100 10
200 10
500 10
1000 10
3000 10
10000 10
e
1.2 17.80224
2 18.29376
5 18.37568
10 18.21184
20 18.12992
50 18.12992
100 18.4576
200 18.21184
500 18.37568
1000 18.29376
3000 18.62144
10000 18.4576
e
1.2 6
2 6
5 6
10 6
20 6
50 6
100 6
200 6
500 6
1000 6
3000 6
10000 6
e
1.2 1
2 1
5 1
10 1
20 1
50 1
100 1
200 1
500 1
1000 1
3000 1
10000 1
e
1.2 0.0375
2 0.0625
5 0.15626
10 0.31249875
20 0.624995
50 1.56246
100 3.1248962
200 6.249835
500 15.624281
1000 31.248885
3000 93.747332
10000 312.4913
e
1.2 0.033003125
2 0.062451875
5 0.160315
10 0.31200937
20 0.53707625
50 0.86985937
100 1.0979056
200 1.2882
500 1.482045
1000 1.5944281
3000 1.7243237
10000 1.8170688
e
1.2 0.032068125
2 0.062115
5 0.15977375
10 0.29691312
20 0.45623438
50 0.62809
100 0.72078
200 0.78783812
500 0.85013313
1000 0.88440125
3000 0.92214375
10000 0.948525
e
unset label 1
set origin 0.0,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(c) Intersection, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [511.59:5.2884e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 20147700
0.01 18058450
0.02 17729500
0.03 18096050
0.05 16955150
0.07 18950800
0.1 19580450
0.2 24654450
0.5 33916450
0.8 41544850
0.95 49138650
0.999 50710150
e
0.005 18948900
0.01 18229650
0.02 18362500
0.03 19062150
0.05 18572350
0.07 18507400
0.1 21371100
0.2 25434000
0.5 45270300
0.8 50947650
0.95 62146300
0.999 59959950
e
0.005 2.938e+10
0.999 1.33747e+10
e
0.005 1.138515e+09
0.999 5.24015e+08
e
0.005 889993
0.01 407019
0.02 170778.5
0.03 107101.5
0.05 42819.65
0.07 27059.6
0.1 16428.3
0.2 7751.1
0.5 1909.245
0.8 1163.255
0.95 985.569
0.999 920.8615
e
0.005 8750580
0.01 5552050
0.02 3483660
0.03 1951460
0.05 879260.5
0.07 606158.5
0.1 461899.5
0.2 231516
0.5 59177.15
0.8 29721.5
0.95 35213
0.999 8423.47
e
0.005 6634730
0.01 5259050
0.02 3776400
0.03 2278300
0.05 1042560
0.07 697329
0.1 489493.5
0.2 275270
0.5 59240.25
0.8 31610
0.95 43108.2
0.999 5452.285
e
unset label 1
set origin 0.5,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [654.65:5.38553e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 46232650
2 34697350
5 26524200
10 23387600
20 22750450
50 21464550
100 19845200
200 19271300
500 19217000
1000 17633650
3000 20190050
10000 17480550
e
1.2 63963200
2 41730550
5 30827150
10 25918800
20 29096600
50 23252050
100 19276550
200 20521600
500 18765850
1000 17665250
3000 18772250
10000 16819850
e
1.2 1.629065e+10
10000 2.99196e+10
e
1.2 5.91672e+08
10000 1.057e+09
e
1.2 1178.37
2 1861.54
5 7785.915
10 16834.6
20 48726.25
50 181073
100 398090.5
200 929277.5
500 2254935
1000 4410715
3000 13762550
10000 40575350
e
1.2 36238.1
2 53605.2
5 207063
10 423299.5
20 1315140
50 2754575
100 3891210
200 5432040
500 5549990
1000 6646140
3000 7589255
10000 7495515
e
1.2 39794.25
2 49818.75
5 232837
10 509589.5
20 1580475
50 3007530
100 3451175
200 4239775
500 4518420
1000 4917680
3000 5139835
10000 5380690
e
unset label 1
set origin 0.0,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.35197:686.027]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 220.3635
2 203.9865
5 199.675
10 200.12
20 196.621
50 203.417
100 214.242
200 199.5825
500 208.3875
1000 205.841
3000 206.1165
10000 219.4515
e
1.2 314.2485
2 341.313
5 373.532
10 326.456
20 339.6625
50 329.3255
100 368.217
200 375.0805
500 374.0075
1000 372.311
3000 371.7655
10000 381.126
e
1.2 31.6713
2 27.4334
5 27.2189
10 28.5805
20 26.93455
50 28.88845
100 28.4229
200 28.60065
500 28.6682
1000 29.3322
3000 27.66965
10000 31.3095
e
1.2 6.375595
2 6.133235
5 6.03355
10 6.600435
20 6.20244
50 6.74134
100 6.396205
200 6.320075
500 6.0418
1000 6.292185
3000 6.153385
10000 7.33797
e
1.2 8.173735
2 8.04119
5 7.94326
10 9.27713
20 8.116145
50 10.2537
100 14.7035
200 18.5615
500 24.8514
1000 35.62475
3000 98.8979
10000 304.4165
e
1.2 20.36815
2 18.77855
5 20.8819
10 26.98675
20 28.9968
50 33.88815
100 33.01025
200 32.45115
500 37.30035
1000 35.90705
3000 35.23245
10000 37.97735
e
1.2 21.97085
2 18.67225
5 21.1015
10 27.40505
20 29.2041
50 34.6663
100 36.2649
200 34.6596
500 37.62725
1000 38.81655
3000 35.7633
10000 38.7844
e
unset label 1
set origin 0.5,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.63834:2.49357e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 3118.25
2 2886.97
5 2891.125
10 3110.315
20 3006.5
50 3018.345
100 2913.06
200 2954.94
500 2937.595
1000 2988.25
3000 2859.185
10000 2852.47
e
1.2 526.277
2 477.6325
5 483.6525
10 460.7325
20 502.332
50 492.162
100 469.861
200 483.244
500 467.492
1000 488.7695
3000 469.543
10000 490.141
e
1.2 194979
2 186749
5 190663
10 189158
20 192321.5
50 191874
100 186746
200 187549
500 190565
1000 197316.5
3000 192124
10000 189852
e
1.2 5475.46
2 5512.555
5 5574.03
10 5639.37
20 5669.77
50 5619.47
100 5543.8
200 5587.84
500 5575.185
1000 5649.78
3000 5594.065
10000 5744.55
e
1.2 5.445735
2 4.749015
5 5.50899
10 6.08548
20 9.14675
50 14.13205
100 22.4846
200 28.5244
500 34.3721
1000 42.5529
3000 57.37315
10000 120.916
e
1.2 13567.2
2 21072.3
5 46168.5
10 93878.9
20 206005
50 425127
100 600408
200 782461
500 960191.5
1000 1134320
3000 1252755
10000 1385315
e
1.2 13205.45
2 23016.7
5 45493.6
10 95782.4
20 208343
50 405173
100 557363
200 725995
500 798169
1000 917190
3000 962681
10000 1050020
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.05687203791469194; set margins 0,0,0,0
set key inside center vertical maxrows 2 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal svg size 883,1013 font 'sans-serif,12' background 'white' dynamic
set output 'fig4.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "Figure 4: time and memory measurements" at screen 0.5,0.9834123222748815 center noenhanced
set origin 0.0,0.6635071090047393
set size 0.5,0.3033175355450237
set title "(a) Memory footprint, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [0.00019825:33.2237]
set ytics ('10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 0.28384183
0.01 0.25247855
0.02 0.22100085
0.03 0.20249152
0.05 0.1789981
0.07 0.16335877
0.1 0.14656112
0.2 0.11280126
0.5 0.0625
0.8 0.028200316
0.95 0.0094209525
0.999 0.00035684928
e
0.005 10
0.01 10
0.02 10
0.03 10
0.05 10
0.07 10
0.1 10
0.2 10
0.5 10
0.8 10
0.95 10
0.999 10
e
0.005 18.37568
0.01 18.4576
0.02 18.37568
0.03 18.21184
0.05 18.21184
0.07 18.29376
0.1 18.29376
0.2 18.4576
0.5 18.21184
0.8 18.37568
0.95 17.31072
0.999 17.31072
e
0.005 6
0.01 6
0.02 6
0.03 6
0.05 6
0.07 6
0.1 6
0.2 6
0.5 6
0.8 6
0.95 6
0.999 6
e
0.005 1
0.01 1
0.02 1
0.03 1
0.05 1
0.07 1
0.1 1
0.2 1
0.5 1
0.8 1
0.95 1
0.999 1
e
0.005 6.2499275
0.01 3.1249825
0.02 1.5624938
0.03 1.0416625
0.05 0.62499875
0.07 0.446435
0.1 0.3125
0.2 0.15626
0.5 0.0625
0.8 0.03908
0.95 0.0329
0.999 0.0313
e
0.005 1.7234819
0.01 1.4965306
0.02 1.1514
0.03 0.91249
0.05 0.61848437
0.07 0.45568375
0.1 0.32212563
0.2 0.16129062
0.5 0.06452
0.8 0.04033
0.95 0.032550625
0.999 0.001969375
e
0.005 0.98685188
0.01 0.95429062
0.02 0.86028875
0.03 0.75629187
0.05 0.57472875
0.07 0.44370938
0.1 0.320535
0.2 0.16128938
0.5 0.06452
0.8 0.04033
0.95 0.03021875
0.999 0.00102
e
unset label 1
set origin 0.5,0.6635071090047393
set size 0.5,0.3033175355450237
set title "(b) Memory footprint, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [0.0117451:562.484]
set ytics ('10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 0.021141187
2 0.053942688
5 0.096485078
10 0.12472016
20 0.15182683
50 0.18716892
100 0.21396554
200 0.24101276
500 0.2772819
1000 0.30514097
3000 0.35006116
10000 0.40024974
e
1.2 10
2 10
5 10
10 10
20 10
50 10
100 10
200 10
500 10
1000 10
3000 10
10000 10
e
1.2 17.80224
2 18.29376
5 18.37568
10 18.21184
20 18.12992
50 18.12992
100 18.4576
200 18.21184
500 18.37568
1000 18.29376
3000 18.62144
10000 18.4576
e
1.2 6
2 6
5 6
10 6
20 6
50 6
100 6
200 6
500 6
1000 6
3000 6
10000 6
e
1.2 1
2 1
5 1
10 1
20 1
50 1
100 1
200 1
500 1
1000 1
3000 1
10000 1
e
1.2 0.0375
2 0.0625
5 0.15626
10 0.31249875
20 0.624995
50 1.56246
100 3.1248962
200 6.249835
500 15.624281
1000 31.248885
3000 93.747332
10000 312.4913
e
1.2 0.033003125
2 0.062451875
5 0.160315
10 0.31200937
20 0.53707625
50 0.86985937
100 1.0979056
200 1.2882
500 1.482045
1000 1.5944281
3000 1.7243237
10000 1.8170688
e
1.2 0.032068125
2 0.062115
5 0.15977375
10 0.29691312
20 0.45623438
50 0.62809
100 0.72078
200 0.78783812
500 0.85013313
1000 0.88440125
3000 0.92214375
10000 0.948525
e
unset label 1
set origin 0.0,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(c) Intersection, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [511.59:5.2884e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 20147700
0.01 18058450
0.02 17729500
0.03 18096050
0.05 16955150
0.07 18950800
0.1 19580450
0.2 24654450
0.5 33916450
0.8 41544850
0.95 49138650
0.999 50710150
e
0.005 18948900
0.01 18229650
0.02 18362500
0.03 19062150
0.05 18572350
0.07 18507400
0.1 21371100
0.2 25434000
0.5 45270300
0.8 50947650
0.95 62146300
0.999 59959950
e
0.005 2.938e+10
0.999 1.33747e+10
e
0.005 1.138515e+09
0.999 5.24015e+08
e
0.005 889993
0.01 407019
0.02 170778.5
0.03 107101.5
0.05 42819.65
0.07 27059.6
0.1 16428.3
0.2 7751.1
0.5 1909.245
0.8 1163.255
0.95 985.569
0.999 920.8615
e
0.005 8750580
0.01 5552050
0.02 3483660
0.03 1951460
0.05 879260.5
0.07 606158.5
0.1 461899.5
0.2 231516
0.5 59177.15
0.8 29721.5
0.95 35213
0.999 8423.47
e
0.005 6634730
0.01 5259050
0.02 3776400
0.03 2278300
0.05 1042560
0.07 697329
0.1 489493.5
0.2 275270
0.5 59240.25
0.8 31610
0.95 43108.2
0.999 5452.285
e
unset label 1
set origin 0.5,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [654.65:5.38553e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 46232650
2 34697350
5 26524200
10 23387600
20 22750450
50 21464550
100 19845200
200 19271300
500 19217000
1000 17633650
3000 20190050
10000 17480550
e
1.2 63963200
2 41730550
5 30827150
10 25918800
20 29096600
50 23252050
100 19276550
200 20521600
500 18765850
1000 17665250
3000 18772250
10000 16819850
e
1.2 1.629065e+10
10000 2.99196e+10
e
1.2 5.91672e+08
10000 1.057e+09
e
1.2 1178.37
2 1861.54
5 7785.915
10 16834.6
20 48726.25
50 181073
100 398090.5
200 929277.5
500 2254935
1000 4410715
3000 13762550
10000 40575350
e
1.2 36238.1
2 53605.2
5 207063
10 423299.5
20 1315140
50 2754575
100 3891210
200 5432040
500 5549990
1000 6646140
3000 7589255
10000 7495515
e
1.2 39794.25
2 49818.75
5 232837
10 509589.5
20 1580475
50 3007530
100 3451175
200 4239775
500 4518420
1000 4917680
3000 5139835
10000 5380690
e
unset label 1
set origin 0.0,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.35197:686.027]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 220.3635
2 203.9865
5 199.675
10 200.12
20 196.621
50 203.417
100 214.242
200 199.5825
500 208.3875
1000 205.841
3000 206.1165
10000 219.4515
e
1.2 314.2485
2 341.313
5 373.532
10 326.456
20 339.6625
50 329.3255
100 368.217
200 375.0805
500 374.0075
1000 372.311
3000 371.7655
10000 381.126
e
1.2 31.6713
2 27.4334
5 27.2189
10 28.5805
20 26.93455
50 28.88845
100 28.4229
200 28.60065
500 28.6682
1000 29.3322
3000 27.66965
10000 31.3095
e
1.2 6.375595
2 6.133235
5 6.03355
10 6.600435
20 6.20244
50 6.74134
100 6.396205
200 6.320075
500 6.0418
1000 6.292185
3000 6.153385
10000 7.33797
e
1.2 8.173735
2 8.04119
5 7.94326
10 9.27713
20 8.116145
50 10.2537
100 14.7035
200 18.5615
500 24.8514
1000 35.62475
3000 98.8979
10000 304.4165
e
1.2 20.36815
2 18.77855
5 20.8819
10 26.98675
20 28.9968
50 33.88815
100 33.01025
200 32.45115
500 37.30035
1000 35.90705
3000 35.23245
10000 37.97735
e
1.2 21.97085
2 18.67225
5 21.1015
10 27.40505
20 29.2041
50 34.6663
100 36.2649
200 34.6596
500 37.62725
1000 38.81655
3000 35.7633
10000 38.7844
e
unset label 1
set origin 0.5,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.63834:2.49357e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 3118.25
2 2886.97
5 2891.125
10 3110.315
20 3006.5
50 3018.345
100 2913.06
200 2954.94
500 2937.595
1000 2988.25
3000 2859.185
10000 2852.47
e
1.2 526.277
2 477.6325
5 483.6525
10 460.7325
20 502.332
50 492.162
100 469.861
200 483.244
500 467.492
1000 488.7695
3000 469.543
10000 490.141
e
1.2 194979
2 186749
5 190663
10 189158
20 192321.5
50 191874
100 186746
200 187549
500 190565
1000 197316.5
3000 192124
10000 189852
e
1.2 5475.46
2 5512.555
5 5574.03
10 5639.37
20 5669.77
50 5619.47
100 5543.8
200 5587.84
500 5575.185
1000 5649.78
3000 5594.065
10000 5744.55
e
1.2 5.445735
2 4.749015
5 5.50899
10 6.08548
20 9.14675
50 14.13205
100 22.4846
200 28.5244
500 34.3721
1000 42.5529
3000 57.37315
10000 120.916
e
1.2 13567.2
2 21072.3
5 46168.5
10 93878.9
20 206005
50 425127
100 600408
200 782461
500 960191.5
1000 1134320
3000 1252755
10000 1385315
e
1.2 13205.45
2 23016.7
5 45493.6
10 95782.4
20 208343
50 405173
100 557363
200 725995
500 798169
1000 917190
3000 962681
10000 1050020
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.05687203791469194; set margins 0,0,0,0
set key inside center vertical maxrows 2 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 1380,1582 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "Figure 4: time and memory measurements" at screen 0.5,0.9834123222748815 center noenhanced
set origin 0.0,0.6635071090047393
set size 0.5,0.3033175355450237
set title "(a) Memory footprint, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [0.00019825:33.2237]
set ytics ('10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 0.28384183
0.01 0.25247855
0.02 0.22100085
0.03 0.20249152
0.05 0.1789981
0.07 0.16335877
0.1 0.14656112
0.2 0.11280126
0.5 0.0625
0.8 0.028200316
0.95 0.0094209525
0.999 0.00035684928
e
0.005 10
0.01 10
0.02 10
0.03 10
0.05 10
0.07 10
0.1 10
0.2 10
0.5 10
0.8 10
0.95 10
0.999 10
e
0.005 18.37568
0.01 18.4576
0.02 18.37568
0.03 18.21184
0.05 18.21184
0.07 18.29376
0.1 18.29376
0.2 18.4576
0.5 18.21184
0.8 18.37568
0.95 17.31072
0.999 17.31072
e
0.005 6
0.01 6
0.02 6
0.03 6
0.05 6
0.07 6
0.1 6
0.2 6
0.5 6
0.8 6
0.95 6
0.999 6
e
0.005 1
0.01 1
0.02 1
0.03 1
0.05 1
0.07 1
0.1 1
0.2 1
0.5 1
0.8 1
0.95 1
0.999 1
e
0.005 6.2499275
0.01 3.1249825
0.02 1.5624938
0.03 1.0416625
0.05 0.62499875
0.07 0.446435
0.1 0.3125
0.2 0.15626
0.5 0.0625
0.8 0.03908
0.95 0.0329
0.999 0.0313
e
0.005 1.7234819
0.01 1.4965306
0.02 1.1514
0.03 0.91249
0.05 0.61848437
0.07 0.45568375
0.1 0.32212563
0.2 0.16129062
0.5 0.06452
0.8 0.04033
0.95 0.032550625
0.999 0.001969375
e
0.005 0.98685188
0.01 0.95429062
0.02 0.86028875
0.03 0.75629187
0.05 0.57472875
0.07 0.44370938
0.1 0.320535
0.2 0.16128938
0.5 0.06452
0.8 0.04033
0.95 0.03021875
0.999 0.00102
e
unset label 1
set origin 0.5,0.6635071090047393
set size 0.5,0.3033175355450237
set title "(b) Memory footprint, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [0.0117451:562.484]
set ytics ('10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 0.021141187
2 0.053942688
5 0.096485078
10 0.12472016
20 0.15182683
50 0.18716892
100 0.21396554
200 0.24101276
500 0.2772819
1000 0.30514097
3000 0.35006116
10000 0.40024974
e
1.2 10
2 10
5 10
10 10
20 10
50 10
100 10
200 10
500 10
1000 10
3000 10
10000 10
e
1.2 17.80224
2 18.29376
5 18.37568
10 18.21184
20 18.12992
50 18.12992
100 18.4576
200 18.21184
500 18.37568
1000 18.29376
3000 18.62144
10000 18.4576
e
1.2 6
2 6
5 6
10 6
20 6
50 6
100 6
200 6
500 6
1000 6
3000 6
10000 6
e
1.2 1
2 1
5 1
10 1
20 1
50 1
100 1
200 1
500 1
1000 1
3000 1
10000 1
e
1.2 0.0375
2 0.0625
5 0.15626
10 0.31249875
20 0.624995
50 1.56246
100 3.1248962
200 6.249835
500 15.624281
1000 31.248885
3000 93.747332
10000 312.4913
e
1.2 0.033003125
2 0.062451875
5 0.160315
10 0.31200937
20 0.53707625
50 0.86985937
100 1.0979056
200 1.2882
500 1.482045
1000 1.5944281
3000 1.7243237
10000 1.8170688
e
1.2 0.032068125
2 0.062115
5 0.15977375
10 0.29691312
20 0.45623438
50 0.62809
100 0.72078
200 0.78783812
500 0.85013313
1000 0.88440125
3000 0.92214375
10000 0.948525
e
unset label 1
set origin 0.0,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(c) Intersection, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [511.59:5.2884e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 20147700
0.01 18058450
0.02 17729500
0.03 18096050
0.05 16955150
0.07 18950800
0.1 19580450
0.2 24654450
0.5 33916450
0.8 41544850
0.95 49138650
0.999 50710150
e
0.005 18948900
0.01 18229650
0.02 18362500
0.03 19062150
0.05 18572350
0.07 18507400
0.1 21371100
0.2 25434000
0.5 45270300
0.8 50947650
0.95 62146300
0.999 59959950
e
0.005 2.938e+10
0.999 1.33747e+10
e
0.005 1.138515e+09
0.999 5.24015e+08
e
0.005 889993
0.01 407019
0.02 170778.5
0.03 107101.5
0.05 42819.65
0.07 27059.6
0.1 16428.3
0.2 7751.1
0.5 1909.245
0.8 1163.255
0.95 985.569
0.999 920.8615
e
0.005 8750580
0.01 5552050
0.02 3483660
0.03 1951460
0.05 879260.5
0.07 606158.5
0.1 461899.5
0.2 231516
0.5 59177.15
0.8 29721.5
0.95 35213
0.999 8423.47
e
0.005 6634730
0.01 5259050
0.02 3776400
0.03 2278300
0.05 1042560
0.07 697329
0.1 489493.5
0.2 275270
0.5 59240.25
0.8 31610
0.95 43108.2
0.999 5452.285
e
unset label 1
set origin 0.5,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [654.65:5.38553e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 46232650
2 34697350
5 26524200
10 23387600
20 22750450
50 21464550
100 19845200
200 19271300
500 19217000
1000 17633650
3000 20190050
10000 17480550
e
1.2 63963200
2 41730550
5 30827150
10 25918800
20 29096600
50 23252050
100 19276550
200 20521600
500 18765850
1000 17665250
3000 18772250
10000 16819850
e
1.2 1.629065e+10
10000 2.99196e+10
e
1.2 5.91672e+08
10000 1.057e+09
e
1.2 1178.37
2 1861.54
5 7785.915
10 16834.6
20 48726.25
50 181073
100 398090.5
200 929277.5
500 2254935
1000 4410715
3000 13762550
10000 40575350
e
1.2 36238.1
2 53605.2
5 207063
10 423299.5
20 1315140
50 2754575
100 3891210
200 5432040
500 5549990
1000 6646140
3000 7589255
10000 7495515
e
1.2 39794.25
2 49818.75
5 232837
10 509589.5
20 1580475
50 3007530
100 3451175
200 4239775
500 4518420
1000 4917680
3000 5139835
10000 5380690
e
unset label 1
set origin 0.0,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.35197:686.027]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 220.3635
2 203.9865
5 199.675
10 200.12
20 196.621
50 203.417
100 214.242
200 199.5825
500 208.3875
1000 205.841
3000 206.1165
10000 219.4515
e
1.2 314.2485
2 341.313
5 373.532
10 326.456
20 339.6625
50 329.3255
100 368.217
200 375.0805
500 374.0075
1000 372.311
3000 371.7655
10000 381.126
e
1.2 31.6713
2 27.4334
5 27.2189
10 28.5805
20 26.93455
50 28.88845
100 28.4229
200 28.60065
500 28.6682
1000 29.3322
3000 27.66965
10000 31.3095
e
1.2 6.375595
2 6.133235
5 6.03355
10 6.600435
20 6.20244
50 6.74134
100 6.396205
200 6.320075
500 6.0418
1000 6.292185
3000 6.153385
10000 7.33797
e
1.2 8.173735
2 8.04119
5 7.94326
10 9.27713
20 8.116145
50 10.2537
100 14.7035
200 18.5615
500 24.8514
1000 35.62475
3000 98.8979
10000 304.4165
e
1.2 20.36815
2 18.77855
5 20.8819
10 26.98675
20 28.9968
50 33.88815
100 33.01025
200 32.45115
500 37.30035
1000 35.90705
3000 35.23245
10000 37.97735
e
1.2 21.97085
2 18.67225
5 21.1015
10 27.40505
20 29.2041
50 34.6663
100 36.2649
200 34.6596
500 37.62725
1000 38.81655
3000 35.7633
10000 38.7844
e
unset label 1
set origin 0.5,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.63834:2.49357e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 3118.25
2 2886.97
5 2891.125
10 3110.315
20 3006.5
50 3018.345
100 2913.06
200 2954.94
500 2937.595
1000 2988.25
3000 2859.185
10000 2852.47
e
1.2 526.277
2 477.6325
5 483.6525
10 460.7325
20 502.332
50 492.162
100 469.861
200 483.244
500 467.492
1000 488.7695
3000 469.543
10000 490.141
e
1.2 194979
2 186749
5 190663
10 189158
20 192321.5
50 191874
100 186746
200 187549
500 190565
1000 197316.5
3000 192124
10000 189852
e
1.2 5475.46
2 5512.555
5 5574.03
10 5639.37
20 5669.77
50 5619.47
100 5543.8
200 5587.84
500 5575.185
1000 5649.78
3000 5594.065
10000 5744.55
e
1.2 5.445735
2 4.749015
5 5.50899
10 6.08548
20 9.14675
50 14.13205
100 22.4846
200 28.5244
500 34.3721
1000 42.5529
3000 57.37315
10000 120.916
e
1.2 13567.2
2 21072.3
5 46168.5
10 93878.9
20 206005
50 425127
100 600408
200 782461
500 960191.5
1000 1134320
3000 1252755
10000 1385315
e
1.2 13205.45
2 23016.7
5 45493.6
10 95782.4
20 208343
50 405173
100 557363
200 725995
500 798169
1000 917190
3000 962681
10000 1050020
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.05687203791469194; set margins 0,0,0,0
set key inside center vertical maxrows 2 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal pdfcairo size 4.6in,3.8000000000000003in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4a.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(a) Memory footprint, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [0.00019825:33.2237]
set ytics ('10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 0.28384183
0.01 0.25247855
0.02 0.22100085
0.03 0.20249152
0.05 0.1789981
0.07 0.16335877
0.1 0.14656112
0.2 0.11280126
0.5 0.0625
0.8 0.028200316
0.95 0.0094209525
0.999 0.00035684928
e
0.005 10
0.01 10
0.02 10
0.03 10
0.05 10
0.07 10
0.1 10
0.2 10
0.5 10
0.8 10
0.95 10
0.999 10
e
0.005 18.37568
0.01 18.4576
0.02 18.37568
0.03 18.21184
0.05 18.21184
0.07 18.29376
0.1 18.29376
0.2 18.4576
0.5 18.21184
0.8 18.37568
0.95 17.31072
0.999 17.31072
e
0.005 6
0.01 6
0.02 6
0.03 6
0.05 6
0.07 6
0.1 6
0.2 6
0.5 6
0.8 6
0.95 6
0.999 6
e
0.005 1
0.01 1
0.02 1
0.03 1
0.05 1
0.07 1
0.1 1
0.2 1
0.5 1
0.8 1
0.95 1
0.999 1
e
0.005 6.2499275
0.01 3.1249825
0.02 1.5624938
0.03 1.0416625
0.05 0.62499875
0.07 0.446435
0.1 0.3125
0.2 0.15626
0.5 0.0625
0.8 0.03908
0.95 0.0329
0.999 0.0313
e
0.005 1.7234819
0.01 1.4965306
0.02 1.1514
0.03 0.91249
0.05 0.61848437
0.07 0.45568375
0.1 0.32212563
0.2 0.16129062
0.5 0.06452
0.8 0.04033
0.95 0.032550625
0.999 0.001969375
e
0.005 0.98685188
0.01 0.95429062
0.02 0.86028875
0.03 0.75629187
0.05 0.57472875
0.07 0.44370938
0.1 0.320535
0.2 0.16128938
0.5 0.06452
0.8 0.04033
0.95 0.03021875
0.999 0.00102
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal svg size 442,365 font 'sans-serif,12' background 'white' dynamic
set output 'fig4a.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(a) Memory footprint, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [0.00019825:33.2237]
set ytics ('10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 0.28384183
0.01 0.25247855
0.02 0.22100085
0.03 0.20249152
0.05 0.1789981
0.07 0.16335877
0.1 0.14656112
0.2 0.11280126
0.5 0.0625
0.8 0.028200316
0.95 0.0094209525
0.999 0.00035684928
e
0.005 10
0.01 10
0.02 10
0.03 10
0.05 10
0.07 10
0.1 10
0.2 10
0.5 10
0.8 10
0.95 10
0.999 10
e
0.005 18.37568
0.01 18.4576
0.02 18.37568
0.03 18.21184
0.05 18.21184
0.07 18.29376
0.1 18.29376
0.2 18.4576
0.5 18.21184
0.8 18.37568
0.95 17.31072
0.999 17.31072
e
0.005 6
0.01 6
0.02 6
0.03 6
0.05 6
0.07 6
0.1 6
0.2 6
0.5 6
0.8 6
0.95 6
0.999 6
e
0.005 1
0.01 1
0.02 1
0.03 1
0.05 1
0.07 1
0.1 1
0.2 1
0.5 1
0.8 1
0.95 1
0.999 1
e
0.005 6.2499275
0.01 3.1249825
0.02 1.5624938
0.03 1.0416625
0.05 0.62499875
0.07 0.446435
0.1 0.3125
0.2 0.15626
0.5 0.0625
0.8 0.03908
0.95 0.0329
0.999 0.0313
e
0.005 1.7234819
0.01 1.4965306
0.02 1.1514
0.03 0.91249
0.05 0.61848437
0.07 0.45568375
0.1 0.32212563
0.2 0.16129062
0.5 0.06452
0.8 0.04033
0.95 0.032550625
0.999 0.001969375
e
0.005 0.98685188
0.01 0.95429062
0.02 0.86028875
0.03 0.75629187
0.05 0.57472875
0.07 0.44370938
0.1 0.320535
0.2 0.16128938
0.5 0.06452
0.8 0.04033
0.95 0.03021875
0.999 0.00102
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 690,570 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4a.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(a) Memory footprint, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [0.00019825:33.2237]
set ytics ('10^{-4}' 0.0001, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '10^{-3}' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 0.28384183
0.01 0.25247855
0.02 0.22100085
0.03 0.20249152
0.05 0.1789981
0.07 0.16335877
0.1 0.14656112
0.2 0.11280126
0.5 0.0625
0.8 0.028200316
0.95 0.0094209525
0.999 0.00035684928
e
0.005 10
0.01 10
0.02 10
0.03 10
0.05 10
0.07 10
0.1 10
0.2 10
0.5 10
0.8 10
0.95 10
0.999 10
e
0.005 18.37568
0.01 18.4576
0.02 18.37568
0.03 18.21184
0.05 18.21184
0.07 18.29376
0.1 18.29376
0.2 18.4576
0.5 18.21184
0.8 18.37568
0.95 17.31072
0.999 17.31072
e
0.005 6
0.01 6
0.02 6
0.03 6
0.05 6
0.07 6
0.1 6
0.2 6
0.5 6
0.8 6
0.95 6
0.999 6
e
0.005 1
0.01 1
0.02 1
0.03 1
0.05 1
0.07 1
0.1 1
0.2 1
0.5 1
0.8 1
0.95 1
0.999 1
e
0.005 6.2499275
0.01 3.1249825
0.02 1.5624938
0.03 1.0416625
0.05 0.62499875
0.07 0.446435
0.1 0.3125
0.2 0.15626
0.5 0.0625
0.8 0.03908
0.95 0.0329
0.999 0.0313
e
0.005 1.7234819
0.01 1.4965306
0.02 1.1514
0.03 0.91249
0.05 0.61848437
0.07 0.45568375
0.1 0.32212563
0.2 0.16129062
0.5 0.06452
0.8 0.04033
0.95 0.032550625
0.999 0.001969375
e
0.005 0.98685188
0.01 0.95429062
0.02 0.86028875
0.03 0.75629187
0.05 0.57472875
0.07 0.44370938
0.1 0.320535
0.2 0.16128938
0.5 0.06452
0.8 0.04033
0.95 0.03021875
0.999 0.00102
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal pdfcairo size 4.6in,3.8000000000000003in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4b.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(b) Memory footprint, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [0.0117451:562.484]
set ytics ('10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 0.021141187
2 0.053942688
5 0.096485078
10 0.12472016
20 0.15182683
50 0.18716892
100 0.21396554
200 0.24101276
500 0.2772819
1000 0.30514097
3000 0.35006116
10000 0.40024974
e
1.2 10
2 10
5 10
10 10
20 10
50 10
100 10
200 10
500 10
1000 10
3000 10
10000 10
e
1.2 17.80224
2 18.29376
5 18.37568
10 18.21184
20 18.12992
50 18.12992
100 18.4576
200 18.21184
500 18.37568
1000 18.29376
3000 18.62144
10000 18.4576
e
1.2 6
2 6
5 6
10 6
20 6
50 6
100 6
200 6
500 6
1000 6
3000 6
10000 6
e
1.2 1
2 1
5 1
10 1
20 1
50 1
100 1
200 1
500 1
1000 1
3000 1
10000 1
e
1.2 0.0375
2 0.0625
5 0.15626
10 0.31249875
20 0.624995
50 1.56246
100 3.1248962
200 6.249835
500 15.624281
1000 31.248885
3000 93.747332
10000 312.4913
e
1.2 0.033003125
2 0.062451875
5 0.160315
10 0.31200937
20 0.53707625
50 0.86985937
100 1.0979056
200 1.2882
500 1.482045
1000 1.5944281
3000 1.7243237
10000 1.8170688
e
1.2 0.032068125
2 0.062115
5 0.15977375
10 0.29691312
20 0.45623438
50 0.62809
100 0.72078
200 0.78783812
500 0.85013313
1000 0.88440125
3000 0.92214375
10000 0.948525
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal svg size 442,365 font 'sans-serif,12' background 'white' dynamic
set output 'fig4b.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(b) Memory footprint, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [0.0117451:562.484]
set ytics ('10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 0.021141187
2 0.053942688
5 0.096485078
10 0.12472016
20 0.15182683
50 0.18716892
100 0.21396554
200 0.24101276
500 0.2772819
1000 0.30514097
3000 0.35006116
10000 0.40024974
e
1.2 10
2 10
5 10
10 10
20 10
50 10
100 10
200 10
500 10
1000 10
3000 10
10000 10
e
1.2 17.80224
2 18.29376
5 18.37568
10 18.21184
20 18.12992
50 18.12992
100 18.4576
200 18.21184
500 18.37568
1000 18.29376
3000 18.62144
10000 18.4576
e
1.2 6
2 6
5 6
10 6
20 6
50 6
100 6
200 6
500 6
1000 6
3000 6
10000 6
e
1.2 1
2 1
5 1
10 1
20 1
50 1
100 1
200 1
500 1
1000 1
3000 1
10000 1
e
1.2 0.0375
2 0.0625
5 0.15626
10 0.31249875
20 0.624995
50 1.56246
100 3.1248962
200 6.249835
500 15.624281
1000 31.248885
3000 93.747332
10000 312.4913
e
1.2 0.033003125
2 0.062451875
5 0.160315
10 0.31200937
20 0.53707625
50 0.86985937
100 1.0979056
200 1.2882
500 1.482045
1000 1.5944281
3000 1.7243237
10000 1.8170688
e
1.2 0.032068125
2 0.062115
5 0.15977375
10 0.29691312
20 0.45623438
50 0.62809
100 0.72078
200 0.78783812
500 0.85013313
1000 0.88440125
3000 0.92214375
10000 0.948525
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 690,570 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4b.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(b) Memory footprint, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Compression (words per value)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [0.0117451:562.484]
set ytics ('10^{-2}' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '10^{-1}' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 notitle, '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 0.021141187
2 0.053942688
5 0.096485078
10 0.12472016
20 0.15182683
50 0.18716892
100 0.21396554
200 0.24101276
500 0.2772819
1000 0.30514097
3000 0.35006116
10000 0.40024974
e
1.2 10
2 10
5 10
10 10
20 10
50 10
100 10
200 10
500 10
1000 10
3000 10
10000 10
e
1.2 17.80224
2 18.29376
5 18.37568
10 18.21184
20 18.12992
50 18.12992
100 18.4576
200 18.21184
500 18.37568
1000 18.29376
3000 18.62144
10000 18.4576
e
1.2 6
2 6
5 6
10 6
20 6
50 6
100 6
200 6
500 6
1000 6
3000 6
10000 6
e
1.2 1
2 1
5 1
10 1
20 1
50 1
100 1
200 1
500 1
1000 1
3000 1
10000 1
e
1.2 0.0375
2 0.0625
5 0.15626
10 0.31249875
20 0.624995
50 1.56246
100 3.1248962
200 6.249835
500 15.624281
1000 31.248885
3000 93.747332
10000 312.4913
e
1.2 0.033003125
2 0.062451875
5 0.160315
10 0.31200937
20 0.53707625
50 0.86985937
100 1.0979056
200 1.2882
500 1.482045
1000 1.5944281
3000 1.7243237
10000 1.8170688
e
1.2 0.032068125
2 0.062115
5 0.15977375
10 0.29691312
20 0.45623438
50 0.62809
100 0.72078
200 0.78783812
500 0.85013313
1000 0.88440125
3000 0.92214375
10000 0.948525
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", keyentry with lines linecolor rgb '#909090' linewidth 2.5 dashtype 3 title 'entropy bound', 2 notitle
unset multiplot
unset output
reset
set terminal pdfcairo size 4.6in,3.8000000000000003in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4c.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(c) Intersection, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [511.59:5.2884e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 20147700
0.01 18058450
0.02 17729500
0.03 18096050
0.05 16955150
0.07 18950800
0.1 19580450
0.2 24654450
0.5 33916450
0.8 41544850
0.95 49138650
0.999 50710150
e
0.005 18948900
0.01 18229650
0.02 18362500
0.03 19062150
0.05 18572350
0.07 18507400
0.1 21371100
0.2 25434000
0.5 45270300
0.8 50947650
0.95 62146300
0.999 59959950
e
0.005 2.938e+10
0.999 1.33747e+10
e
0.005 1.138515e+09
0.999 5.24015e+08
e
0.005 889993
0.01 407019
0.02 170778.5
0.03 107101.5
0.05 42819.65
0.07 27059.6
0.1 16428.3
0.2 7751.1
0.5 1909.245
0.8 1163.255
0.95 985.569
0.999 920.8615
e
0.005 8750580
0.01 5552050
0.02 3483660
0.03 1951460
0.05 879260.5
0.07 606158.5
0.1 461899.5
0.2 231516
0.5 59177.15
0.8 29721.5
0.95 35213
0.999 8423.47
e
0.005 6634730
0.01 5259050
0.02 3776400
0.03 2278300
0.05 1042560
0.07 697329
0.1 489493.5
0.2 275270
0.5 59240.25
0.8 31610
0.95 43108.2
0.999 5452.285
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal svg size 442,365 font 'sans-serif,12' background 'white' dynamic
set output 'fig4c.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(c) Intersection, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [511.59:5.2884e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 20147700
0.01 18058450
0.02 17729500
0.03 18096050
0.05 16955150
0.07 18950800
0.1 19580450
0.2 24654450
0.5 33916450
0.8 41544850
0.95 49138650
0.999 50710150
e
0.005 18948900
0.01 18229650
0.02 18362500
0.03 19062150
0.05 18572350
0.07 18507400
0.1 21371100
0.2 25434000
0.5 45270300
0.8 50947650
0.95 62146300
0.999 59959950
e
0.005 2.938e+10
0.999 1.33747e+10
e
0.005 1.138515e+09
0.999 5.24015e+08
e
0.005 889993
0.01 407019
0.02 170778.5
0.03 107101.5
0.05 42819.65
0.07 27059.6
0.1 16428.3
0.2 7751.1
0.5 1909.245
0.8 1163.255
0.95 985.569
0.999 920.8615
e
0.005 8750580
0.01 5552050
0.02 3483660
0.03 1951460
0.05 879260.5
0.07 606158.5
0.1 461899.5
0.2 231516
0.5 59177.15
0.8 29721.5
0.95 35213
0.999 8423.47
e
0.005 6634730
0.01 5259050
0.02 3776400
0.03 2278300
0.05 1042560
0.07 697329
0.1 489493.5
0.2 275270
0.5 59240.25
0.8 31610
0.95 43108.2
0.999 5452.285
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 690,570 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4c.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(c) Intersection, uniform" noenhanced offset 0,-0.6
set xlabel "Density" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [0.00434783:1.14885]
set xtics ('0.001' 0.001, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set yrange [511.59:5.2884e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 20147700
0.01 18058450
0.02 17729500
0.03 18096050
0.05 16955150
0.07 18950800
0.1 19580450
0.2 24654450
0.5 33916450
0.8 41544850
0.95 49138650
0.999 50710150
e
0.005 18948900
0.01 18229650
0.02 18362500
0.03 19062150
0.05 18572350
0.07 18507400
0.1 21371100
0.2 25434000
0.5 45270300
0.8 50947650
0.95 62146300
0.999 59959950
e
0.005 2.938e+10
0.999 1.33747e+10
e
0.005 1.138515e+09
0.999 5.24015e+08
e
0.005 889993
0.01 407019
0.02 170778.5
0.03 107101.5
0.05 42819.65
0.07 27059.6
0.1 16428.3
0.2 7751.1
0.5 1909.245
0.8 1163.255
0.95 985.569
0.999 920.8615
e
0.005 8750580
0.01 5552050
0.02 3483660
0.03 1951460
0.05 879260.5
0.07 606158.5
0.1 461899.5
0.2 231516
0.5 59177.15
0.8 29721.5
0.95 35213
0.999 8423.47
e
0.005 6634730
0.01 5259050
0.02 3776400
0.03 2278300
0.05 1042560
0.07 697329
0.1 489493.5
0.2 275270
0.5 59240.25
0.8 31610
0.95 43108.2
0.999 5452.285
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pdfcairo size 4.6in,3.8000000000000003in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4d.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [654.65:5.38553e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 46232650
2 34697350
5 26524200
10 23387600
20 22750450
50 21464550
100 19845200
200 19271300
500 19217000
1000 17633650
3000 20190050
10000 17480550
e
1.2 63963200
2 41730550
5 30827150
10 25918800
20 29096600
50 23252050
100 19276550
200 20521600
500 18765850
1000 17665250
3000 18772250
10000 16819850
e
1.2 1.629065e+10
10000 2.99196e+10
e
1.2 5.91672e+08
10000 1.057e+09
e
1.2 1178.37
2 1861.54
5 7785.915
10 16834.6
20 48726.25
50 181073
100 398090.5
200 929277.5
500 2254935
1000 4410715
3000 13762550
10000 40575350
e
1.2 36238.1
2 53605.2
5 207063
10 423299.5
20 1315140
50 2754575
100 3891210
200 5432040
500 5549990
1000 6646140
3000 7589255
10000 7495515
e
1.2 39794.25
2 49818.75
5 232837
10 509589.5
20 1580475
50 3007530
100 3451175
200 4239775
500 4518420
1000 4917680
3000 5139835
10000 5380690
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal svg size 442,365 font 'sans-serif,12' background 'white' dynamic
set output 'fig4d.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [654.65:5.38553e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 46232650
2 34697350
5 26524200
10 23387600
20 22750450
50 21464550
100 19845200
200 19271300
500 19217000
1000 17633650
3000 20190050
10000 17480550
e
1.2 63963200
2 41730550
5 30827150
10 25918800
20 29096600
50 23252050
100 19276550
200 20521600
500 18765850
1000 17665250
3000 18772250
10000 16819850
e
1.2 1.629065e+10
10000 2.99196e+10
e
1.2 5.91672e+08
10000 1.057e+09
e
1.2 1178.37
2 1861.54
5 7785.915
10 16834.6
20 48726.25
50 181073
100 398090.5
200 929277.5
500 2254935
1000 4410715
3000 13762550
10000 40575350
e
1.2 36238.1
2 53605.2
5 207063
10 423299.5
20 1315140
50 2754575
100 3891210
200 5432040
500 5549990
1000 6646140
3000 7589255
10000 7495515
e
1.2 39794.25
2 49818.75
5 232837
10 509589.5
20 1580475
50 3007530
100 3451175
200 4239775
500 4518420
1000 4917680
3000 5139835
10000 5380690
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 690,570 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4d.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [654.65:5.38553e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 46232650
2 34697350
5 26524200
10 23387600
20 22750450
50 21464550
100 19845200
200 19271300
500 19217000
1000 17633650
3000 20190050
10000 17480550
e
1.2 63963200
2 41730550
5 30827150
10 25918800
20 29096600
50 23252050
100 19276550
200 20521600
500 18765850
1000 17665250
3000 18772250
10000 16819850
e
1.2 1.629065e+10
10000 2.99196e+10
e
1.2 5.91672e+08
10000 1.057e+09
e
1.2 1178.37
2 1861.54
5 7785.915
10 16834.6
20 48726.25
50 181073
100 398090.5
200 929277.5
500 2254935
1000 4410715
3000 13762550
10000 40575350
e
1.2 36238.1
2 53605.2
5 207063
10 423299.5
20 1315140
50 2754575
100 3891210
200 5432040
500 5549990
1000 6646140
3000 7589255
10000 7495515
e
1.2 39794.25
2 49818.75
5 232837
10 509589.5
20 1580475
50 3007530
100 3451175
200 4239775
500 4518420
1000 4917680
3000 5139835
10000 5380690
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pdfcairo size 4.6in,3.8000000000000003in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4e.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.35197:686.027]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 220.3635
2 203.9865
5 199.675
10 200.12
20 196.621
50 203.417
100 214.242
200 199.5825
500 208.3875
1000 205.841
3000 206.1165
10000 219.4515
e
1.2 314.2485
2 341.313
5 373.532
10 326.456
20 339.6625
50 329.3255
100 368.217
200 375.0805
500 374.0075
1000 372.311
3000 371.7655
10000 381.126
e
1.2 31.6713
2 27.4334
5 27.2189
10 28.5805
20 26.93455
50 28.88845
100 28.4229
200 28.60065
500 28.6682
1000 29.3322
3000 27.66965
10000 31.3095
e
1.2 6.375595
2 6.133235
5 6.03355
10 6.600435
20 6.20244
50 6.74134
100 6.396205
200 6.320075
500 6.0418
1000 6.292185
3000 6.153385
10000 7.33797
e
1.2 8.173735
2 8.04119
5 7.94326
10 9.27713
20 8.116145
50 10.2537
100 14.7035
200 18.5615
500 24.8514
1000 35.62475
3000 98.8979
10000 304.4165
e
1.2 20.36815
2 18.77855
5 20.8819
10 26.98675
20 28.9968
50 33.88815
100 33.01025
200 32.45115
500 37.30035
1000 35.90705
3000 35.23245
10000 37.97735
e
1.2 21.97085
2 18.67225
5 21.1015
10 27.40505
20 29.2041
50 34.6663
100 36.2649
200 34.6596
500 37.62725
1000 38.81655
3000 35.7633
10000 38.7844
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal svg size 442,365 font 'sans-serif,12' background 'white' dynamic
set output 'fig4e.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.35197:686.027]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 220.3635
2 203.9865
5 199.675
10 200.12
20 196.621
50 203.417
100 214.242
200 199.5825
500 208.3875
1000 205.841
3000 206.1165
10000 219.4515
e
1.2 314.2485
2 341.313
5 373.532
10 326.456
20 339.6625
50 329.3255
100 368.217
200 375.0805
500 374.0075
1000 372.311
3000 371.7655
10000 381.126
e
1.2 31.6713
2 27.4334
5 27.2189
10 28.5805
20 26.93455
50 28.88845
100 28.4229
200 28.60065
500 28.6682
1000 29.3322
3000 27.66965
10000 31.3095
e
1.2 6.375595
2 6.133235
5 6.03355
10 6.600435
20 6.20244
50 6.74134
100 6.396205
200 6.320075
500 6.0418
1000 6.292185
3000 6.153385
10000 7.33797
e
1.2 8.173735
2 8.04119
5 7.94326
10 9.27713
20 8.116145
50 10.2537
100 14.7035
200 18.5615
500 24.8514
1000 35.62475
3000 98.8979
10000 304.4165
e
1.2 20.36815
2 18.77855
5 20.8819
10 26.98675
20 28.9968
50 33.88815
100 33.01025
200 32.45115
500 37.30035
1000 35.90705
3000 35.23245
10000 37.97735
e
1.2 21.97085
2 18.67225
5 21.1015
10 27.40505
20 29.2041
50 34.6663
100 36.2649
200 34.6596
500 37.62725
1000 38.81655
3000 35.7633
10000 38.7844
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 690,570 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4e.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.35197:686.027]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 220.3635
2 203.9865
5 199.675
10 200.12
20 196.621
50 203.417
100 214.242
200 199.5825
500 208.3875
1000 205.841
3000 206.1165
10000 219.4515
e
1.2 314.2485
2 341.313
5 373.532
10 326.456
20 339.6625
50 329.3255
100 368.217
200 375.0805
500 374.0075
1000 372.311
3000 371.7655
10000 381.126
e
1.2 31.6713
2 27.4334
5 27.2189
10 28.5805
20 26.93455
50 28.88845
100 28.4229
200 28.60065
500 28.6682
1000 29.3322
3000 27.66965
10000 31.3095
e
1.2 6.375595
2 6.133235
5 6.03355
10 6.600435
20 6.20244
50 6.74134
100 6.396205
200 6.320075
500 6.0418
1000 6.292185
3000 6.153385
10000 7.33797
e
1.2 8.173735
2 8.04119
5 7.94326
10 9.27713
20 8.116145
50 10.2537
100 14.7035
200 18.5615
500 24.8514
1000 35.62475
3000 98.8979
10000 304.4165
e
1.2 20.36815
2 18.77855
5 20.8819
10 26.98675
20 28.9968
50 33.88815
100 33.01025
200 32.45115
500 37.30035
1000 35.90705
3000 35.23245
10000 37.97735
e
1.2 21.97085
2 18.67225
5 21.1015
10 27.40505
20 29.2041
50 34.6663
100 36.2649
200 34.6596
500 37.62725
1000 38.81655
3000 35.7633
10000 38.7844
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pdfcairo size 4.6in,3.8000000000000003in font 'sans,10' fontscale 0.62 pointscale 0.8
set output 'fig4f.pdf'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.63834:2.49357e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 3118.25
2 2886.97
5 2891.125
10 3110.315
20 3006.5
50 3018.345
100 2913.06
200 2954.94
500 2937.595
1000 2988.25
3000 2859.185
10000 2852.47
e
1.2 526.277
2 477.6325
5 483.6525
10 460.7325
20 502.332
50 492.162
100 469.861
200 483.244
500 467.492
1000 488.7695
3000 469.543
10000 490.141
e
1.2 194979
2 186749
5 190663
10 189158
20 192321.5
50 191874
100 186746
200 187549
500 190565
1000 197316.5
3000 192124
10000 189852
e
1.2 5475.46
2 5512.555
5 5574.03
10 5639.37
20 5669.77
50 5619.47
100 5543.8
200 5587.84
500 5575.185
1000 5649.78
3000 5594.065
10000 5744.55
e
1.2 5.445735
2 4.749015
5 5.50899
10 6.08548
20 9.14675
50 14.13205
100 22.4846
200 28.5244
500 34.3721
1000 42.5529
3000 57.37315
10000 120.916
e
1.2 13567.2
2 21072.3
5 46168.5
10 93878.9
20 206005
50 425127
100 600408
200 782461
500 960191.5
1000 1134320
3000 1252755
10000 1385315
e
1.2 13205.45
2 23016.7
5 45493.6
10 95782.4
20 208343
50 405173
100 557363
200 725995
500 798169
1000 917190
3000 962681
10000 1050020
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal svg size 442,365 font 'sans-serif,12' background 'white' dynamic
set output 'fig4f.svg'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.63834:2.49357e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 3118.25
2 2886.97
5 2891.125
10 3110.315
20 3006.5
50 3018.345
100 2913.06
200 2954.94
500 2937.595
1000 2988.25
3000 2859.185
10000 2852.47
e
1.2 526.277
2 477.6325
5 483.6525
10 460.7325
20 502.332
50 492.162
100 469.861
200 483.244
500 467.492
1000 488.7695
3000 469.543
10000 490.141
e
1.2 194979
2 186749
5 190663
10 189158
20 192321.5
50 191874
100 186746
200 187549
500 190565
1000 197316.5
3000 192124
10000 189852
e
1.2 5475.46
2 5512.555
5 5574.03
10 5639.37
20 5669.77
50 5619.47
100 5543.8
200 5587.84
500 5575.185
1000 5649.78
3000 5594.065
10000 5744.55
e
1.2 5.445735
2 4.749015
5 5.50899
10 6.08548
20 9.14675
50 14.13205
100 22.4846
200 28.5244
500 34.3721
1000 42.5529
3000 57.37315
10000 120.916
e
1.2 13567.2
2 21072.3
5 46168.5
10 93878.9
20 206005
50 425127
100 600408
200 782461
500 960191.5
1000 1134320
3000 1252755
10000 1385315
e
1.2 13205.45
2 23016.7
5 45493.6
10 95782.4
20 208343
50 405173
100 557363
200 725995
500 798169
1000 917190
3000 962681
10000 1050020
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
reset
set terminal pngcairo size 690,570 font 'sans,13' linewidth 1.5 pointscale 1.5
set output 'fig4f.png'
set multiplot
set logscale xy; unset key
set grid linetype 1 linecolor rgb '#e4e4e4'; set lmargin 9; set rmargin 2.5
set label 1 "" at screen 0.5,0.9539473684210527 center noenhanced
set origin 0.0,0.15789473684210525
set size 1.0,0.8421052631578947
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.63834:2.49357e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 3118.25
2 2886.97
5 2891.125
10 3110.315
20 3006.5
50 3018.345
100 2913.06
200 2954.94
500 2937.595
1000 2988.25
3000 2859.185
10000 2852.47
e
1.2 526.277
2 477.6325
5 483.6525
10 460.7325
20 502.332
50 492.162
100 469.861
200 483.244
500 467.492
1000 488.7695
3000 469.543
10000 490.141
e
1.2 194979
2 186749
5 190663
10 189158
20 192321.5
50 191874
100 186746
200 187549
500 190565
1000 197316.5
3000 192124
10000 189852
e
1.2 5475.46
2 5512.555
5 5574.03
10 5639.37
20 5669.77
50 5619.47
100 5543.8
200 5587.84
500 5575.185
1000 5649.78
3000 5594.065
10000 5744.55
e
1.2 5.445735
2 4.749015
5 5.50899
10 6.08548
20 9.14675
50 14.13205
100 22.4846
200 28.5244
500 34.3721
1000 42.5529
3000 57.37315
10000 120.916
e
1.2 13567.2
2 21072.3
5 46168.5
10 93878.9
20 206005
50 425127
100 600408
200 782461
500 960191.5
1000 1134320
3000 1252755
10000 1385315
e
1.2 13205.45
2 23016.7
5 45493.6
10 95782.4
20 208343
50 405173
100 557363
200 725995
500 798169
1000 917190
3000 962681
10000 1050020
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
