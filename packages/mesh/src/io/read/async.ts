import type { Mesh } from '../../mesh.ts';
import { type ReadOptions, readWith } from './index.ts';
import { type Libraries, MissingLibrary } from './stores/store.ts';

/**
 * Reads all that `readMesh` does, and also Exodus II and XDMF with its data in HDF5. The libraries
 * for netCDF and HDF5 are loaded only for a file that needs them.
 */
export async function readMeshAsync(
  data: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<Mesh> {
  const libraries: Libraries = {};
  for (;;) {
    try {
      return readWith(libraries, data, options);
    } catch (error) {
      if (!(error instanceof MissingLibrary)) throw error;
      libraries[error.library] =
        error.library === 'HDF5'
          ? await (await import('./stores/hdf5.ts')).loadHdf5()
          : (await import('./stores/netcdf.ts')).openNetcdf;
    }
  }
}
