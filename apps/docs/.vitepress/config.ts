import { defineConfig } from 'vitepress';
import { entryPoints } from '../scripts/entry-points.js';
import { readmeExamples } from './readme-examples.ts';

/** Lets the site build while a page or a README is still missing. */
const isDraft = Boolean(process.env.SEQLS_DOCS_DRAFT);

const section = (text: string, pages: Record<string, string>) => ({
  text,
  items: Object.entries(pages).map(([page, text]) => ({ text, link: `/${page}` })),
});

const sidebar = [
  section('Use', {
    start: 'Five-minute start',
    examples: 'Examples',
    'problem-file': 'The problem file',
    'how-to': 'How to state it',
    results: 'Results and sweeps',
    'nonlinear-and-time': 'Radiation and time',
    cad: 'Geometry from CAD',
    gmsh: 'Meshing in Gmsh',
    formats: 'Meshes and output',
    pictures: 'Pictures',
    cli: 'The command line',
    clusters: 'Clusters and MPI',
    limits: 'Limits',
  }),
  section('Understand', {
    method: 'The method',
    bounds: 'Proven bounds',
    'curved-integrals': 'Integrals with a varying weight',
    'point-integrals': 'Integrals round a point',
    'curved-walls': 'Curved walls',
    paper: 'The paper’s tables',
    accuracy: 'Accuracy',
    benchmarks: 'Benchmarks',
  }),
  section('Extend', {
    packages: 'Each package alone',
    'problem-file-in-code': 'A problem file from code',
    'pressure-spaces': 'Adding a pressure space',
    'space-interface': 'The Space interface',
    'linear-solver': 'Your own linear solver',
    architecture: 'Architecture',
  }),
  {
    text: 'API reference',
    link: '/api/',
    collapsed: true,
    items: entryPoints.map(({ name }) => ({
      text: name,
      link: `/api/${name.replace('@seqls/', '')}`,
    })),
  },
];

export default defineConfig({
  title: 'seqls',
  description: 'Sequential least-squares finite elements for −∇·(κ∇u) = f on any mesh',
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  srcExclude: ['README.md', 'e2e/**'],
  ignoreDeadLinks: isDraft,
  markdown: { math: true, config: (markdown) => markdown.use(readmeExamples, isDraft) },
  themeConfig: {
    logo: '/logo.svg',
    nav: [
      { text: 'Manual', link: '/start', activeMatch: '^/(?!api/|playground|$)' },
      { text: 'Playground', link: '/playground' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' },
  },
  vite: {
    worker: { format: 'es' },
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
  },

  // VitePress checks the links in pages, but not those in the sidebar.
  buildEnd({ pages }) {
    const links = sidebar.flatMap(({ items }) => items.map(({ link }) => link));
    const dead = links.filter((link) => !pages.includes(`${link.slice(1)}.md`));
    if (dead.length > 0 && !isDraft) throw new Error(`Dead sidebar links: ${dead.join(', ')}`);
  },
});
