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
set label 'Counted with cmul=3m3a special=all free=pow2' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'unit=real, unless a name says otherwise' at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
set label 'N' at graph 0.5, screen (key_top + 8) / height center noenhanced
set label 'multiplications / (N² log₂ N)' at screen 7 / width, graph 0.5 center rotate by 90 noenhanced

set logscale x
set xrange [6.498:630.346]
set xtics ()
set xtics add ('8' 8)
set xtics add ('16' 16)
set xtics add ('32' 32)
set xtics add ('64' 64)
set xtics add ('128' 128)
set xtics add ('256' 256)
set xtics add ('512' 512)
set yrange [0.47559:6.132]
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
8 1.02083333333
16 0.94140625
32 0.93828125
64 0.945475260417
128 0.952601841518
256 0.958381652832
512 0.962973700629
END
$series2 << END
8 2.66666666667
16 3.5
32 4.2
64 4.75
128 5.17857142857
256 5.515625
512 5.78472222222
END
$series3 << END
8 0.822916666667
16 0.998046875
32 1.149609375
64 1.27075195312
128 1.36605398996
256 1.4414024353
512 1.5017352634
END
$series4 << END
8 2.02083333333
16 1.19140625
32 1.03828125
64 1.00797526042
128 1.00170898438
256 1.00037384033
512 1.00008307563
END

plot \
    $series1 using 1:($2 / unit) title 'conv2-fpt' at screen key_x(0), screen key_y(0) \
        with points linestyle 1, \
    $series2 using 1:($2 / unit) title 'conv2-fft:cmul=4m2a:special=axes' at screen key_x(0), screen key_y(1) \
        with points linestyle 2, \
    $series3 using 1:($2 / unit) title 'conv2-real-fft' at screen key_x(0), screen key_y(2) \
        with points linestyle 3, \
    $series4 using 1:($2 / unit) title 'bound (34)' at screen key_x(0), screen key_y(3) \
        with lines linestyle 100 + 1, \
    NaN notitle
