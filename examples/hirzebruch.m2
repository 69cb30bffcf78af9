-- The second Hirzebruch surface.
needsPackage "NormalToricVarieties"
X = normalToricVariety({{1,0}, {0,1}, {-1,2}, {0,-1}}, {{0,1}, {1,2}, {2,3}, {0,3}})
