export const PRESSURES = ['auto', 'lagrange', 'discontinuous', 'patch', 'none'] as const;
export const FLUXES = ['auto', 'patch', 'irrotational', 'conservative'] as const;
