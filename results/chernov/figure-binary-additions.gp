# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 2 + 5 + 10 * 4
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
set label 'Counted with cmul=3m3a special=all free=pow2 unit=real' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'Baseline: split-vector-radix' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'N' at graph 0.5, screen (key_top + 8) / height center noenhanced
set label 'additions / baseline' at screen 7 / width, graph 0.5 center rotate by 90 noenhanced

set logscale x
set xrange [6.276:1305.151]
set xtics ()
set xtics add ('8' 8)
set xtics add ('16' 16)
set xtics add ('32' 32)
set xtics add ('64' 64)
set xtics add ('128' 128)
set xtics add ('256' 256)
set xtics add ('512' 512)
set xtics add ('1024' 1024)
set yrange [0.97444:1.1348]
unit = 1e0
set format y '%g'
set arrow from graph 0, first 1 / unit to graph 1, first 1 / unit nohead linecolor '#909090'

# Okabe and Ito's colours, with markers that differ in shape. Formulas differ in their dashes.
colour(i) = word('#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000', (i - 1) % 7 + 1)
shape(i) = int(word('6 4 8 12 10 2 1 7 5 9 13 11 3', (i - 1) % 13 + 1))
do for [i = 1:64] {
    set style line i linecolor rgb colour(i) pointtype shape(i) pointsize marker linewidth stroke
    set style line 100 + i linecolor '#303030' dashtype 1 + (i - 1) % 5 linewidth stroke \
        pointtype 1 pointsize marker
}

$series1 << END
8 1
16 1.03180914513
32 1.05091725945
64 1.06719160105
128 1.07722176306
256 1.08573517579
512 1.09154607602
1024 1.09657662582
END
$series2 << END
8 1
16 1.01590457256
32 1.01797079745
64 1.02339707537
128 1.02544949865
256 1.02791067249
512 1.02922614165
1024 1.03065392151
END
$series3 << END
8 1
16 1
32 0.997004867091
64 0.996400449944
128 0.994136635115
256 0.993483058289
512 0.992037188953
1024 0.991459333316
END
$series4 << END
8 1
16 1
32 0.997004867091
64 0.996400449944
128 0.991969061394
256 0.98813796419
512 0.98525567405
1024 0.984284069128
END
$series5 << END
8 1
16 1.03578528827
32 1.06065144141
64 1.08233970754
128 1.09683908494
256 1.10895178064
512 1.11761771944
1024 1.1249538781
END
$series6 << END
8 1
16 1
32 1
64 1
128 1
256 1
512 1
1024 1
END
$series7 << END
8 1.02298850575
16 1.05168986083
32 1.06664170723
64 1.0799400075
128 1.08785690895
256 1.09484954612
512 1.09951034546
1024 1.10365013445
END

plot \
    $series1 using 1:($2 / unit) title 'chess:sigma=2' at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title 'chess:sigma=3' at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title 'chess:sigma=4' at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title 'chess:sigma=8' at screen key_x(0), screen key_y(3) \
        with points linestyle 4, \
    $series5 using 1:($2 / unit) title 'vector-radix' at screen key_x(1), screen key_y(0) \
        with points linestyle 5, \
    $series6 using 1:($2 / unit) title 'split-vector-radix' at screen key_x(1), screen key_y(1) \
        with points linestyle 6, \
    $series7 using 1:($2 / unit) title 'real-row-column' at screen key_x(1), screen key_y(2) \
        with points linestyle 7, \
    NaN notitle
