R = QQ[x, y, z];
I = monomialIdeal(x^2, x*y, y^3*z);
