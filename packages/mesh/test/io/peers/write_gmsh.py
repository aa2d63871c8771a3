"""Writes a tagged unit square and unit cube in each of Gmsh's forms, into the working folder."""
import json

import gmsh

FORMS = {
    "1.msh": {"MshFileVersion": 1},
    "22.msh": {"MshFileVersion": 2.2},
    "22-binary.msh": {"MshFileVersion": 2.2, "Binary": 1},
    "22-parametric.msh": {"MshFileVersion": 2.2, "SaveParametric": 1},
    "22-parametric-binary.msh": {"MshFileVersion": 2.2, "SaveParametric": 1, "Binary": 1},
    "40.msh": {"MshFileVersion": 4.0},
    "40-parametric.msh": {"MshFileVersion": 4.0, "SaveParametric": 1},
    "41.msh": {},
    "41-all.msh": {"SaveAll": 1},
    "41-binary.msh": {"Binary": 1},
    "41-parametric-binary.msh": {"SaveParametric": 1, "Binary": 1},
    "text.vtk": {},
    "binary.vtk": {"Binary": 1},
    "medit.mesh": {"SaveElementTagType": 2},
    "abaqus.inp": {"SaveGroupsOfNodes": 1},
}
DEFAULTS = {
    "MshFileVersion": 4.1,
    "Binary": 0,
    "SaveParametric": 0,
    "SaveAll": 0,
    "SaveGroupsOfNodes": 0,
}


def build(dim, kind):
    gmsh.clear()
    gmsh.option.setNumber("Mesh.CharacteristicLengthMin", 0.4)
    gmsh.option.setNumber("Mesh.CharacteristicLengthMax", 0.4)
    gmsh.option.setNumber("Mesh.RecombineAll", kind == "quadrilateral")
    gmsh.model.occ.addRectangle(0, 0, 0, 1, 1)
    if dim == 3:
        gmsh.model.occ.extrude([(2, 1)], 0, 0, 1, [2] if kind == "prism" else [], recombine=True)
    gmsh.model.occ.synchronize()
    if kind == "pyramid":
        gmsh.model.mesh.setRecombine(2, 1)
    for d, number, name in [(dim - 1, 5, "wall"), (dim, 7, "body")]:
        gmsh.model.addPhysicalGroup(d, [1], number)
        gmsh.model.setPhysicalName(d, number, name)
    gmsh.model.mesh.generate(dim)
    return sum(len(tags) for tags in gmsh.model.mesh.getElements(dim)[1])


def save(prefix, cells, forms):
    for form in forms:
        for option, value in {**DEFAULTS, **FORMS[form]}.items():
            gmsh.option.setNumber(f"Mesh.{option}", value)
        gmsh.write(f"{prefix}-{form}")
        written[f"{prefix}-{form}"] = cells


written = {}
gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
for dim, kind in [(2, "triangle"), (2, "quadrilateral"), (3, "tet"), (3, "prism"), (3, "pyramid")]:
    cells = build(dim, kind)
    # Some versions of Gmsh leave prisms or pyramids out of Medit and Abaqus files.
    simple = kind not in ("prism", "pyramid")
    lossy = () if simple else ("medit.mesh", "abaqus.inp")
    save(kind, cells, [form for form in FORMS if form not in lossy])
    for incomplete in (0, 1):
        gmsh.option.setNumber("Mesh.SecondOrderIncomplete", incomplete)
        for order in (2, 3, 4):
            gmsh.model.mesh.setOrder(1)
            gmsh.model.mesh.setOrder(order)
            others = ["text.vtk", "abaqus.inp"] if order == 2 and simple else []
            others += ["medit.mesh"] if simple else []
            save(f"{kind}-order{order}-{incomplete}", cells, ["22.msh", "41-binary.msh", *others])
    gmsh.model.mesh.setOrder(1)
    gmsh.option.setNumber("Mesh.PartitionCreateGhostCells", 1)
    gmsh.model.mesh.partition(3)
    save(f"{kind}-parts", cells, ["22.msh", "40.msh", "41.msh", "41-binary.msh"])
print(json.dumps(written))
