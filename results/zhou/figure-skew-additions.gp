# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 0 + 5 + 10 * 4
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
set label "additions / (N log₂ N)" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [2.828:5792.619]
set xtics ()
set xtics add ("4" 4)
set xtics add ("" 8)
set xtics add ("16" 16)
set xtics add ("" 32)
set xtics add ("64" 64)
set xtics add ("" 128)
set xtics add ("256" 256)
set xtics add ("" 512)
set xtics add ("1024" 1024)
set xtics add ("" 2048)
set xtics add ("4096" 4096)
set yrange [2.005:5.9951]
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
4 2.5
8 2.66666666667
16 2.75
32 2.8
64 2.83333333333
128 2.85714285714
256 2.875
512 2.88888888889
1024 2.9
2048 2.90909090909
4096 2.91666666667
END
$series2 << END
4 5.25
8 5.25
16 5.34375
32 5.4375
64 5.515625
128 5.578125
256 5.6279296875
512 5.66796875
1024 5.7005859375
2048 5.7275390625
4096 5.75012207031
END
$series3 << END
4 2.25
8 2.5
16 2.625
32 2.7
64 2.75
128 2.78571428571
256 2.8125
512 2.83333333333
1024 2.85
2048 2.86363636364
4096 2.875
END
$series4 << END
4 2.5
8 2.66666666667
16 2.75
32 2.8
64 2.83333333333
128 2.85714285714
256 2.875
512 2.88888888889
1024 2.9
2048 2.90909090909
4096 2.91666666667
END

plot \
    $series1 using 1:($2 / unit) title "W transform" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "the paper\047s FFT method" at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title "FFT of half the length" at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title "Table 1: 3 N (log₂ N − 1/3)" at screen key_x(0), screen key_y(3) \
        with lines linestyle 100 + 1, \
    NaN notitle
