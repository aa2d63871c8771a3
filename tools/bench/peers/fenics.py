"""Solves the paper's Example 1 or 5 with DOLFINx, and prints one JSON line.

Arguments: MESH_PREFIX DIM lagrange|mixed DEGREE cholmod|mumps|hypre
The mesh is raw arrays, PREFIX.points and PREFIX.cells, which is the fastest way in.
"""
import json
import sys

import numpy as np
import ufl
from dolfinx import fem, mesh
from dolfinx.fem.petsc import LinearProblem
from mpi4py import MPI
from petsc4py import PETSc

prefix, dim, family, degree, solver = sys.argv[1:]
dim, degree = int(dim), int(degree)
world = MPI.COMM_WORLD

points, cells = np.zeros((0, dim)), np.zeros((0, dim + 1), np.int64)
if world.rank == 0:
    points = np.fromfile(prefix + ".points").reshape(-1, dim)
    cells = np.fromfile(prefix + ".cells", np.int32).reshape(-1, dim + 1).astype(np.int64)
shape = ufl.triangle if dim == 2 else ufl.tetrahedron
domain = mesh.create_mesh(world, cells, points, ufl.Mesh(ufl.VectorElement("Lagrange", shape, 1)))

x = ufl.SpatialCoordinate(domain)
waves = [2, 4] if dim == 2 else [2, 2, 2]
exact = np.prod([ufl.sin(k * ufl.pi * x[i]) for i, k in enumerate(waves)])
source = sum(k * k for k in waves) * ufl.pi**2 * exact
dx = ufl.dx(degree=2 * degree)

options = {
    "cholmod": {"ksp_type": "preonly", "pc_type": "cholesky", "pc_factor_mat_solver_type": "cholmod"},
    "mumps": {
        "ksp_type": "preonly",
        "pc_type": "cholesky" if family == "lagrange" else "lu",
        "pc_factor_mat_solver_type": "mumps",
    },
    "hypre": {
        "ksp_type": "cg",
        "ksp_rtol": 1e-8 if degree <= 2 or dim == 3 else 1e-10,
        "pc_type": "hypre",
        "pc_hypre_boomeramg_strong_threshold": 0.25 if dim == 2 else 0.5,
        "pc_hypre_boomeramg_coarsen_type": "HMIS",
        "pc_hypre_boomeramg_interp_type": "ext+i",
        "pc_hypre_boomeramg_P_max": 4,
    },
}[solver]

if family == "lagrange":
    space = fem.FunctionSpace(domain, ("Lagrange", degree))
    domain.topology.create_connectivity(dim - 1, dim)
    wall = fem.locate_dofs_topological(space, dim - 1, mesh.exterior_facet_indices(domain.topology))
    u, v = ufl.TrialFunction(space), ufl.TestFunction(space)
    form = ufl.inner(ufl.grad(u), ufl.grad(v)) * ufl.dx
    conditions = [fem.dirichletbc(PETSc.ScalarType(0), wall, space)]
    pressure = LinearProblem(form, source * v * dx, conditions, petsc_options=options).solve()
    flux = ufl.grad(pressure)
else:
    pair = [ufl.FiniteElement("BDM", shape, degree), ufl.FiniteElement("DG", shape, degree - 1)]
    space = fem.FunctionSpace(domain, ufl.MixedElement(pair))
    (p, u), (q, v) = ufl.TrialFunctions(space), ufl.TestFunctions(space)
    form = (ufl.inner(p, q) + u * ufl.div(q) + ufl.div(p) * v) * ufl.dx
    flux, pressure = ufl.split(LinearProblem(form, -source * v * dx, petsc_options=options).solve())
    dx = ufl.dx(degree=2 * degree + 2)


def norm(error):
    return np.sqrt(world.allreduce(fem.assemble_scalar(fem.form(ufl.inner(error, error) * dx))))


result = {
    "unknowns": space.dofmap.index_map.size_global,
    "fluxL2": norm(flux - ufl.grad(exact)),
    "pressureL2": norm(pressure - exact),
}
if world.rank == 0:
    print(json.dumps(result))
