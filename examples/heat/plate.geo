// A section through a water-cooled plate, in metres: aluminium with three channels, and a copper
// insert that spreads the heat of a chip. `gmsh -2 plate.geo` makes plate.msh.
SetFactory("OpenCASCADE");
mm = 1e-3;

Rectangle(1) = {0, 0, 0, 100*mm, 50*mm};
Disk(2) = {18*mm, 26*mm, 0, 6*mm};
Disk(3) = {50*mm, 15*mm, 0, 7*mm};
Disk(4) = {82*mm, 26*mm, 0, 6*mm};
BooleanDifference(5) = {Surface{1}; Delete;}{Surface{2:4}; Delete;};

// The insert is the part of an ellipse that lies in the plate. The chip sits on its flat side.
Disk(6) = {50*mm, 50*mm, 0, 20*mm, 16*mm};
BooleanIntersection(7) = {Surface{6}; Delete;}{Surface{5};};
BooleanFragments{Surface{5, 7}; Delete;}{}

e = 0.01*mm;
copper() = Surface In BoundingBox{30*mm - e, 33*mm, -e, 70*mm + e, 51*mm, e};
aluminium() = Surface{:};
aluminium() -= copper();
chip() = Curve In BoundingBox{30*mm - e, 50*mm - e, -e, 70*mm + e, 50*mm + e, e};
channels() = Curve In BoundingBox{e, e, -e, 100*mm - e, 33*mm, e};
air() = Abs(CombinedBoundary{Surface{:};});
air() -= {chip(), channels()};

Physical Surface("aluminium", 1) = aluminium();
Physical Surface("copper", 2) = copper();
Physical Curve("chip", 1) = chip();
Physical Curve("channels", 2) = channels();
Physical Curve("air", 3) = air();

Mesh.MeshSizeMax = 3*mm;
Mesh.MeshSizeFromCurvature = 32;
