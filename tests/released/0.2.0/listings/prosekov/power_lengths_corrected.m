% Section 6, first listing, with our correction: Nn for N in N_n.
Nn = n ^ s
N_n = Nn / n
Delta = n .^ [0 : s]
N = Delta(s : -1 : 1)
