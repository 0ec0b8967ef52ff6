problem: matmul
inputs: A
filter: B
outputs: C

  I = (A_{11} + A_{22})(B_{11} + B_{22}),
 II = (A_{21} + A_{22}) B_{11},
III = A_{11} (B_{12} - B_{22}),
 IV = A_{22} (-B_{11} + B_{21}),
  V = (A_{11} + A_{12}) B_{22},
 VI = (-A_{11} + A_{21})(B_{11} + B_{12}),
VII = (A_{12} - A_{22})(B_{21} + B_{22}),

C_{11} = I + IV - V + VII,
C_{21} = II + IV,
C_{12} = III + V,
C_{22} = I + III - II + VI.
