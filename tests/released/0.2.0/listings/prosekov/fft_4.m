% Section 8, with its columns read across.
function X = fft_4(x)
T1 = x(1, :) + x(3, :)
T3 = x(1, :) - x(3, :)
T2 = x(2, :) + x(4, :)
T4 = x(2, :) - x(4, :)
T4 = T4 * -1i
X(1, :) = T1 + T2
X(3, :) = T1 - T2
X(2, :) = T3 + T4
X(4, :) = T3 - T4
