\begin{align}
X_0 &= x_0 + x_1 \label{a} \\ % the sum
X_1 &= \left(x_0 - x_1\right) \tag{2}
\end{align}
