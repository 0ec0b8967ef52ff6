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
set label "multiplications / (N log₂ N)" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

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
set yrange [0.85791:3.8506]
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
4 1.5
8 1.33333333333
16 1.25
32 1.2
64 1.16666666667
128 1.14285714286
256 1.125
512 1.11111111111
1024 1.1
2048 1.09090909091
4096 1.08333333333
END
$series2 << END
4 3
8 3
16 3.125
32 3.25
64 3.35416666667
128 3.4375
256 3.50390625
512 3.55729166667
1024 3.60078125
2048 3.63671875
4096 3.66682942708
END
$series3 << END
4 1.25
8 1.16666666667
16 1.125
32 1.1
64 1.08333333333
128 1.07142857143
256 1.0625
512 1.05555555556
1024 1.05
2048 1.04545454545
4096 1.04166666667
END
$series4 << END
4 1.5
8 1.33333333333
16 1.25
32 1.2
64 1.16666666667
128 1.14285714286
256 1.125
512 1.11111111111
1024 1.1
2048 1.09090909091
4096 1.08333333333
END

plot \
    $series1 using 1:($2 / unit) title "W transform" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "the paper\047s FFT method" at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title "FFT of half the length" at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title "Table 1: N (log₂ N + 1)" at screen key_x(0), screen key_y(3) \
        with lines linestyle 100 + 1, \
    NaN notitle
