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
set xrange [4.284:7057.397]
set xtics ()
set xtics add ("6" 6)
set xtics add ("12" 12)
set xtics add ("" 20)
set xtics add ("30" 30)
set xtics add ("60" 60)
set xtics add ("120" 120)
set xtics add ("" 240)
set xtics add ("504" 504)
set xtics add ("" 1008)
set xtics add ("2520" 2520)
set xtics add ("" 5040)
set yrange [2.4297:5.2603]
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
6 3.61062620086
12 3.16135338405
20 3.79460269582
30 4.51066370894
60 4.28877645917
120 4.38209730525
240 4.25367379587
504 4.88358057394
1008 4.74172561783
2520 5.08646409372
5040 4.95695873877
END
$series2 << END
6 2.83692058639
12 2.60346749274
20 2.96164112844
30 3.28789342639
60 3.06986104446
120 3.05974635631
240 3.11542610024
504 3.51681454076
1008 3.51512925771
2520 3.57294321033
5040 3.56701248616
END

plot \
    $series1 using 1:($2 / unit) title "Stockham (section 5)" at screen key_x(0), screen key_y(0) \
        with linespoints linestyle 1, \
    $series2 using 1:($2 / unit) title "Good (section 7)" at screen key_x(1), screen key_y(0) \
        with linespoints linestyle 2, \
    NaN notitle
