// A section through a sheet pile driven halfway into a layer of sand, in metres.
// `gmsh -2 sheet-pile.geo` makes sheet-pile.msh.
depth = 10;
driven = 5;
reach = 100;
half = 0.04; // half the pile's thickness at the ground; it tapers to its tip

Point(1) = {-reach, -depth, 0, 4};
Point(2) = {reach, -depth, 0, 4};
Point(3) = {reach, 0, 0, 4};
Point(4) = {half, 0, 0, 0.8};
Point(5) = {0, -driven, 0, 0.01};
Point(6) = {-half, 0, 0, 0.8};
Point(7) = {-reach, 0, 0, 4};
Point(8) = {0, -depth, 0, 0.8};

Line(1) = {1, 8};
Line(2) = {8, 2};
For k In {2:6}
  Line(k + 1) = {k, k + 1};
EndFor
Line(8) = {7, 1};
Curve Loop(1) = {1:8};
Plane Surface(1) = {1};

Physical Surface("sand", 1) = {1};
Physical Curve("river", 1) = {7};
Physical Curve("excavation", 2) = {4};
Physical Curve("pile", 3) = {5, 6};
Physical Curve("rock", 4) = {1:3, 8};
