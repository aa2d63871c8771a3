"""Solves a problem by Galerkin's method in DOLFINx 0.5.

Reads the job that dolfinx.js writes, and prints the figures as JSON. Constant
data enters as coefficients, so that the forms are compiled once for each dimension and degree.
"""
import json
import sys

import dolfinx
import numpy as np
import ufl
from dolfinx import fem, geometry, mesh
from dolfinx.fem import petsc
from mpi4py import MPI

job = json.load(open(sys.argv[1]) if len(sys.argv) > 1 else sys.stdin)
dim = job["dim"]
shape = ufl.triangle if dim == 2 else ufl.tetrahedron
domain = mesh.create_mesh(
    MPI.COMM_SELF,
    np.reshape(job["cells"], (-1, dim + 1)),
    np.reshape(job["vertices"], (-1, dim)).astype(float),
    ufl.Mesh(ufl.VectorElement("Lagrange", shape, 1)),
)
domain.topology.create_connectivity(dim - 1, dim)
space = fem.FunctionSpace(domain, ("Lagrange", job["degree"]))
u, v = ufl.TrialFunction(space), ufl.TestFunction(space)


def by_cell(values, kind):
    function = fem.Function(kind(domain, ("DG", 0)))
    rows = np.reshape(values, (len(domain.topology.original_cell_index), -1))
    function.x.array[:] = rows[domain.topology.original_cell_index].ravel()
    return function


def coefficient(given, kind):
    if "values" in given:
        return by_cell(given["values"], kind)
    names = dict(zip("xyz", ufl.SpatialCoordinate(domain)), sin=ufl.sin, cos=ufl.cos, pi=np.pi)
    entries = [eval(formula.replace("^", "**"), names) for formula in given["formulas"]]
    rows = [entries[k : k + dim] for k in range(0, dim * dim, dim)]
    return entries[0] if len(entries) == 1 else ufl.as_matrix(rows)


exterior = mesh.exterior_facet_indices(domain.topology)
node_of = np.zeros(len(domain.geometry.x), int)
node_of[domain.topology.connectivity(dim, 0).array] = domain.geometry.dofmap.array
corners = domain.topology.connectivity(dim - 1, 0).array.reshape(-1, dim)[exterior]
given_corners = np.array(domain.geometry.input_global_indices)[node_of[corners]]
facet_of = {frozenset(face): facet for face, facet in zip(given_corners.tolist(), exterior)}


def facets(part):
    return np.array(sorted(facet_of[frozenset(face)] for face in part["faces"]), np.int32)


def natural(part):
    """The matrix and load of flux·n = g − h u, which covers Neumann and Robin conditions."""
    robin = part.get("robin", {"transfer": 0, "ambient": 0})
    h = fem.Constant(domain, float(robin["transfer"]))
    g = fem.Constant(domain, float(part.get("neumann", robin["transfer"] * robin["ambient"])))
    tags = mesh.meshtags(domain, dim - 1, facets(part), np.ones(len(part["faces"]), np.int32))
    ds = ufl.Measure("ds", domain, subdomain_data=tags)(1)
    return assembled(h * u * v * ds, g * v * ds)


def assembled(bilinear, linear):
    matrix = petsc.assemble_matrix(fem.form(bilinear))
    matrix.assemble()
    return matrix, petsc.assemble_vector(fem.form(linear))


def residual(system):
    matrix, load = system
    return (load - matrix * pressure.vector).array


def value_at(point):
    points = np.array([point + [0] * (3 - dim)], float)
    candidates = geometry.compute_collisions(geometry.BoundingBoxTree(domain, dim), points)
    cells = geometry.compute_colliding_cells(domain, candidates, points)
    return pressure.eval(points, cells.links(0)[:1]).item()


def solve(system, fixed):
    matrix, load = (part.copy() for part in system)
    matrix.zeroRowsColumns(fixed, 1, pressure.vector, load)
    solver = petsc.PETSc.KSP().create(MPI.COMM_SELF)
    solver.setOperators(matrix)
    solver.setType("cg")
    if job["iterative"]:
        solver.setTolerances(rtol=1e-7, max_it=2000)
        solver.getPC().setType("hypre")
        choices = dict(strong_threshold=0.5, coarsen_type="HMIS", interp_type="ext+i", P_max=4)
        for key, choice in choices.items():
            petsc.PETSc.Options()["pc_hypre_boomeramg_" + key] = choice
        solver.setFromOptions()
    else:
        solver.setTolerances(rtol=1e-11, max_it=2000)
        solver.getPC().setType("cholesky")
        solver.getPC().setFactorSolverType("cholmod")
    solver.solve(load, pressure.vector)
    assert solver.getConvergedReason() > 0


conductivity = coefficient(job["conductivity"], fem.TensorFunctionSpace)
source = coefficient(job["source"], fem.FunctionSpace)
dx = ufl.dx if "values" in job["source"] else ufl.dx(degree=2 * job["degree"] + 4)
system = assembled(ufl.inner(conductivity * ufl.grad(u), ufl.grad(v)) * dx, source * v * dx)
pressure = fem.Function(space)
fixed, walls = {}, {}
for name, part in job["boundary"].items():
    if "dirichlet" in part:
        fixed[name] = fem.locate_dofs_topological(space, dim - 1, facets(part))
        pressure.x.array[fixed[name]] = part["dirichlet"]
    else:
        walls[name] = natural(part)
        system = [total + term for total, term in zip(system, walls[name])]
solve(system, np.concatenate([np.zeros(0, np.int32), *fixed.values()]))

# An outflow is the weak form's residual. Dirichlet parts must not touch, or they would share nodes.
outflow = {name: residual(system)[nodes].sum() for name, nodes in fixed.items()}
outflow |= {name: -residual(wall).sum() for name, wall in walls.items()}
figures = {
    "version": dolfinx.__version__,
    "unknowns": space.dofmap.index_map.size_global,
    "outflow": outflow,
    "integral": fem.assemble_scalar(fem.form(pressure * ufl.dx)),
    "maximum": pressure.x.array.max(),
    "probes": [value_at(point) for point in job["probes"]],
}
print(json.dumps(figures))
