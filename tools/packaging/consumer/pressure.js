// A user's pressure module. It imports a package that the command must supply.
import { discontinuousSpace } from '@seqls/spaces';

export default (mesh, degree) => ({ ...discontinuousSpace(mesh, degree), name: 'mine' });
