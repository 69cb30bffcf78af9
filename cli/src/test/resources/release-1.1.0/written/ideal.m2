R = ZZ/7[x_1, x_2];
I = monomialIdeal(x_1^2, x_1*x_2);
M = module I;
