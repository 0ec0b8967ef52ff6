# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 0 + 5 + 10 * 5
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
set label "multiplications / N" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9

set logscale x
set xrange [5.464:23987.581]
set xtics ()
set xtics add (power(2, 3) 8)
set xtics add ("" 16)
set xtics add (power(2, 5) 32)
set xtics add ("" 64)
set xtics add (power(2, 7) 128)
set xtics add ("" 256)
set xtics add (power(2, 9) 512)
set xtics add ("" 1024)
set xtics add (power(2, 11) 2048)
set xtics add ("" 4096)
set xtics add (power(2, 13) 8192)
set xtics add ("" 16384)
set yrange [-0.58503:17.086]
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
8 0.5
16 1.5
32 2.75
64 4.125
128 5.5625
256 7.03125
512 8.515625
1024 10.0078125
2048 11.50390625
4096 13.001953125
8192 14.5009765625
16384 16.0004882812
END
$series2 << END
16 1.25
64 3.25
256 5.4375
1024 7.671875
4096 9.91796875
16384 12.1669921875
END
$series3 << END
8 0.5
16 1.25
32 2.125
64 3.0625
128 4.03125
256 5.015625
512 6.0078125
1024 7.00390625
2048 8.001953125
4096 9.0009765625
8192 10.0004882812
16384 11.0002441406
END
$series4 << END
8 0.5
16 1.25
32 2.125
64 3.0625
128 4.03125
256 5.015625
512 6.0078125
1024 7.00390625
2048 8.001953125
4096 9.0009765625
8192 10.0004882812
16384 11.0002441406
END
$series5 << END
8 0.5
16 1.25
32 2
64 2.625
128 3.09375
256 3.421875
512 3.640625
1024 3.78125
2048 3.869140625
4096 3.9228515625
8192 3.955078125
16384 3.97412109375
END

plot \
    $series1 using 1:($2 / unit) title "radix-2" at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title "radix-4" at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title "split radix" at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title "Yavne: N log₂ N − 3 N + 4" at screen key_x(0), screen key_y(3) \
        with lines linestyle 100 + 1, \
    $series5 using 1:($2 / unit) title "lower bound: 4 N − 2 (log₂ N)² − 2 log₂ N − 4" at screen key_x(0), screen key_y(4) \
        with lines linestyle 100 + 2, \
    NaN notitle
