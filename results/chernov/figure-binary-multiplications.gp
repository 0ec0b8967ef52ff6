# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = 6 + 11 * 0
plot_height = 140.
key_top = 8 * 1 + 5 + 10 * 5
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
y = 8. * 1 - 3
set label 'Counted with cmul=3m3a special=all free=pow2 unit=real' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'N' at graph 0.5, screen (key_top + 8) / height center noenhanced
set label 'multiplications / (N² log₂ N)' at screen 7 / width, graph 0.5 center rotate by 90 noenhanced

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
set yrange [0.081209:0.79438]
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
8 0.125
16 0.2109375
32 0.2796875
64 0.3291015625
128 0.361432756696
256 0.383094787598
512 0.401885986328
1024 0.419143486023
END
$series5 << END
8 0.125
16 0.28125
32 0.4125
64 0.515625
128 0.595982142857
256 0.6591796875
512 0.709635416667
1024 0.7505859375
END
$series6 << END
8 0.125
16 0.2109375
32 0.2859375
64 0.3369140625
128 0.37939453125
256 0.410202026367
512 0.436167399089
1024 0.456172943115
END
$series7 << END
8 0.166666666667
16 0.3125
32 0.425
64 0.510416666667
128 0.575892857143
256 0.626953125
512 0.667534722222
1024 0.700390625
END
$series8 << END
8 0.6
16 0.6
32 0.6
64 0.6
128 0.6
256 0.6
512 0.6
1024 0.6
END
$series9 << END
8 0.642857142857
16 0.642857142857
32 0.642857142857
64 0.642857142857
128 0.642857142857
256 0.642857142857
512 0.642857142857
1024 0.642857142857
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
    $series5 using 1:($2 / unit) title 'vector-radix' at screen key_x(0), screen key_y(4) \
        with points linestyle 5, \
    $series6 using 1:($2 / unit) title 'split-vector-radix' at screen key_x(1), screen key_y(0) \
        with points linestyle 6, \
    $series7 using 1:($2 / unit) title 'real-row-column' at screen key_x(1), screen key_y(1) \
        with points linestyle 7, \
    $series8 using 1:($2 / unit) title 'bound (2), sigma = 4' at screen key_x(1), screen key_y(2) \
        with lines linestyle 100 + 1, \
    $series9 using 1:($2 / unit) title 'the paper''s baseline' at screen key_x(1), screen key_y(3) \
        with lines linestyle 100 + 2, \
    NaN notitle
