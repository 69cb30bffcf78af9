K = toField(QQ[a, DegreeRank => 0]/(a^2-2));
R = K[X_1..X_2, Degrees => entries id_(ZZ^2)];
axisLabels = {"", ""};
axisNegated = {false, false};
F0 = R^{{-1, 0}, {0, -1}};
F1 = R^{{0, -2}, {-1, -2}, {-2, -1}, {-3, 0}};
M = cokernel map(F0, F1, {
  (1,0) => (1)*X_1^0*X_2^1,
  (0,1) => (-1)*X_1^0*X_2^2,
  (1,1) => (1)*X_1^1*X_2^1,
  (0,2) => (-1)*X_1^1*X_2^1,
  (1,2) => (1)*X_1^2*X_2^0,
  (0,3) => (1)*X_1^2*X_2^0});
