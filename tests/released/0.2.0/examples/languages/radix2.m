% Radix 2, by decimation in time. The length of x is a power of two.
function y = radix2(x)
  n = numel(x);
  if n == 1
    y = x;
    return;
  end
  even = radix2(x(1:2:n));
  odd = exp(-2i * pi * (0:n/2 - 1).' / n) .* radix2(x(2:2:n));
  y = [even + odd; even - odd];
end
