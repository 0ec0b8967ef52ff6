% Section 6, first listing.
Nn = n ^ s
N_n = N / n
Delta = n .^ [0 : s]
N = Delta(s : -1 : 1)
