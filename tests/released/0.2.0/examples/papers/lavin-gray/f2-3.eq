# F(2, 3), with g_0 + g_2 computed once, as the text has it.
problem: fir:taps=3
inputs: d

\begin{align*}
s   &= g_0 + g_2 \\
m_1 &= (d_0 - d_2) g_0  &  m_2 &= (d_1 + d_2) \frac{s + g_1}{2} \\
m_4 &= (d_1 - d_3) g_2  &  m_3 &= (d_2 - d_1) \frac{s - g_1}{2} \\
y_0 &= m_1 + m_2 + m_3  &  y_1 &= m_2 - m_3 - m_4
\end{align*}
