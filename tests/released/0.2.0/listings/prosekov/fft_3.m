% Section 8, with its columns read across.
function X = fft_3(x)
T2 = x(2, :) + x(3, :)
T3 = x(2, :) - x(3, :)
T2 = T2 * -1.5
X(1, :) = x(1, :) + T2
T3 = T3 * -1i * sqrt(3)/2
T2 = X(1, :) + T2
X(2, :) = T2 + T3
X(3, :) = T2 - T3
