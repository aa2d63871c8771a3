// The unit cube:  gmsh -3 -setnumber h 0.05 cube.geo
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Physical Volume("domain") = {1};
Physical Surface("wall") = {1 : 6};
MeshSize{PointsOf{Volume{1};}} = h;
