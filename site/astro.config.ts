import { resolve } from 'node:path';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { sidebar } from './sidebar.ts';

// docs/publishing.md describes these settings.
const { SITE_URL, SITE_BASE, SITE_OUT, SITE_CACHE, SITE_PORT } = process.env;

// `npm start` would otherwise go online, and urge an upgrade to an Astro that Node 20 cannot run.
process.env.ASTRO_DISABLE_UPDATE_CHECK ??= 'true';

export default defineConfig({
  site: SITE_URL || undefined,
  base: SITE_BASE || '/',
  trailingSlash: 'always',
  outDir: SITE_OUT && resolve(SITE_OUT),
  cacheDir: SITE_CACHE && resolve(SITE_CACHE),
  server: { port: Number(SITE_PORT || 4321) },
  devToolbar: { enabled: false },
  markdown: {
    remarkPlugins: [remarkMath],
    rehypePlugins: [rehypeKatex],
    shikiConfig: { theme: 'css-variables', wrap: true },
  },
  integrations: [
    starlight({
      title: 'Feijen’s Post Office',
      description: 'How a program is derived from its specification, one step at a time.',
      expressiveCode: false,
      tableOfContents: false,
      disable404Route: true,
      customCss: ['./src/styles/index.css'],
      components: {
        PageTitle: './src/layout/PageTitle.astro',
        Footer: './src/layout/Footer.astro',
      },
      sidebar,
      routeMiddleware: './src/layout/chapter-numbers.ts',
    }),
    preact(),
  ],
  vite: {
    cacheDir: SITE_CACHE && resolve(SITE_CACHE, 'vite'),
    // Otherwise the dev server reloads the page when a worker first meets a dependency.
    optimizeDeps: { entries: ['src/**/*.worker.ts'] },
  },
});
