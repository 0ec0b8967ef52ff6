% Section 8, with our correction: the first output comes before T2 is scaled.
function X = fft_3_corrected(x)
T2 = x(2, :) + x(3, :)
T3 = x(2, :) - x(3, :)
X(1, :) = x(1, :) + T2
T2 = T2 * -1.5
T3 = T3 * -1i * sqrt(3)/2
T2 = X(1, :) + T2
X(2, :) = T2 + T3
X(3, :) = T2 - T3
