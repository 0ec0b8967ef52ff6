# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 0 + 5 + 10 * 1
foot = key_top + 29
height = head + plot_height + foot

set terminal svg size 2 * width, 2 * height dynamic font 'Helvetica,16' background 'white'
marker = 0.8
small = ',13'
power(base, exponent) = '' . base . '^{' . exponent . '}'
stroke = 1.5

set lmargin at screen (33 + 9. * 2) / width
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
set label "multiplications, relative to" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9
set label "row-column, butterfly = direct" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [7.224:908.138]
set xtics ()
set xtics add ("9" 9)
set xtics add ("27" 27)
set xtics add ("81" 81)
set xtics add ("243" 243)
set xtics add ("729" 729)
set yrange [0.50167:1.0326]
unit = 1e0
set format y '%g'
set arrow from graph 0, first 1 / unit to graph 1, first 1 / unit nohead linecolor '#909090'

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
9 0.678571428571
27 0.602941176471
81 0.572183098592
243 0.555758683729
729 0.545511221945
END
$series2 << END
9 0.634920634921
27 0.582788671024
81 0.555903321162
243 0.542314607925
729 0.534272001751
END

plot \
    $series1 using 1:($2 / unit) title "basic" at screen key_x(0), screen key_y(0) \
        with linespoints linestyle 1, \
    $series2 using 1:($2 / unit) title "recursive" at screen key_x(1), screen key_y(0) \
        with linespoints linestyle 2, \
    NaN notitle
