"""Writes the unit square and unit cube with each of VTK's cell types and encodings."""
import itertools
import json

from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkCommonDataModel as model
from vtkmodules import vtkFiltersCore, vtkFiltersGeometry, vtkFiltersSources, vtkIOLegacy, vtkIOXML

written = {}


def blocks(cell_type, order=1):
    source = vtkFiltersSources.vtkCellTypeSource()
    source.SetCellType(cell_type)
    source.SetCellOrder(order)
    # Nodes at thirds of an edge, rounded to single precision, would curve it.
    source.SetOutputPrecision(source.DOUBLE_PRECISION if order > 1 else source.SINGLE_PRECISION)
    source.SetBlocksDimensions(1, 1, 1)
    source.Update()
    return source.GetOutput()


def through(algorithm, data):
    algorithm.SetInputData(data)
    algorithm.Update()
    return algorithm.GetOutput()


def write(name, writer, data, cells=None):
    writer.SetFileName(name)
    writer.SetInputData(data)
    writer.Write()
    written[name] = cells or data.GetNumberOfCells()


def legacy(name, data, cells=None):
    for version, binary in itertools.product((42, 51), (1, 2)):
        writer = vtkIOLegacy.vtkDataSetWriter()
        if isinstance(data, model.vtkUnstructuredGrid):
            writer = vtkIOLegacy.vtkUnstructuredGridWriter()
        writer.SetFileVersion(version)
        writer.SetFileType(binary)
        write(f"bare-{name}-{version}-{binary}.vtk", writer, data, cells)


def xml(name, data):
    for form in itertools.product((0, 1, 2, 3), (0, 1), (32, 64), (0, 1)):
        mode, compressor, header, byte_order = form
        writer = vtkIOXML.vtkXMLUnstructuredGridWriter()
        writer.SetDataMode(min(mode, 2))
        writer.SetEncodeAppendedData(mode == 2)
        writer.SetCompressorType(compressor)
        writer.SetHeaderType(header)
        writer.SetByteOrder(byte_order)
        writer.SetBlockSize(64)
        write(f"bare-{name}-{'-'.join(map(str, form))}.vtu", writer, data)


def decorate(grid):
    """Arrays that a reader must find its way past."""
    words = core.vtkStringArray()
    words.SetName("some words")
    for word in ("CELLS 1 2", "", "x" * 100):
        words.InsertNextValue(word)
    grid.GetFieldData().AddArray(words)
    for kind in (core.vtkUnsignedCharArray, core.vtkLongArray, core.vtkIdTypeArray):
        array = kind()
        array.SetName(kind.__name__)
        array.SetNumberOfComponents(3)
        array.SetComponentName(1, "second")
        for _ in range(grid.GetNumberOfPoints()):
            array.InsertNextTuple3(1, 0, 1)
        grid.GetPointData().AddArray(array)
    bits = core.vtkBitArray()
    bits.SetName("bits")
    for _ in range(grid.GetNumberOfCells()):
        bits.InsertNextValue(1)
    grid.GetCellData().AddArray(bits)
    grid.GetPointData().SetActiveScalars("vtkUnsignedCharArray")
    grid.GetPointData().SetActiveVectors("vtkLongArray")
    return grid


def mixed_with_polyhedron():
    grid = blocks(model.VTK_WEDGE)
    mixed = model.vtkUnstructuredGrid()
    mixed.SetPoints(grid.GetPoints())
    mixed.InsertNextCell(model.VTK_WEDGE, grid.GetCell(0).GetPointIds())
    cell, stream = grid.GetCell(1), core.vtkIdList()
    stream.InsertNextId(5)
    for face in map(cell.GetFace, range(5)):
        stream.InsertNextId(face.GetNumberOfPoints())
        for i in range(face.GetNumberOfPoints()):
            stream.InsertNextId(face.GetPointId(i))
    mixed.InsertNextCell(model.VTK_POLYHEDRON, stream)
    return mixed


for cell_type in (5, 9, 10, 12, 13, 14, 15, 16, 22, 23, 24, 25, 26, 27, 69, 70, 71, 72, 73, 77, 79):
    grid = blocks(cell_type, 3 if cell_type > 60 else 1)
    write(f"bare-type{cell_type}.vtu", vtkIOXML.vtkXMLUnstructuredGridWriter(), grid)
for name, grid in [("tet", decorate(blocks(10))), ("polyhedron", mixed_with_polyhedron())]:
    legacy(name, grid)
    xml(name, grid)

for name, depth in [("pixel", 1), ("voxel", 3)]:
    image = model.vtkImageData()
    image.SetDimensions(5, 2, depth)
    image.SetOrigin(2, 3, 0)
    image.SetSpacing(0.25, 1, 0.5)
    legacy(f"image-{name}", image)
    legacy(name, through(vtkFiltersCore.vtkAppendFilter(), image))

surface = through(vtkFiltersGeometry.vtkGeometryFilter(), blocks(5))
for name, data in [("polys", surface), ("strips", through(vtkFiltersCore.vtkStripper(), surface))]:
    legacy(name, data, 2)
    write(f"bare-{name}.vtp", vtkIOXML.vtkXMLPolyDataWriter(), data, 2)

print(json.dumps(written))
