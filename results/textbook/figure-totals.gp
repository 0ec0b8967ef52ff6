# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 0 + 5 + 10 * 6
foot = key_top + 29
height = head + plot_height + foot

set terminal svg size 2 * width, 2 * height dynamic font 'Helvetica,16' background 'white'
marker = 0.8
small = ',13'
power(base, exponent) = '' . base . '^{' . exponent . '}'
stroke = 1.5

set lmargin at screen (33 + 9. * 1) / width
set rmargin at screen 1 - 8 / width
set tmargin at screen 1 - head / height
set bmargin at screen foot / height
set border 3 linecolor '#404040'
set tics out nomirror scale 0.5, 0.25 textcolor 'black'
set grid ytics linetype 1 linecolor '#e4e4e4'
set xtics offset 0, 0.3
set ytics offset 0.4, 0

# Each entry of the legend has its own place, since terminals only guess at the width of text.
set key Left reverse noenhanced samplen 2.5
key_x(column) = (28 + 120 * column) / width
key_y(row) = (key_top - 5 - 10 * row) / height

y = height - 8
y = 8. * 0 - 3
set label "N" at graph 0.5, screen (key_top + 8) / height center noenhanced
x = 7.
set label "operations / (N log₂ N)" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [2.639:24833.501]
set xtics ()
set xtics add (power(2, 2) 4)
set xtics add ("" 8)
set xtics add (power(2, 4) 16)
set xtics add ("" 32)
set xtics add (power(2, 6) 64)
set xtics add ("" 128)
set xtics add (power(2, 8) 256)
set xtics add ("" 512)
set xtics add (power(2, 10) 1024)
set xtics add ("" 2048)
set xtics add (power(2, 12) 4096)
set xtics add ("" 8192)
set xtics add (power(2, 14) 16384)
set yrange [1.84:4.4458]
unit = 1e0
set format y '%g'

# Okabe and Ito's colours, with markers that differ in shape. Formulas differ in their dashes.
colour(i) = word('#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000', (i - 1) % 7 + 1)
shape(i) = int(word('6 4 8 12 10 2 1 7 5 9 13 11 3', (i - 1) % 13 + 1))
do for [i = 1:64] {
    set style line i linecolor rgb colour(i) pointtype shape(i) pointsize marker linewidth stroke
    set style line 200 + i linecolor rgb colour(i) dashtype 2 linewidth stroke
    set style line 100 + i linecolor '#303030' dashtype int(word('1 3 4 5 2', (i - 1) % 5 + 1)) linewidth stroke \
        pointtype 1 pointsize marker
}

$series1 << END
4 2
8 2.33333333333
16 2.75
32 3.1
64 3.375
128 3.58928571429
256 3.7578125
512 3.89236111111
1024 4.0015625
2048 4.09161931818
4096 4.1669921875
8192 4.23091947115
16384 4.28578404018
END
$series2 << END
4 2
16 2.625
64 3.08333333333
256 3.359375
1024 3.534375
4096 3.65299479167
16384 3.73814174107
END
$series3 << END
4 2
8 2.33333333333
16 2.625
32 2.85
64 3.02083333333
128 3.15178571429
256 3.25390625
512 3.33506944444
1024 3.40078125
2048 3.45490056818
4096 3.50016276042
8192 3.53853665865
16384 3.57146344866
END
$series4 << END
4 2
8 2.33333333333
16 2.625
32 2.85
64 3
128 3.11607142857
256 3.19921875
512 3.265625
1024 3.3171875
2048 3.35973011364
4096 3.39469401042
8192 3.42435396635
16384 3.44963727679
END
$series5 << END
4 2
8 2.33333333333
16 2.625
32 2.85
64 3.02083333333
128 3.15178571429
256 3.25390625
512 3.33506944444
1024 3.40078125
2048 3.45490056818
4096 3.50016276042
8192 3.53853665865
16384 3.57146344866
END
$series6 << END
4 2
8 2.33333333333
16 2.625
32 2.85
64 3
128 3.11607142857
256 3.19921875
512 3.265625
1024 3.3171875
2048 3.35973011364
4096 3.39469401042
8192 3.42435396635
16384 3.44963727679
END

plot \
    $series1 using 1:($2 / unit) title "radix-2" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "radix-4" at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title "split radix" at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title "modified split radix" at screen key_x(0), screen key_y(3) \
        with points linestyle 4, \
    $series5 using 1:($2 / unit) title "Yavne: 4 N log₂ N − 6 N + 8" at screen key_x(0), screen key_y(4) \
        with lines linestyle 100 + 1, \
    $series6 using 1:($2 / unit) title "Johnson and Frigo" at screen key_x(0), screen key_y(5) \
        with lines linestyle 100 + 2, \
    NaN notitle
