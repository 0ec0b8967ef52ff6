# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 2 + 5 + 10 * 6
foot = key_top + 29
height = head + plot_height + foot

set terminal svg size 2 * width, 2 * height dynamic font 'Helvetica,16' background 'white'
marker = 0.8
small = ',13'
power(base, exponent) = '' . base . '^{' . exponent . '}'
stroke = 1.5

set lmargin at screen 42 / width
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
y = 8. * 2 - 3
set label 'Counted with cmul=3m3a special=all free=pow2' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'unit=real, unless a name says otherwise' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'N' at graph 0.5, screen (key_top + 8) / height center noenhanced
set label 'multiplications / (N² log₃ N)' at screen 7 / width, graph 0.5 center rotate by 90 noenhanced

set logscale x
set xrange [7.224:908.138]
set xtics ()
set xtics add ('9' 9)
set xtics add ('27' 27)
set xtics add ('81' 81)
set xtics add ('243' 243)
set xtics add ('729' 729)
set yrange [0.5842:2.3294]
unit = 1e0
set format y '%g'

# Okabe and Ito's colours, with markers that differ in shape. Formulas differ in their dashes.
colour(i) = word('#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000', (i - 1) % 7 + 1)
shape(i) = int(word('6 4 8 12 10 2 1 7 5 9 13 11 3', (i - 1) % 13 + 1))
do for [i = 1:64] {
    set style line i linecolor rgb colour(i) pointtype shape(i) pointsize marker linewidth stroke
    set style line 100 + i linecolor '#303030' dashtype 1 + (i - 1) % 5 linewidth stroke \
        pointtype 1 pointsize marker
}

$series1 << END
9 0.691358024691
27 0.791952446273
81 0.843773814967
243 0.875002116886
729 0.895833529341
END
$series2 << END
9 1.33333333333
27 1.58024691358
81 1.72839506173
243 1.82386831276
729 1.88934613626
END
$series3 << END
9 0.888888888889
27 1.13580246914
81 1.28395061728
243 1.37942386831
729 1.44490169182
END
$series4 << END
9 0.691358024691
27 0.857796067673
81 0.964487120866
243 1.03497773036
729 1.0837904239
END
$series5 << END
9 0.923076923077
27 0.923076923077
81 0.923076923077
243 0.923076923077
729 0.923076923077
END
$series6 << END
9 2.22222222222
27 2.22222222222
81 2.22222222222
243 2.22222222222
729 2.22222222222
END

plot \
    $series1 using 1:($2 / unit) title 'chess-ternary' at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title 'vector-radix:free=units' at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title 'vector-radix' at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title 'vector-radix:numbers=gamma' at screen key_x(0), screen key_y(3) \
        with points linestyle 4, \
    $series5 using 1:($2 / unit) title 'claimed' at screen key_x(0), screen key_y(4) \
        with lines linestyle 100 + 1, \
    $series6 using 1:($2 / unit) title 'the paper''s baseline' at screen key_x(0), screen key_y(5) \
        with lines linestyle 100 + 2, \
    NaN notitle
