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
set label "multiplications / (N² log₂ N)" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [6.276:1305.151]
set xtics ()
set xtics add ("8" 8)
set xtics add ("16" 16)
set xtics add ("32" 32)
set xtics add ("64" 64)
set xtics add ("128" 128)
set xtics add ("256" 256)
set xtics add ("512" 512)
set xtics add ("1024" 1024)
set yrange [0.06375:1.0613]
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
8 0.125
16 0.2734375
32 0.3921875
64 0.482747395833
128 0.552106584821
256 0.60612487793
512 0.649017333984
1024 0.683724212646
END
$series2 << END
8 0.125
16 0.2421875
32 0.3234375
64 0.3876953125
128 0.436314174107
256 0.473983764648
512 0.504119873047
1024 0.528398895264
END
$series3 << END
8 0.125
16 0.2109375
32 0.2796875
64 0.3291015625
128 0.366280691964
256 0.395309448242
512 0.417653401693
1024 0.4360496521
END
$series4 << END
8 1
16 1
32 1
64 1
128 1
256 1
512 1
1024 1
END
$series5 << END
8 0.75
16 0.75
32 0.75
64 0.75
128 0.75
256 0.75
512 0.75
1024 0.75
END
$series6 << END
8 0.6
16 0.6
32 0.6
64 0.6
128 0.6
256 0.6
512 0.6
1024 0.6
END

plot \
    $series1 using 1:($2 / unit) title "chess, σ = 2" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "chess, σ = 3" at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title "chess, σ = 4" at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title "(2), σ = 2: N² log₂ N" at screen key_x(0), screen key_y(3) \
        with lines linestyle 1, \
    $series5 using 1:($2 / unit) title "(2), σ = 3: 3/4 N² log₂ N" at screen key_x(0), screen key_y(4) \
        with lines linestyle 2, \
    $series6 using 1:($2 / unit) title "(2), σ = 4: 3/5 N² log₂ N" at screen key_x(0), screen key_y(5) \
        with lines linestyle 3, \
    NaN notitle
