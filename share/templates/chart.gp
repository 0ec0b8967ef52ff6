# Run as: gnuplot THIS_FILE > PICTURE
set encoding utf8

# The layout from top to bottom, in points.
width = 252.
head = {{?y_exponent}}16{{/y_exponent}}{{^y_exponent}}6{{/y_exponent}} + 11 * {{title_lines}}
plot_height = 140.
key_top = 8 * {{note_lines}} + 5 + 10 * {{key_rows}}
foot = key_top + 29
height = head + plot_height + foot

{{?pdf}}
set terminal pdfcairo size width / 72, height / 72 font 'sans,8' fontscale 0.75 linewidth 1
marker = 0.75
{{/pdf}}
{{?png}}
set terminal pngcairo size 5 * width, 5 * height font 'sans,8' fontscale 3.6 linewidth 2.5
marker = 4
{{/png}}
{{?svg}}
set terminal svg size 2 * width, 2 * height dynamic font 'Helvetica,16' background 'white'
marker = 0.8
{{/svg}}
{{?tex}}
eval sprintf('set terminal tikz size %gin, %gin font ''\footnotesize''', width / 72, height / 72)
marker = 1.6
{{/tex}}
small = '{{?svg}},13{{/svg}}{{?pdf}},6.5{{/pdf}}{{?png}},6.5{{/png}}{{?tex}}\scriptsize{{/tex}}'
power(base, exponent) = '{{?tex}}${{/tex}}' . base . '^{' . exponent . '}{{?tex}}${{/tex}}'
stroke = {{?tex}}1.6{{/tex}}{{^tex}}1.5{{/tex}}

set lmargin at screen (33 + 9. * {{y_lines}}) / width
set rmargin at screen 1 - 8 / width
set tmargin at screen 1 - head / height
set bmargin at screen foot / height
set border 3 linecolor '#404040'
set tics out nomirror scale 0.5, 0.25 textcolor 'black'
set grid ytics linetype 1 linecolor '#e4e4e4'
set xtics offset 0, {{?svg}}0.3{{/svg}}{{^svg}}0.1{{/svg}}
set ytics offset 0.4, 0

# Each entry of the legend has its own place, since terminals only guess at the width of text.
set key Left reverse noenhanced samplen 2.5
key_x(column) = (28 + 120 * column) / width
key_y(row) = (key_top - 5 - 10 * row) / height
{{#series}}
{{#more}}
set label "{{text}}" at screen key_x(0) + 10 / width, screen key_y({{row}}) noenhanced
{{/more}}
{{/series}}

y = height - 8
{{#title}}
set label "{{.}}" at screen 0.5, screen y / height center noenhanced; y = y - 11
{{/title}}
y = 8. * {{note_lines}} - 3
{{#notes}}
set label "{{.}}" at screen 4 / width, screen y / height font small noenhanced \
    textcolor '#404040'; y = y - 8
{{/notes}}
set label "{{x_label}}" at graph 0.5, screen (key_top + 8) / height center noenhanced
x = 7.
{{#y_label}}
set label "{{.}}" at screen x / width, graph 0.5 center rotate by 90 noenhanced; x = x + 9
{{/y_label}}

set logscale x
set xrange [{{x_from}}:{{x_to}}]
set xtics ()
{{#ticks}}
set xtics add ({{#power}}power({{base}}, {{exponent}}){{/power}}{{^power}}"{{?plain}}{{at}}{{/plain}}"{{/power}} {{at}})
{{/ticks}}
set yrange [{{y_range}}]
unit = 1e{{y_exponent}}
{{?y_exponent}}
set label "{{times}} " . power(10, {{y_exponent}}) at graph 0, graph 1.06 center
{{/y_exponent}}
{{?logarithmic}}
set logscale y
set format y power(10, '%L')
{{/logarithmic}}
{{^logarithmic}}
set format y '%g'
{{/logarithmic}}
{{?baseline}}
set arrow from graph 0, first 1 / unit to graph 1, first 1 / unit nohead linecolor '#909090'
{{/baseline}}

# Okabe and Ito's colours, with markers that differ in shape. Formulas differ in their dashes.
colour(i) = word('#0072b2 #d55e00 #009e73 #cc79a7 #e69f00 #56b4e9 #000000', (i - 1) % 7 + 1)
shape(i) = int(word('6 4 8 12 10 2 1 7 5 9 13 11 3', (i - 1) % 13 + 1))
do for [i = 1:64] {
    set style line i linecolor rgb colour(i) pointtype shape(i) pointsize marker linewidth stroke
    set style line 200 + i linecolor rgb colour(i) dashtype 2 linewidth stroke
    set style line 100 + i linecolor '#303030' dashtype int(word('1 3 4 5 2', (i - 1) % 5 + 1)) linewidth stroke \
        pointtype 1 pointsize marker
}

{{#series}}
$series{{number}} << END
{{#points}}
{{x}} {{y}}
{{/points}}
END
{{/series}}

plot \
{{#series}}
{{?extrapolated}}
    $series{{number}} using 1:($2 / unit) notitle with lines linestyle 200 + {{partner}}, \
{{/extrapolated}}
{{^extrapolated}}
    $series{{number}} using 1:($2 / unit) title "{{label}}" at screen key_x({{column}}), screen key_y({{row}}) \
        with {{?formula}}lines{{?single}}points{{/single}} linestyle {{?partner}}{{partner}}{{/partner}}{{^partner}}100 + {{formula}}{{/partner}}{{/formula}}{{^formula}}{{?joined}}lines{{/joined}}points linestyle {{number}}{{/formula}}, \
{{/extrapolated}}
{{/series}}
    NaN notitle
