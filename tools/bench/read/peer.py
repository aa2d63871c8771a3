"""meshio's side of the benchmark: `peer.py write SOURCE FILE FORMAT` or `peer.py read FILE`."""
import sys
import time

import meshio

FORMATS = {
    "gmsh22-ascii": ("gmsh22", {"binary": False}),
    "gmsh22-binary": ("gmsh22", {"binary": True}),
    "gmsh41-ascii": ("gmsh", {"binary": False}),
    "gmsh41-binary": ("gmsh", {"binary": True}),
    "vtk42-ascii": ("vtk42", {"binary": False}),
    "vtk51-ascii": ("vtk", {"binary": False}),
    "vtk51-binary": ("vtk", {"binary": True}),
    "vtu-ascii": ("vtu", {"binary": False}),
    "vtu-base64": ("vtu", {"compression": None}),
    "vtu-zlib": ("vtu", {"compression": "zlib"}),
}

if sys.argv[1] == "write":
    source, file, form = sys.argv[2:]
    name, options = FORMATS.get(form, (form, {}))
    meshio.write(file, meshio.read(source), name, **options)
else:
    start, cpu = time.perf_counter(), time.process_time()
    meshio.read(sys.argv[2], "gmsh" if sys.argv[2].endswith(".msh") else None)
    print([time.perf_counter() - start, time.process_time() - cpu])
