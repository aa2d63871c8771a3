export const PRESSURES = ['auto', 'lagrange', 'discontinuous', 'patch', 'none'] as const;
