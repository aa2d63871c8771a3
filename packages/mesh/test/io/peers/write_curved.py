"""Writes one cell of each higher-order type, with node i at its reference position in the peer's
own tables, except that the last is displaced by 0.01 along x."""
import sys

import gmsh
import vtk

folder = sys.argv[1]


def displaced(points):
    points = [[1.0 * x for x in point] + [0.0] * (3 - len(point)) for point in points]
    points[-1][0] += 0.01
    return points


gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
for family in ["Triangle", "Quadrangle", "Tetrahedron", "Hexahedron", "Prism", "Pyramid"]:
    for order in range(2, 8):
        for serendipity in [False, True]:
            kind = gmsh.model.mesh.getElementType(family, order, serendipity)
            _, dim, _, count, local, _ = gmsh.model.mesh.getElementProperties(kind)
            gmsh.clear()
            entity = gmsh.model.addDiscreteEntity(dim)
            nodes = range(1, count + 1)
            points = displaced(local.reshape(count, -1))
            gmsh.model.mesh.addNodes(dim, entity, nodes, sum(points, []))
            gmsh.model.mesh.addElementsByType(entity, kind, [1, 2], [*nodes, *nodes])
            for extension in ["msh", "mesh"] + (["inp", "vtk"] if order == 2 else []):
                if extension == "msh" or family != "Pyramid":
                    gmsh.write(f"{folder}/gmsh-{family}-{order}-{count}.{extension}")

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
    grid, points = vtk.vtkUnstructuredGrid(), vtk.vtkPoints()
    points.SetDataTypeToDouble()
    for point in displaced([local[3 * i : 3 * i + 3] for i in range(count)]):
        points.InsertNextPoint(point)
    grid.SetPoints(points)
    grid.InsertNextCell(cell.GetCellType(), count, range(count))
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetInputData(grid)
    writer.SetFileName(f"{folder}/{cell.GetClassName()}-{order}-{count}.vtu")
    writer.Write()
