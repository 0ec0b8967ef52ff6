# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 0 + 5 + 10 * 2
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
set label "additions / (N² log₂ N)" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [6.498:630.346]
set xtics ()
set xtics add ("8" 8)
set xtics add ("16" 16)
set xtics add ("32" 32)
set xtics add ("64" 64)
set xtics add ("128" 128)
set xtics add ("256" 256)
set xtics add ("512" 512)
set yrange [3.6315:9.6398]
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
8 5.27083333333
16 4.61328125
32 4.57265625
64 4.61930338542
128 4.66842215402
256 4.70871734619
512 4.74082607693
END
$series2 << END
8 9.27083333333
16 4.98828125
32 4.19765625
64 4.04117838542
128 4.00882393973
256 4.00193023682
512 4.00042894151
END

plot \
    $series1 using 1:($2 / unit) title "the paper\047s algorithm" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "bound (34): 4 N² log₂ N + 1012" at screen key_x(0), screen key_y(1) \
        with lines linestyle 100 + 1, \
    NaN notitle
