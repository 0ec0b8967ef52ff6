# Winograd's form of it.
problem: matmul
inputs: A
filter: B
outputs: C

S1 = A21 + A22    S2 = S1 - A11    S3 = A11 - A21    S4 = A12 - S2
T1 = B12 - B11    T2 = B22 - T1    T3 = B22 - B12    T4 = T2 - B21

P1 = A11 B11    P2 = A12 B21    P3 = S4 B22    P4 = A22 T4
P5 = S1 T1      P6 = S2 T2      P7 = S3 T3

U2 = P1 + P6    U3 = U2 + P7    U4 = U2 + P5
C11 = P1 + P2   C12 = U4 + P3   C21 = U3 - P4    C22 = U3 + P5
