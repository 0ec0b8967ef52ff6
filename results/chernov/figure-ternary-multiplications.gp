# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 0 + 5 + 10 * 3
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
set label "multiplications / (N² log₃ N)" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [4.406:29305398.837]
set xtics ()
set xtics add (power(3, 2) 9)
set xtics add ("" 27)
set xtics add (power(3, 4) 81)
set xtics add ("" 243)
set xtics add (power(3, 6) 729)
set xtics add ("" 2187)
set xtics add (power(3, 8) 6561)
set xtics add ("" 19683)
set xtics add (power(3, 10) 59049)
set xtics add ("" 177147)
set xtics add (power(3, 12) 531441)
set xtics add ("" 1594323)
set xtics add (power(3, 14) 4782969)
set xtics add ("" 14348907)
set yrange [0.41081:0.95864]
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
9 0.444444444444
27 0.625514403292
81 0.718792866941
243 0.775003810395
729 0.812500352814
END
$series2 << END
9 0.444444444444
27 0.625514403292
81 0.652949245542
243 0.716476146929
729 0.763185377116
END
$series3 << END
9 0.923076923077
27 0.923076923077
81 0.923076923077
243 0.923076923077
729 0.923076923077
2187 0.923076923077
6561 0.923076923077
19683 0.923076923077
59049 0.923076923077
177147 0.923076923077
531441 0.923076923077
1594323 0.923076923077
4782969 0.923076923077
14348907 0.923076923077
END
$series4 << END
729 0.812500352814
2187 0.839285747887
6561 0.859375003267
19683 0.875000000323
59049 0.887500000032
177147 0.897727272731
531441 0.90625
1594323 0.913461538462
4782969 0.919642857143
14348907 0.925
END

plot \
    $series1 using 1:($2 / unit) title "steps of radix 3" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "steps of radix 27" at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title "claimed: 12/13 N² log₃ N" at screen key_x(0), screen key_y(2) \
        with lines linestyle 100 + 1, \
    $series4 using 1:($2 / unit) notitle with lines linestyle 200 + 1, \
    NaN notitle
