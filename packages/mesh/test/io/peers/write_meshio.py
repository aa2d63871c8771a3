"""Writes a tagged unit square and unit cube in each of meshio's forms, into the working folder."""
import json

import meshio
import numpy as np

CORNERS = np.array([[x, y, z] for z in (0, 1) for y in (0, 1) for x in (0, 1)], dtype=float)
TETRAHEDRA = [[0, 1, 3, 7], [0, 1, 5, 7], [0, 2, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 4, 6, 7]]
SHAPES = {
    "square": (CORNERS[:4], [("triangle", [[0, 1, 3], [0, 3, 2]]), ("line", [[0, 1]])]),
    "cube": (CORNERS, [("tetra", TETRAHEDRA), ("triangle", [[0, 1, 3], [0, 3, 2]])]),
    "hexahedron": (CORNERS, [("hexahedron", [[0, 1, 3, 2, 4, 5, 7, 6]]), ("quad", [[0, 1, 3, 2]])]),
}
FORMS = {
    "22.msh": ("gmsh22", "gmsh:physical", {"binary": False}),
    "22-binary.msh": ("gmsh22", "gmsh:physical", {"binary": True}),
    "42.vtk": ("vtk42", "gmsh:physical", {"binary": False}),
    "42-binary.vtk": ("vtk42", "medit:ref", {"binary": True}),
    "51.vtk": ("vtk", "mat_id", {"binary": False}),
    "51-binary.vtk": ("vtk", "gmsh:physical", {"binary": True}),
    "text.vtu": ("vtu", "gmsh:physical", {"binary": False}),
    "base64.vtu": ("vtu", "medit:ref", {"compression": None}),
    "zlib.vtu": ("vtu", "gmsh:physical", {"compression": "zlib"}),
    "zlib64.vtu": ("vtu", "gmsh:physical", {"compression": "zlib", "header_type": "UInt64"}),
    "text.mesh": ("medit", "medit:ref", {}),
    "binary.meshb": ("medit", "medit:ref", {}),
}

written = {}
for shape, (points, cells) in SHAPES.items():
    tags = [np.full(len(block), tag) for (_, block), tag in zip(cells, (7, 5))]
    for form, (name, array, options) in FORMS.items():
        mesh = meshio.Mesh(points, cells, cell_data={array: list(tags)})
        meshio.write(f"{shape}-{form}", mesh, name, **options)
        written[f"{shape}-{form}"] = len(cells[0][1])
    sets = {"body": [np.arange(len(tags[0])), []], "wall": [[], np.arange(len(tags[1]))]}
    meshio.write(f"{shape}.inp", meshio.Mesh(points, cells, cell_sets=sets))
    written[f"{shape}.inp"] = len(cells[0][1])

for shape, name in [("square", "bare.off"), ("square", "bare.obj"), ("cube", "bare.node")]:
    points, cells = SHAPES[shape]
    meshio.write(name, meshio.Mesh(points, cells[:1]))
    written[name] = len(cells[0][1])
for version in ("4.0", "4.1"):
    for binary in (False, True):
        name = f"bare-{version}-{binary}.msh"
        meshio.gmsh.write(name, meshio.Mesh(CORNERS, [("tetra", TETRAHEDRA)]), version, binary)
        written[name] = 6
print(json.dumps(written))
