K = QQ;
R = K[a, b, c, Degrees => entries id_(ZZ^3)];
axisLabels = {"a", "b", "c"};
axisNegated = {false, false, false};
F0 = R^{{0, 0, 0}};
F1 = R^{{-1, -1, 0}, {0, -1, -1}};
M = cokernel map(F0, F1, {
  (0,0) => (1)*a^1*b^1*c^0,
  (0,1) => (1)*a^0*b^1*c^1});
