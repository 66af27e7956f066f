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
set yrange [0.00019825:38.827]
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
0.005 18.53952
0.01 18.62144
0.02 20.096
0.03 21.57056
0.05 21.07904
0.07 18.78528
0.1 18.62144
0.2 17.6384
0.5 18.4576
0.8 17.31072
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
1.2 17.31072
2 18.62144
5 18.62144
10 18.62144
20 17.55648
50 18.29376
100 18.4576
200 18.048
500 18.12992
1000 18.048
3000 18.29376
10000 18.12992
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
set yrange [518.776:5.60194e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 17698950
0.01 19858900
0.02 20678900
0.03 20435500
0.05 17444800
0.07 19933450
0.1 20528600
0.2 23263400
0.5 31587250
0.8 42995050
0.95 48523300
0.999 50945800
e
0.005 14400100
0.01 15392650
0.02 14706450
0.03 16223350
0.05 18420350
0.07 55359600
0.1 84077500
0.2 1.197895e+08
0.5 1.2061e+08
0.8 1.214105e+08
0.95 1.25541e+08
0.999 1.12939e+08
e
0.005 3.11219e+10
0.999 1.38801e+10
e
0.005 1.12356e+09
0.999 5.31594e+08
e
0.005 883884
0.01 413011
0.02 171008.5
0.03 110774.5
0.05 37312.65
0.07 27542.85
0.1 16444.45
0.2 7562.595
0.5 1853.97
0.8 1198.775
0.95 966.242
0.999 933.7975
e
0.005 7036635
0.01 5829305
0.02 3746205
0.03 2118135
0.05 912446.5
0.07 737958
0.1 533002
0.2 213951
0.5 47527.95
0.8 31512.85
0.95 32348.75
0.999 7987.95
e
0.005 5646375
0.01 5551325
0.02 4293790
0.03 2694615
0.05 1091985
0.07 791631
0.1 573287.5
0.2 244030
0.5 48137.85
0.8 30297.95
0.95 38682.15
0.999 5306.935
e
unset label 1
set origin 0.5,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [623.228:5.24468e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 45062700
2 36528250
5 27530950
10 24936000
20 20962300
50 22539350
100 20890600
200 20181650
500 18410750
1000 19241450
3000 18521150
10000 17667250
e
1.2 1.22234e+08
2 1.22488e+08
5 1.223875e+08
10 94481350
20 56921400
50 33717300
100 28074200
200 23962850
500 20571500
1000 21066300
3000 18074600
10000 18342650
e
1.2 1.59443e+10
10000 2.91371e+10
e
1.2 5.61867e+08
10000 1.06784e+09
e
1.2 1121.81
2 1898.965
5 7776.34
10 17446.05
20 40595.65
50 175860
100 404405.5
200 893770.5
500 2310095
1000 4558695
3000 13459100
10000 40293950
e
1.2 33419.4
2 57392.35
5 228178
10 499282
20 1141265
50 3112900
100 4163080
200 4983130
500 5489325
1000 6495770
3000 7131605
10000 7556410
e
1.2 34852.95
2 55070.85
5 257948.5
10 562622.5
20 1279260
50 3009020
100 3506080
200 4139700
500 4255770
1000 4983705
3000 5076075
10000 5339930
e
unset label 1
set origin 0.0,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.03484:751.02]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 206.5955
2 200.561
5 236.7255
10 211.7015
20 203.404
50 206.9825
100 201.4615
200 197.3365
500 202.58
1000 206.6075
3000 206.9535
10000 214.962
e
1.2 320.957
2 390.897
5 417.2335
10 386.967
20 254.4035
50 304.0595
100 321.221
200 340.791
500 312.7655
1000 334.001
3000 346.087
10000 356.616
e
1.2 27.98685
2 26.72185
5 32.62835
10 29.07
20 27.6843
50 28.12025
100 28.63645
200 27.2241
500 27.1
1000 27.2602
3000 28.5374
10000 29.2525
e
1.2 6.490905
2 5.79154
5 7.50262
10 7.04784
20 6.176495
50 5.90069
100 6.136905
200 6.188515
500 5.791385
1000 5.462705
3000 6.078515
10000 6.503325
e
1.2 7.937065
2 7.90193
5 9.65113
10 8.736345
20 8.77609
50 10.43885
100 14.4321
200 19.0457
500 25.736
1000 33.90605
3000 97.79655
10000 301.561
e
1.2 18.99825
2 19.16805
5 22.82745
10 23.71625
20 27.7501
50 30.95685
100 32.5128
200 32.3335
500 32.52975
1000 33.97405
3000 33.51115
10000 33.85415
e
1.2 18.86835
2 18.9338
5 24.10715
10 24.4864
20 28.3966
50 31.57085
100 35.0817
200 33.2505
500 33.77615
1000 35.3228
3000 37.2946
10000 35.2239
e
unset label 1
set origin 0.5,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.61779:2.55019e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 2873.19
2 2936.91
5 2956.345
10 3039.12
20 2936.75
50 3023.315
100 2973.44
200 2959.845
500 2893.625
1000 2969.06
3000 2852.47
10000 2897.875
e
1.2 1048.52
2 1112.79
5 1356.155
10 993.713
20 827.3145
50 737.176
100 608.725
200 557.7405
500 501.2385
1000 531.9825
3000 464.8885
10000 492.0665
e
1.2 176488.5
2 180957.5
5 195807
10 192309
20 187642
50 191788
100 189126
200 185835
500 180014.5
1000 204336
3000 183156
10000 183331.5
e
1.2 5457.78
2 5558.665
5 5643.425
10 5575.365
20 5579.27
50 5578.91
100 5517.75
200 5455.35
500 5443.77
1000 5942.235
3000 5559.97
10000 5583.68
e
1.2 4.83924
2 4.71202
5 5.42316
10 6.35715
20 7.780115
50 13.0781
100 22.45715
200 27.52035
500 33.00905
1000 84.0449
3000 57.43885
10000 119.629
e
1.2 14766.15
2 24274.3
5 56118.6
10 106072
20 211336.5
50 463620
100 654645.5
200 821122.5
500 954961.5
1000 1272615
3000 1261315
10000 1416770
e
1.2 14760.65
2 24889.7
5 55231.9
10 103342
20 213167
50 443494
100 628549.5
200 716391.5
500 780453.5
1000 1028220
3000 972514
10000 1070610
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
set yrange [0.00019825:38.827]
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
0.005 18.53952
0.01 18.62144
0.02 20.096
0.03 21.57056
0.05 21.07904
0.07 18.78528
0.1 18.62144
0.2 17.6384
0.5 18.4576
0.8 17.31072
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
1.2 17.31072
2 18.62144
5 18.62144
10 18.62144
20 17.55648
50 18.29376
100 18.4576
200 18.048
500 18.12992
1000 18.048
3000 18.29376
10000 18.12992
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
set yrange [518.776:5.60194e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 17698950
0.01 19858900
0.02 20678900
0.03 20435500
0.05 17444800
0.07 19933450
0.1 20528600
0.2 23263400
0.5 31587250
0.8 42995050
0.95 48523300
0.999 50945800
e
0.005 14400100
0.01 15392650
0.02 14706450
0.03 16223350
0.05 18420350
0.07 55359600
0.1 84077500
0.2 1.197895e+08
0.5 1.2061e+08
0.8 1.214105e+08
0.95 1.25541e+08
0.999 1.12939e+08
e
0.005 3.11219e+10
0.999 1.38801e+10
e
0.005 1.12356e+09
0.999 5.31594e+08
e
0.005 883884
0.01 413011
0.02 171008.5
0.03 110774.5
0.05 37312.65
0.07 27542.85
0.1 16444.45
0.2 7562.595
0.5 1853.97
0.8 1198.775
0.95 966.242
0.999 933.7975
e
0.005 7036635
0.01 5829305
0.02 3746205
0.03 2118135
0.05 912446.5
0.07 737958
0.1 533002
0.2 213951
0.5 47527.95
0.8 31512.85
0.95 32348.75
0.999 7987.95
e
0.005 5646375
0.01 5551325
0.02 4293790
0.03 2694615
0.05 1091985
0.07 791631
0.1 573287.5
0.2 244030
0.5 48137.85
0.8 30297.95
0.95 38682.15
0.999 5306.935
e
unset label 1
set origin 0.5,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [623.228:5.24468e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 45062700
2 36528250
5 27530950
10 24936000
20 20962300
50 22539350
100 20890600
200 20181650
500 18410750
1000 19241450
3000 18521150
10000 17667250
e
1.2 1.22234e+08
2 1.22488e+08
5 1.223875e+08
10 94481350
20 56921400
50 33717300
100 28074200
200 23962850
500 20571500
1000 21066300
3000 18074600
10000 18342650
e
1.2 1.59443e+10
10000 2.91371e+10
e
1.2 5.61867e+08
10000 1.06784e+09
e
1.2 1121.81
2 1898.965
5 7776.34
10 17446.05
20 40595.65
50 175860
100 404405.5
200 893770.5
500 2310095
1000 4558695
3000 13459100
10000 40293950
e
1.2 33419.4
2 57392.35
5 228178
10 499282
20 1141265
50 3112900
100 4163080
200 4983130
500 5489325
1000 6495770
3000 7131605
10000 7556410
e
1.2 34852.95
2 55070.85
5 257948.5
10 562622.5
20 1279260
50 3009020
100 3506080
200 4139700
500 4255770
1000 4983705
3000 5076075
10000 5339930
e
unset label 1
set origin 0.0,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.03484:751.02]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 206.5955
2 200.561
5 236.7255
10 211.7015
20 203.404
50 206.9825
100 201.4615
200 197.3365
500 202.58
1000 206.6075
3000 206.9535
10000 214.962
e
1.2 320.957
2 390.897
5 417.2335
10 386.967
20 254.4035
50 304.0595
100 321.221
200 340.791
500 312.7655
1000 334.001
3000 346.087
10000 356.616
e
1.2 27.98685
2 26.72185
5 32.62835
10 29.07
20 27.6843
50 28.12025
100 28.63645
200 27.2241
500 27.1
1000 27.2602
3000 28.5374
10000 29.2525
e
1.2 6.490905
2 5.79154
5 7.50262
10 7.04784
20 6.176495
50 5.90069
100 6.136905
200 6.188515
500 5.791385
1000 5.462705
3000 6.078515
10000 6.503325
e
1.2 7.937065
2 7.90193
5 9.65113
10 8.736345
20 8.77609
50 10.43885
100 14.4321
200 19.0457
500 25.736
1000 33.90605
3000 97.79655
10000 301.561
e
1.2 18.99825
2 19.16805
5 22.82745
10 23.71625
20 27.7501
50 30.95685
100 32.5128
200 32.3335
500 32.52975
1000 33.97405
3000 33.51115
10000 33.85415
e
1.2 18.86835
2 18.9338
5 24.10715
10 24.4864
20 28.3966
50 31.57085
100 35.0817
200 33.2505
500 33.77615
1000 35.3228
3000 37.2946
10000 35.2239
e
unset label 1
set origin 0.5,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.61779:2.55019e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 2873.19
2 2936.91
5 2956.345
10 3039.12
20 2936.75
50 3023.315
100 2973.44
200 2959.845
500 2893.625
1000 2969.06
3000 2852.47
10000 2897.875
e
1.2 1048.52
2 1112.79
5 1356.155
10 993.713
20 827.3145
50 737.176
100 608.725
200 557.7405
500 501.2385
1000 531.9825
3000 464.8885
10000 492.0665
e
1.2 176488.5
2 180957.5
5 195807
10 192309
20 187642
50 191788
100 189126
200 185835
500 180014.5
1000 204336
3000 183156
10000 183331.5
e
1.2 5457.78
2 5558.665
5 5643.425
10 5575.365
20 5579.27
50 5578.91
100 5517.75
200 5455.35
500 5443.77
1000 5942.235
3000 5559.97
10000 5583.68
e
1.2 4.83924
2 4.71202
5 5.42316
10 6.35715
20 7.780115
50 13.0781
100 22.45715
200 27.52035
500 33.00905
1000 84.0449
3000 57.43885
10000 119.629
e
1.2 14766.15
2 24274.3
5 56118.6
10 106072
20 211336.5
50 463620
100 654645.5
200 821122.5
500 954961.5
1000 1272615
3000 1261315
10000 1416770
e
1.2 14760.65
2 24889.7
5 55231.9
10 103342
20 213167
50 443494
100 628549.5
200 716391.5
500 780453.5
1000 1028220
3000 972514
10000 1070610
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
set yrange [0.00019825:38.827]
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
0.005 18.53952
0.01 18.62144
0.02 20.096
0.03 21.57056
0.05 21.07904
0.07 18.78528
0.1 18.62144
0.2 17.6384
0.5 18.4576
0.8 17.31072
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
1.2 17.31072
2 18.62144
5 18.62144
10 18.62144
20 17.55648
50 18.29376
100 18.4576
200 18.048
500 18.12992
1000 18.048
3000 18.29376
10000 18.12992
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
set yrange [518.776:5.60194e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 17698950
0.01 19858900
0.02 20678900
0.03 20435500
0.05 17444800
0.07 19933450
0.1 20528600
0.2 23263400
0.5 31587250
0.8 42995050
0.95 48523300
0.999 50945800
e
0.005 14400100
0.01 15392650
0.02 14706450
0.03 16223350
0.05 18420350
0.07 55359600
0.1 84077500
0.2 1.197895e+08
0.5 1.2061e+08
0.8 1.214105e+08
0.95 1.25541e+08
0.999 1.12939e+08
e
0.005 3.11219e+10
0.999 1.38801e+10
e
0.005 1.12356e+09
0.999 5.31594e+08
e
0.005 883884
0.01 413011
0.02 171008.5
0.03 110774.5
0.05 37312.65
0.07 27542.85
0.1 16444.45
0.2 7562.595
0.5 1853.97
0.8 1198.775
0.95 966.242
0.999 933.7975
e
0.005 7036635
0.01 5829305
0.02 3746205
0.03 2118135
0.05 912446.5
0.07 737958
0.1 533002
0.2 213951
0.5 47527.95
0.8 31512.85
0.95 32348.75
0.999 7987.95
e
0.005 5646375
0.01 5551325
0.02 4293790
0.03 2694615
0.05 1091985
0.07 791631
0.1 573287.5
0.2 244030
0.5 48137.85
0.8 30297.95
0.95 38682.15
0.999 5306.935
e
unset label 1
set origin 0.5,0.36018957345971564
set size 0.5,0.3033175355450237
set title "(d) Intersection, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [623.228:5.24468e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 45062700
2 36528250
5 27530950
10 24936000
20 20962300
50 22539350
100 20890600
200 20181650
500 18410750
1000 19241450
3000 18521150
10000 17667250
e
1.2 1.22234e+08
2 1.22488e+08
5 1.223875e+08
10 94481350
20 56921400
50 33717300
100 28074200
200 23962850
500 20571500
1000 21066300
3000 18074600
10000 18342650
e
1.2 1.59443e+10
10000 2.91371e+10
e
1.2 5.61867e+08
10000 1.06784e+09
e
1.2 1121.81
2 1898.965
5 7776.34
10 17446.05
20 40595.65
50 175860
100 404405.5
200 893770.5
500 2310095
1000 4558695
3000 13459100
10000 40293950
e
1.2 33419.4
2 57392.35
5 228178
10 499282
20 1141265
50 3112900
100 4163080
200 4983130
500 5489325
1000 6495770
3000 7131605
10000 7556410
e
1.2 34852.95
2 55070.85
5 257948.5
10 562622.5
20 1279260
50 3009020
100 3506080
200 4139700
500 4255770
1000 4983705
3000 5076075
10000 5339930
e
unset label 1
set origin 0.0,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(e) Append, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [3.03484:751.02]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 206.5955
2 200.561
5 236.7255
10 211.7015
20 203.404
50 206.9825
100 201.4615
200 197.3365
500 202.58
1000 206.6075
3000 206.9535
10000 214.962
e
1.2 320.957
2 390.897
5 417.2335
10 386.967
20 254.4035
50 304.0595
100 321.221
200 340.791
500 312.7655
1000 334.001
3000 346.087
10000 356.616
e
1.2 27.98685
2 26.72185
5 32.62835
10 29.07
20 27.6843
50 28.12025
100 28.63645
200 27.2241
500 27.1
1000 27.2602
3000 28.5374
10000 29.2525
e
1.2 6.490905
2 5.79154
5 7.50262
10 7.04784
20 6.176495
50 5.90069
100 6.136905
200 6.188515
500 5.791385
1000 5.462705
3000 6.078515
10000 6.503325
e
1.2 7.937065
2 7.90193
5 9.65113
10 8.736345
20 8.77609
50 10.43885
100 14.4321
200 19.0457
500 25.736
1000 33.90605
3000 97.79655
10000 301.561
e
1.2 18.99825
2 19.16805
5 22.82745
10 23.71625
20 27.7501
50 30.95685
100 32.5128
200 32.3335
500 32.52975
1000 33.97405
3000 33.51115
10000 33.85415
e
1.2 18.86835
2 18.9338
5 24.10715
10 24.4864
20 28.3966
50 31.57085
100 35.0817
200 33.2505
500 33.77615
1000 35.3228
3000 37.2946
10000 35.2239
e
unset label 1
set origin 0.5,0.05687203791469194
set size 0.5,0.3033175355450237
set title "(f) Removal, Zipfian" noenhanced offset 0,-0.6
set xlabel "Max/Cardinality" noenhanced offset 0,0.3
set ylabel "Time per value (ns)" noenhanced
set xrange [1.04348:11500]
set xtics ('1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '1000' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10000' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1)
set yrange [2.61779:2.55019e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 2873.19
2 2936.91
5 2956.345
10 3039.12
20 2936.75
50 3023.315
100 2973.44
200 2959.845
500 2893.625
1000 2969.06
3000 2852.47
10000 2897.875
e
1.2 1048.52
2 1112.79
5 1356.155
10 993.713
20 827.3145
50 737.176
100 608.725
200 557.7405
500 501.2385
1000 531.9825
3000 464.8885
10000 492.0665
e
1.2 176488.5
2 180957.5
5 195807
10 192309
20 187642
50 191788
100 189126
200 185835
500 180014.5
1000 204336
3000 183156
10000 183331.5
e
1.2 5457.78
2 5558.665
5 5643.425
10 5575.365
20 5579.27
50 5578.91
100 5517.75
200 5455.35
500 5443.77
1000 5942.235
3000 5559.97
10000 5583.68
e
1.2 4.83924
2 4.71202
5 5.42316
10 6.35715
20 7.780115
50 13.0781
100 22.45715
200 27.52035
500 33.00905
1000 84.0449
3000 57.43885
10000 119.629
e
1.2 14766.15
2 24274.3
5 56118.6
10 106072
20 211336.5
50 463620
100 654645.5
200 821122.5
500 954961.5
1000 1272615
3000 1261315
10000 1416770
e
1.2 14760.65
2 24889.7
5 55231.9
10 103342
20 213167
50 443494
100 628549.5
200 716391.5
500 780453.5
1000 1028220
3000 972514
10000 1070610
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
set yrange [0.00019825:38.827]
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
0.005 18.53952
0.01 18.62144
0.02 20.096
0.03 21.57056
0.05 21.07904
0.07 18.78528
0.1 18.62144
0.2 17.6384
0.5 18.4576
0.8 17.31072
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
set yrange [0.00019825:38.827]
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
0.005 18.53952
0.01 18.62144
0.02 20.096
0.03 21.57056
0.05 21.07904
0.07 18.78528
0.1 18.62144
0.2 17.6384
0.5 18.4576
0.8 17.31072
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
set yrange [0.00019825:38.827]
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
0.005 18.53952
0.01 18.62144
0.02 20.096
0.03 21.57056
0.05 21.07904
0.07 18.78528
0.1 18.62144
0.2 17.6384
0.5 18.4576
0.8 17.31072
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
1.2 17.31072
2 18.62144
5 18.62144
10 18.62144
20 17.55648
50 18.29376
100 18.4576
200 18.048
500 18.12992
1000 18.048
3000 18.29376
10000 18.12992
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
1.2 17.31072
2 18.62144
5 18.62144
10 18.62144
20 17.55648
50 18.29376
100 18.4576
200 18.048
500 18.12992
1000 18.048
3000 18.29376
10000 18.12992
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
1.2 17.31072
2 18.62144
5 18.62144
10 18.62144
20 17.55648
50 18.29376
100 18.4576
200 18.048
500 18.12992
1000 18.048
3000 18.29376
10000 18.12992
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
set yrange [518.776:5.60194e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 17698950
0.01 19858900
0.02 20678900
0.03 20435500
0.05 17444800
0.07 19933450
0.1 20528600
0.2 23263400
0.5 31587250
0.8 42995050
0.95 48523300
0.999 50945800
e
0.005 14400100
0.01 15392650
0.02 14706450
0.03 16223350
0.05 18420350
0.07 55359600
0.1 84077500
0.2 1.197895e+08
0.5 1.2061e+08
0.8 1.214105e+08
0.95 1.25541e+08
0.999 1.12939e+08
e
0.005 3.11219e+10
0.999 1.38801e+10
e
0.005 1.12356e+09
0.999 5.31594e+08
e
0.005 883884
0.01 413011
0.02 171008.5
0.03 110774.5
0.05 37312.65
0.07 27542.85
0.1 16444.45
0.2 7562.595
0.5 1853.97
0.8 1198.775
0.95 966.242
0.999 933.7975
e
0.005 7036635
0.01 5829305
0.02 3746205
0.03 2118135
0.05 912446.5
0.07 737958
0.1 533002
0.2 213951
0.5 47527.95
0.8 31512.85
0.95 32348.75
0.999 7987.95
e
0.005 5646375
0.01 5551325
0.02 4293790
0.03 2694615
0.05 1091985
0.07 791631
0.1 573287.5
0.2 244030
0.5 48137.85
0.8 30297.95
0.95 38682.15
0.999 5306.935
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
set yrange [518.776:5.60194e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 17698950
0.01 19858900
0.02 20678900
0.03 20435500
0.05 17444800
0.07 19933450
0.1 20528600
0.2 23263400
0.5 31587250
0.8 42995050
0.95 48523300
0.999 50945800
e
0.005 14400100
0.01 15392650
0.02 14706450
0.03 16223350
0.05 18420350
0.07 55359600
0.1 84077500
0.2 1.197895e+08
0.5 1.2061e+08
0.8 1.214105e+08
0.95 1.25541e+08
0.999 1.12939e+08
e
0.005 3.11219e+10
0.999 1.38801e+10
e
0.005 1.12356e+09
0.999 5.31594e+08
e
0.005 883884
0.01 413011
0.02 171008.5
0.03 110774.5
0.05 37312.65
0.07 27542.85
0.1 16444.45
0.2 7562.595
0.5 1853.97
0.8 1198.775
0.95 966.242
0.999 933.7975
e
0.005 7036635
0.01 5829305
0.02 3746205
0.03 2118135
0.05 912446.5
0.07 737958
0.1 533002
0.2 213951
0.5 47527.95
0.8 31512.85
0.95 32348.75
0.999 7987.95
e
0.005 5646375
0.01 5551325
0.02 4293790
0.03 2694615
0.05 1091985
0.07 791631
0.1 573287.5
0.2 244030
0.5 48137.85
0.8 30297.95
0.95 38682.15
0.999 5306.935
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
set yrange [518.776:5.60194e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
0.005 17698950
0.01 19858900
0.02 20678900
0.03 20435500
0.05 17444800
0.07 19933450
0.1 20528600
0.2 23263400
0.5 31587250
0.8 42995050
0.95 48523300
0.999 50945800
e
0.005 14400100
0.01 15392650
0.02 14706450
0.03 16223350
0.05 18420350
0.07 55359600
0.1 84077500
0.2 1.197895e+08
0.5 1.2061e+08
0.8 1.214105e+08
0.95 1.25541e+08
0.999 1.12939e+08
e
0.005 3.11219e+10
0.999 1.38801e+10
e
0.005 1.12356e+09
0.999 5.31594e+08
e
0.005 883884
0.01 413011
0.02 171008.5
0.03 110774.5
0.05 37312.65
0.07 27542.85
0.1 16444.45
0.2 7562.595
0.5 1853.97
0.8 1198.775
0.95 966.242
0.999 933.7975
e
0.005 7036635
0.01 5829305
0.02 3746205
0.03 2118135
0.05 912446.5
0.07 737958
0.1 533002
0.2 213951
0.5 47527.95
0.8 31512.85
0.95 32348.75
0.999 7987.95
e
0.005 5646375
0.01 5551325
0.02 4293790
0.03 2694615
0.05 1091985
0.07 791631
0.1 573287.5
0.2 244030
0.5 48137.85
0.8 30297.95
0.95 38682.15
0.999 5306.935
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
set yrange [623.228:5.24468e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 45062700
2 36528250
5 27530950
10 24936000
20 20962300
50 22539350
100 20890600
200 20181650
500 18410750
1000 19241450
3000 18521150
10000 17667250
e
1.2 1.22234e+08
2 1.22488e+08
5 1.223875e+08
10 94481350
20 56921400
50 33717300
100 28074200
200 23962850
500 20571500
1000 21066300
3000 18074600
10000 18342650
e
1.2 1.59443e+10
10000 2.91371e+10
e
1.2 5.61867e+08
10000 1.06784e+09
e
1.2 1121.81
2 1898.965
5 7776.34
10 17446.05
20 40595.65
50 175860
100 404405.5
200 893770.5
500 2310095
1000 4558695
3000 13459100
10000 40293950
e
1.2 33419.4
2 57392.35
5 228178
10 499282
20 1141265
50 3112900
100 4163080
200 4983130
500 5489325
1000 6495770
3000 7131605
10000 7556410
e
1.2 34852.95
2 55070.85
5 257948.5
10 562622.5
20 1279260
50 3009020
100 3506080
200 4139700
500 4255770
1000 4983705
3000 5076075
10000 5339930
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
set yrange [623.228:5.24468e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 45062700
2 36528250
5 27530950
10 24936000
20 20962300
50 22539350
100 20890600
200 20181650
500 18410750
1000 19241450
3000 18521150
10000 17667250
e
1.2 1.22234e+08
2 1.22488e+08
5 1.223875e+08
10 94481350
20 56921400
50 33717300
100 28074200
200 23962850
500 20571500
1000 21066300
3000 18074600
10000 18342650
e
1.2 1.59443e+10
10000 2.91371e+10
e
1.2 5.61867e+08
10000 1.06784e+09
e
1.2 1121.81
2 1898.965
5 7776.34
10 17446.05
20 40595.65
50 175860
100 404405.5
200 893770.5
500 2310095
1000 4558695
3000 13459100
10000 40293950
e
1.2 33419.4
2 57392.35
5 228178
10 499282
20 1141265
50 3112900
100 4163080
200 4983130
500 5489325
1000 6495770
3000 7131605
10000 7556410
e
1.2 34852.95
2 55070.85
5 257948.5
10 562622.5
20 1279260
50 3009020
100 3506080
200 4139700
500 4255770
1000 4983705
3000 5076075
10000 5339930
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
set yrange [623.228:5.24468e+10]
set ytics ('10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '10^{7}' 1e+07, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '10^{8}' 1e+08, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1, '10^{9}' 1e+09, '' 2e+09 1, '' 3e+09 1, '' 4e+09 1, '' 5e+09 1, '' 6e+09 1, '' 7e+09 1, '' 8e+09 1, '' 9e+09 1, '10^{10}' 1e+10, '' 2e+10 1, '' 3e+10 1, '' 4e+10 1, '' 5e+10 1, '' 6e+10 1, '' 7e+10 1, '' 8e+10 1, '' 9e+10 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 45062700
2 36528250
5 27530950
10 24936000
20 20962300
50 22539350
100 20890600
200 20181650
500 18410750
1000 19241450
3000 18521150
10000 17667250
e
1.2 1.22234e+08
2 1.22488e+08
5 1.223875e+08
10 94481350
20 56921400
50 33717300
100 28074200
200 23962850
500 20571500
1000 21066300
3000 18074600
10000 18342650
e
1.2 1.59443e+10
10000 2.91371e+10
e
1.2 5.61867e+08
10000 1.06784e+09
e
1.2 1121.81
2 1898.965
5 7776.34
10 17446.05
20 40595.65
50 175860
100 404405.5
200 893770.5
500 2310095
1000 4558695
3000 13459100
10000 40293950
e
1.2 33419.4
2 57392.35
5 228178
10 499282
20 1141265
50 3112900
100 4163080
200 4983130
500 5489325
1000 6495770
3000 7131605
10000 7556410
e
1.2 34852.95
2 55070.85
5 257948.5
10 562622.5
20 1279260
50 3009020
100 3506080
200 4139700
500 4255770
1000 4983705
3000 5076075
10000 5339930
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
set yrange [3.03484:751.02]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 206.5955
2 200.561
5 236.7255
10 211.7015
20 203.404
50 206.9825
100 201.4615
200 197.3365
500 202.58
1000 206.6075
3000 206.9535
10000 214.962
e
1.2 320.957
2 390.897
5 417.2335
10 386.967
20 254.4035
50 304.0595
100 321.221
200 340.791
500 312.7655
1000 334.001
3000 346.087
10000 356.616
e
1.2 27.98685
2 26.72185
5 32.62835
10 29.07
20 27.6843
50 28.12025
100 28.63645
200 27.2241
500 27.1
1000 27.2602
3000 28.5374
10000 29.2525
e
1.2 6.490905
2 5.79154
5 7.50262
10 7.04784
20 6.176495
50 5.90069
100 6.136905
200 6.188515
500 5.791385
1000 5.462705
3000 6.078515
10000 6.503325
e
1.2 7.937065
2 7.90193
5 9.65113
10 8.736345
20 8.77609
50 10.43885
100 14.4321
200 19.0457
500 25.736
1000 33.90605
3000 97.79655
10000 301.561
e
1.2 18.99825
2 19.16805
5 22.82745
10 23.71625
20 27.7501
50 30.95685
100 32.5128
200 32.3335
500 32.52975
1000 33.97405
3000 33.51115
10000 33.85415
e
1.2 18.86835
2 18.9338
5 24.10715
10 24.4864
20 28.3966
50 31.57085
100 35.0817
200 33.2505
500 33.77615
1000 35.3228
3000 37.2946
10000 35.2239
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
set yrange [3.03484:751.02]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 206.5955
2 200.561
5 236.7255
10 211.7015
20 203.404
50 206.9825
100 201.4615
200 197.3365
500 202.58
1000 206.6075
3000 206.9535
10000 214.962
e
1.2 320.957
2 390.897
5 417.2335
10 386.967
20 254.4035
50 304.0595
100 321.221
200 340.791
500 312.7655
1000 334.001
3000 346.087
10000 356.616
e
1.2 27.98685
2 26.72185
5 32.62835
10 29.07
20 27.6843
50 28.12025
100 28.63645
200 27.2241
500 27.1
1000 27.2602
3000 28.5374
10000 29.2525
e
1.2 6.490905
2 5.79154
5 7.50262
10 7.04784
20 6.176495
50 5.90069
100 6.136905
200 6.188515
500 5.791385
1000 5.462705
3000 6.078515
10000 6.503325
e
1.2 7.937065
2 7.90193
5 9.65113
10 8.736345
20 8.77609
50 10.43885
100 14.4321
200 19.0457
500 25.736
1000 33.90605
3000 97.79655
10000 301.561
e
1.2 18.99825
2 19.16805
5 22.82745
10 23.71625
20 27.7501
50 30.95685
100 32.5128
200 32.3335
500 32.52975
1000 33.97405
3000 33.51115
10000 33.85415
e
1.2 18.86835
2 18.9338
5 24.10715
10 24.4864
20 28.3966
50 31.57085
100 35.0817
200 33.2505
500 33.77615
1000 35.3228
3000 37.2946
10000 35.2239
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
set yrange [3.03484:751.02]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 206.5955
2 200.561
5 236.7255
10 211.7015
20 203.404
50 206.9825
100 201.4615
200 197.3365
500 202.58
1000 206.6075
3000 206.9535
10000 214.962
e
1.2 320.957
2 390.897
5 417.2335
10 386.967
20 254.4035
50 304.0595
100 321.221
200 340.791
500 312.7655
1000 334.001
3000 346.087
10000 356.616
e
1.2 27.98685
2 26.72185
5 32.62835
10 29.07
20 27.6843
50 28.12025
100 28.63645
200 27.2241
500 27.1
1000 27.2602
3000 28.5374
10000 29.2525
e
1.2 6.490905
2 5.79154
5 7.50262
10 7.04784
20 6.176495
50 5.90069
100 6.136905
200 6.188515
500 5.791385
1000 5.462705
3000 6.078515
10000 6.503325
e
1.2 7.937065
2 7.90193
5 9.65113
10 8.736345
20 8.77609
50 10.43885
100 14.4321
200 19.0457
500 25.736
1000 33.90605
3000 97.79655
10000 301.561
e
1.2 18.99825
2 19.16805
5 22.82745
10 23.71625
20 27.7501
50 30.95685
100 32.5128
200 32.3335
500 32.52975
1000 33.97405
3000 33.51115
10000 33.85415
e
1.2 18.86835
2 18.9338
5 24.10715
10 24.4864
20 28.3966
50 31.57085
100 35.0817
200 33.2505
500 33.77615
1000 35.3228
3000 37.2946
10000 35.2239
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
set yrange [2.61779:2.55019e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 2873.19
2 2936.91
5 2956.345
10 3039.12
20 2936.75
50 3023.315
100 2973.44
200 2959.845
500 2893.625
1000 2969.06
3000 2852.47
10000 2897.875
e
1.2 1048.52
2 1112.79
5 1356.155
10 993.713
20 827.3145
50 737.176
100 608.725
200 557.7405
500 501.2385
1000 531.9825
3000 464.8885
10000 492.0665
e
1.2 176488.5
2 180957.5
5 195807
10 192309
20 187642
50 191788
100 189126
200 185835
500 180014.5
1000 204336
3000 183156
10000 183331.5
e
1.2 5457.78
2 5558.665
5 5643.425
10 5575.365
20 5579.27
50 5578.91
100 5517.75
200 5455.35
500 5443.77
1000 5942.235
3000 5559.97
10000 5583.68
e
1.2 4.83924
2 4.71202
5 5.42316
10 6.35715
20 7.780115
50 13.0781
100 22.45715
200 27.52035
500 33.00905
1000 84.0449
3000 57.43885
10000 119.629
e
1.2 14766.15
2 24274.3
5 56118.6
10 106072
20 211336.5
50 463620
100 654645.5
200 821122.5
500 954961.5
1000 1272615
3000 1261315
10000 1416770
e
1.2 14760.65
2 24889.7
5 55231.9
10 103342
20 213167
50 443494
100 628549.5
200 716391.5
500 780453.5
1000 1028220
3000 972514
10000 1070610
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
set yrange [2.61779:2.55019e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 2873.19
2 2936.91
5 2956.345
10 3039.12
20 2936.75
50 3023.315
100 2973.44
200 2959.845
500 2893.625
1000 2969.06
3000 2852.47
10000 2897.875
e
1.2 1048.52
2 1112.79
5 1356.155
10 993.713
20 827.3145
50 737.176
100 608.725
200 557.7405
500 501.2385
1000 531.9825
3000 464.8885
10000 492.0665
e
1.2 176488.5
2 180957.5
5 195807
10 192309
20 187642
50 191788
100 189126
200 185835
500 180014.5
1000 204336
3000 183156
10000 183331.5
e
1.2 5457.78
2 5558.665
5 5643.425
10 5575.365
20 5579.27
50 5578.91
100 5517.75
200 5455.35
500 5443.77
1000 5942.235
3000 5559.97
10000 5583.68
e
1.2 4.83924
2 4.71202
5 5.42316
10 6.35715
20 7.780115
50 13.0781
100 22.45715
200 27.52035
500 33.00905
1000 84.0449
3000 57.43885
10000 119.629
e
1.2 14766.15
2 24274.3
5 56118.6
10 106072
20 211336.5
50 463620
100 654645.5
200 821122.5
500 954961.5
1000 1272615
3000 1261315
10000 1416770
e
1.2 14760.65
2 24889.7
5 55231.9
10 103342
20 213167
50 443494
100 628549.5
200 716391.5
500 780453.5
1000 1028220
3000 972514
10000 1070610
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
set yrange [2.61779:2.55019e+06]
set ytics ('10^{0}' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10^{1}' 10, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '10^{2}' 100, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '10^{3}' 1000, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '10^{4}' 10000, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '10^{5}' 100000, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '10^{6}' 1e+06, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot '-' with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 notitle, '-' with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 notitle, '-' with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 notitle, '-' with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 notitle, '-' with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 notitle, '-' with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 notitle, '-' with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 notitle
1.2 2873.19
2 2936.91
5 2956.345
10 3039.12
20 2936.75
50 3023.315
100 2973.44
200 2959.845
500 2893.625
1000 2969.06
3000 2852.47
10000 2897.875
e
1.2 1048.52
2 1112.79
5 1356.155
10 993.713
20 827.3145
50 737.176
100 608.725
200 557.7405
500 501.2385
1000 531.9825
3000 464.8885
10000 492.0665
e
1.2 176488.5
2 180957.5
5 195807
10 192309
20 187642
50 191788
100 189126
200 185835
500 180014.5
1000 204336
3000 183156
10000 183331.5
e
1.2 5457.78
2 5558.665
5 5643.425
10 5575.365
20 5579.27
50 5578.91
100 5517.75
200 5455.35
500 5443.77
1000 5942.235
3000 5559.97
10000 5583.68
e
1.2 4.83924
2 4.71202
5 5.42316
10 6.35715
20 7.780115
50 13.0781
100 22.45715
200 27.52035
500 33.00905
1000 84.0449
3000 57.43885
10000 119.629
e
1.2 14766.15
2 24274.3
5 56118.6
10 106072
20 211336.5
50 463620
100 654645.5
200 821122.5
500 954961.5
1000 1272615
3000 1261315
10000 1416770
e
1.2 14760.65
2 24889.7
5 55231.9
10 103342
20 213167
50 443494
100 628549.5
200 716391.5
500 780453.5
1000 1028220
3000 972514
10000 1070610
e
unset label 1
unset title; unset xlabel; unset ylabel; unset tics; unset border; unset logscale
set origin 0,0; set size 1,0.15789473684210525; set margins 0,0,0,0
set key inside center vertical maxrows 3 Left reverse noenhanced samplen 2.5 width 1
plot [0:1][0:1] keyentry with linespoints linecolor rgb '#000000' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 6 title "concise-paper", keyentry with linespoints linecolor rgb '#d55e00' linewidth 1.3 pointsize 0.9 dashtype 1 pointtype 4 title "wah-paper", keyentry with linespoints linecolor rgb '#cc79a7' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 11 title "bitset", keyentry with linespoints linecolor rgb '#009e73' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 8 title "array", keyentry with linespoints linecolor rgb '#c48a00' linewidth 1.3 pointsize 0.9 dashtype 2 pointtype 1 title "list", keyentry with linespoints linecolor rgb '#3b9bd4' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 2 title "hashtable", keyentry with linespoints linecolor rgb '#6a3d9a' linewidth 1.3 pointsize 0.9 dashtype 4 pointtype 12 title "rbtree", 2 notitle
unset multiplot
unset output
