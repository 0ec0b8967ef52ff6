% The other files here quote the listings of O. V. Prosekov, "Vector implementation of fast Fourier
% transform algorithms in MATLAB" (2004), from a scan. This one is ours: each function sets the
% variables that the paper's text leaves to its reader, and runs some of those listings.
1;

function [m, n, F_m, F_n] = two_factors(x)
  m = prime_powers(x)(1);
  n = numel(x) / m;
  F_m = fft(eye(m));
  F_n = fft(eye(n));
end

function n = prime_powers(x)
  [bases, exponents] = factor(numel(x));
  n = bases .^ exponents;
end

% The first two are not symmetric, so a lost transpose shows.
function [A, n, s] = three_matrices(x)
  A = {[1 2; 3 5], [1 4 2; 3 1 7; 6 2 5], fft(eye(numel(x) / 6))};
  n = cellfun(@rows, A);
  s = 3;
end

% The primes, with the largest in second place, so that they are in no order.
function [n, s] = mixed_factors(x)
  n = factor(numel(x));
  n = n([1, end:-1:2]);
  s = numel(n);
end

% Section 6 takes r from section 5.
function [n, s, r] = equal_factors(x)
  [n, s] = mixed_factors(x);
  lengths; tables;
  n = n(1);
end

function X = run_stride(x), m = 3; n = numel(x) / m; stride; end
function X = run_kronecker_of_two(x)
  A = three_matrices(x); A_m = A{1}; B_n = kron(A{2:3}); m = 2; n = numel(x) / m;
  kronecker_of_two;
end
function X = run_kronecker_vector(x), [A, n, s] = three_matrices(x); lengths; kronecker_vector; end
function X = run_kronecker_parallel(x), [A, n, s] = three_matrices(x); lengths; kronecker_parallel; end
function X = run_kronecker_blocked(x), [A, n, s] = three_matrices(x); lengths; kronecker_blocked; end

function X = run_cooley_tukey_of_two(x), [m, n, F_m, F_n] = two_factors(x); cooley_tukey_of_two; end
function X = run_cooley_tukey(x), [n, s] = mixed_factors(x); lengths; tables; cooley_tukey; end
function X = run_stockham(x), [n, s] = mixed_factors(x); lengths; tables; stockham; end
function X = run_stockham_corrected(x)
  [n, s] = mixed_factors(x); lengths; tables; stockham_corrected;
end

function X = run_constant_geometry(x)
  [n, s, r] = equal_factors(x); power_lengths; constant_geometry;
end
function X = run_constant_geometry_corrected(x)
  [n, s, r] = equal_factors(x); power_lengths_corrected; constant_geometry;
end

function X = run_chinese(x), m = 3; n = numel(x) / m; chinese; end
function X = run_chinese_corrected(x), m = 3; n = numel(x) / m; chinese_corrected; end
function X = run_ruritanian(x), m = 3; n = numel(x) / m; ruritanian; end
function X = run_good_of_two(x)
  [m, n, F_m, F_n] = two_factors(x); chinese_corrected; ruritanian; good_of_two;
end
function X = run_good_of_two_corrected(x)
  [m, n, F_m, F_n] = two_factors(x); chinese_corrected; ruritanian; good_of_two_corrected;
end
function X = run_good(x), n = prime_powers(x); s = numel(n); lengths; tables; good; end
