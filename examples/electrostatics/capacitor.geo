// An eighth of a spherical capacitor with two dielectrics, in metres.
// `gmsh -3 capacitor.geo` makes capacitor.msh.
SetFactory("OpenCASCADE");
mm = 1e-3;

Sphere(1) = {0, 0, 0, 10*mm, 0, Pi/2, Pi/2};
Sphere(2) = {0, 0, 0, 15*mm, 0, Pi/2, Pi/2};
Sphere(3) = {0, 0, 0, 25*mm, 0, Pi/2, Pi/2};
BooleanDifference(4) = {Volume{3}; Delete;}{Volume{2};};
BooleanDifference(5) = {Volume{2}; Delete;}{Volume{1}; Delete;};
BooleanFragments{Volume{4, 5}; Delete;}{}

e = 0.01*mm;
r = 26*mm;
core() = Surface In BoundingBox{-e, -e, -e, 11*mm, 11*mm, 11*mm};
symmetry() = Surface In BoundingBox{-e, -e, -e, e, r, r};
symmetry() += Surface In BoundingBox{-e, -e, -e, r, e, r};
symmetry() += Surface In BoundingBox{-e, -e, -e, r, r, e};
shield() = Abs(CombinedBoundary{Volume{:};});
shield() -= {core(), symmetry()};

Physical Volume("epoxy", 1) = {5};
Physical Volume("oil", 2) = {4};
Physical Surface("core", 1) = core();
Physical Surface("shield", 2) = shield();
Physical Surface("symmetry", 3) = symmetry();

Mesh.MeshSizeFromCurvature = 44;
