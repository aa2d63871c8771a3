"""Writes one cell of each higher-order type, with node i at its reference position in the peer's
own tables, except that the last is displaced by 0.01 along x."""
import os
import sys

import gmsh
from vtkmodules import vtkCommonDataModel as vtk
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

folder = sys.argv[1]


def displaced(points):
    points = [[1.0 * x for x in point] + [0.0] * (3 - len(point)) for point in points]
    points[-1][0] += 0.01
    return points


def write_msh(name, kind, points):
    nodes = " ".join(str(i + 1) for i in range(len(points)))
    with open(name, "w") as file:
        print("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes", len(points), sep="\n", file=file)
        for i, point in enumerate(points):
            print(i + 1, *point, file=file)
        print(f"$EndNodes\n$Elements\n2\n1 {kind} 2 0 1 {nodes}", file=file)
        print(f"2 {kind} 2 0 1 {nodes}\n$EndElements", file=file)


gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
for family in ["Triangle", "Quadrangle", "Tetrahedron", "Hexahedron", "Prism", "Pyramid"]:
    # Gmsh 4.8 has no tables for prisms above order 2, and cannot write every type in every format.
    for order in range(2, 3 if family == "Prism" else 8):
        for serendipity in [False, True]:
            kind = gmsh.model.mesh.getElementType(family, order, serendipity)
            _, _, _, count, local, _ = gmsh.model.mesh.getElementProperties(kind)
            name = f"{folder}/gmsh-{family}-{order}-{count}"
            write_msh(f"{name}.msh", kind, displaced(local.reshape(count, -1)))
            if family in ["Prism", "Pyramid"] or (family == "Hexahedron" and order > 2):
                continue
            gmsh.clear()
            gmsh.open(f"{name}.msh")
            for extension in ["mesh", "inp", "vtk"] if order == 2 else ["mesh"]:
                gmsh.write(f"{name}.{extension}")

cells = [
    (2, getattr(vtk, "vtk" + name)())
    for name in "QuadraticTriangle QuadraticQuad BiQuadraticQuad QuadraticTetra QuadraticHexahedron"
    " TriQuadraticHexahedron QuadraticWedge BiQuadraticQuadraticWedge".split()
]
for p in range(2, 7):
    n = p + 1
    for name, count in [
        ("Triangle", n * (n + 1) // 2),
        ("Quadrilateral", n * n),
        ("Tetra", n * (n + 1) * (n + 2) // 6),
        ("Hexahedron", n**3),
        ("Wedge", n * n * (n + 1) // 2),
    ]:
        cell = getattr(vtk, "vtkLagrange" + name)()
        cell.GetPointIds().SetNumberOfIds(count)
        cell.GetPoints().SetNumberOfPoints(count)
        if hasattr(cell, "SetUniformOrderFromNumPoints"):
            cell.SetUniformOrderFromNumPoints(count)
        cell.Initialize()
        cells.append((p, cell))
for order, cell in cells:
    count = cell.GetNumberOfPoints()
    local = cell.GetParametricCoords()
    grid, points = vtk.vtkUnstructuredGrid(), vtkPoints()
    points.SetDataTypeToDouble()
    for point in displaced([local[3 * i : 3 * i + 3] for i in range(count)]):
        points.InsertNextPoint(point)
    grid.SetPoints(points)
    grid.InsertNextCell(cell.GetCellType(), count, range(count))
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputData(grid)
    writer.SetFileName(f"{folder}/{cell.GetClassName()}-{order}-{count}.vtu")
    writer.Write()
print(len(os.listdir(folder)))
