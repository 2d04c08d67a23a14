import { satteri } from '@astrojs/markdown-satteri';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig, passthroughImageService } from 'astro/config';
import { inject, target } from './scripts/build/browsers.ts';
import { baseLinks } from './scripts/build/plugins/base-links.ts';
import { figureFormulas, markdownFormulas } from './scripts/build/plugins/formulas.ts';
import { keepSolutionsPrivate } from './scripts/build/plugins/private-files.ts';
import { sceneGrammar } from './scripts/build/plugins/scene-grammar.ts';
import { sidebar } from './scripts/build/plugins/sidebar.ts';
import { withholdExercises } from './scripts/build/plugins/withheld.ts';
import { withoutDetector } from './scripts/build/plugins/without-detector.ts';
import { recordModules } from './scripts/build/reads.js';
import { courseTitle } from './src/course/settings.ts';

const base = `/${process.env.JOINTWISE_BASE ?? ''}/`.replace(/\/+/g, '/');

// Astro would join a list of targets to itself.
const rolldownOptions = { checks: { bundlerTimings: false }, transform: { inject, target: target.join() } };

export default defineConfig({
  base,
  srcDir: 'src/site',
  outDir: 'dist/site',
  devToolbar: { enabled: false },
  prefetch: false,
  image: { service: passthroughImageService() },
  markdown: {
    processor: satteri({ features: { math: true }, mdastPlugins: [markdownFormulas, baseLinks(base)] }),
  },
  vite: {
    plugins: [figureFormulas, keepSolutionsPrivate, withholdExercises, withoutDetector, recordModules],
    // The dev server's scan for dependencies would otherwise look for React.
    optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: 'preact' } } } },
    worker: { format: 'es', plugins: () => [withoutDetector, recordModules], rolldownOptions },
    // three.js and the type checker are large, and are fetched only when needed.
    build: {
      chunkSizeWarningLimit: 8000,
      cssTarget: target,
      rolldownOptions,
    },
  },
  integrations: [
    // Vite compiles JSX by itself, so to pass every file through Babel would only take time.
    preact({ babel: { ignore: [() => true] } }),
    // Starlight adds a sitemap unless one is there. The site has no fixed address to put in it.
    { name: '@astrojs/sitemap', hooks: {} },
    starlight({
      title: courseTitle(),
      routeMiddleware: './src/site/route.ts',
      description: 'A course on transforms, rotation and skeletons that you can touch.',
      logo: { src: './public/favicon.svg', alt: '' },
      sidebar: sidebar(),
      tableOfContents: false,
      disable404Route: true,
      customCss: ['./src/site/styles/index.css'],
      markdown: { processedDirs: ['./content', './docs', './private'] },
      components: {
        Head: './src/site/components/Head.astro',
        PageTitle: './src/site/components/PageTitle.astro',
        PageFrame: './src/site/components/PageFrame.astro',
        SocialIcons: './src/site/components/SiteLinks.astro',
        Hero: './src/site/components/Hero.astro',
        Footer: './src/site/components/Footer.astro',
      },
      expressiveCode: {
        defaultProps: { wrap: true },
        shiki: { langs: [sceneGrammar] },
        styleOverrides: { borderRadius: '0.6rem', frames: { shadowColor: 'transparent' } },
      },
    }),
  ],
});
