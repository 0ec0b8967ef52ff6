% Section 3, first listing.
Delta(1) = 1
Delta(2 : s+1) = cumprod(n)
Nn = Delta(s+1)
N = Nn ./ Delta(2 : s+1)
