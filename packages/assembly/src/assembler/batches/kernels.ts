import { kernelModule } from 'csparse-ts/runtime';
import { binaries, type Kernels } from '../../kernels.generated.ts';

export const kernels = kernelModule<Kernels>(binaries);
