paper: FIPS 203
title: Module-Lattice-Based Key-Encapsulation Mechanism Standard
citation: National Institute of Standards and Technology, FIPS 203, 2024.
note: Section 4.3 and Appendix A, read from a text copy of the standard. It prints no operation counts.
not-audited:
  - All but the first eight entries of each table in Appendix A, which would only lengthen this file.
let:
  q: 3329
  zeta(k): powmod(17, bitrev(k, 7), q)
  gamma(k): powmod(17, 2 bitrev(k, 7) + 1, q)

claims:
  - id: modulus
    where: Section 4.3
    says: q is the prime 2^8 · 13 + 1.
    statement: prime(q) and q = 2^8 * 13 + 1

  - id: roots
    where: Section 4.3
    says: There are 128 primitive 256th roots of unity, among them 17, and no primitive 512th root.
    statement: >-
      count(r = 1..q - 1, powmod(r, 128, q) = q - 1) = 128 and powmod(17, 128, q) = q - 1
      and count(r = 1..q - 1, powmod(r, 256, q) = q - 1) = 0

  - id: factors
    where: eq. (4.10)
    says: X^256 + 1 is the product of the 128 polynomials X^2 - gamma.
    note: That holds if the gammas are distinct roots of Y^128 + 1, which is what is checked.
    statement: distinct(list(k = 0..127, gamma(k))) and forall(k = 0..127, powmod(gamma(k), 128, q) = q - 1)

  - id: ntt
    main: true
    where: Algorithm 9, eq. (4.12) and (4.13)
    says: The NTT gives the residues of f modulo those polynomials.
    subject: ntt.matrix
    sizes: 256
    computes: matrix:residues.matrix:modulus=3329

  - id: scale
    where: Algorithm 10, line 14
    says: 3303 is the inverse of 128.
    statement: invmod(128, q) = 3303

  - id: inverse
    main: true
    where: Algorithm 10
    says: The inverse NTT gives the polynomial that has those residues.
    subject: inverse.matrix
    sizes: 256
    computes: matrix:interpolation.matrix:modulus=3329

  - id: product
    main: true
    where: eq. (4.9), Algorithms 11 and 12
    says: Two NTTs, MultiplyNTTs and the inverse NTT multiply polynomials modulo X^256 + 1.
    subject: product.matrix
    sizes: 256
    computes: skew:modulus=3329

  - id: tables
    where: Appendix A
    says: The two tables begin with these values.
    statement: >-
      list(k = 0..7, zeta(k)) = [1, 1729, 2580, 3289, 2642, 630, 1897, 848] and
      forall(k = 0..7, divides(q, gamma(k) - [17, -17, 2761, -2761, 583, -583, 2649, -2649][k + 1]))

  - id: cost
    ours: true
    says: The NTT takes 896 butterflies, each with one product.
    subject: ntt.matrix
    problem: matrix:residues.matrix:modulus=3329
    sizes: 256
    count: [mul = 896, add = 2 * 896]

  - id: products
    ours: true
    says: MultiplyNTTs takes 512 products of one operand with the other, where the definition takes 65536.
    subject: product.matrix
    problem: skew:modulus=3329
    sizes: 256
    count: products = 512
