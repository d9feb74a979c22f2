import { fileURLToPath } from 'node:url';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  // `npm run typecheck` does this once; the build would do it again.
  typescript: { ignoreBuildErrors: true },
  // Next.js would leave these out of the bundle; see scripts/make-portable.mjs for those it does.
  transpilePackages: ['pg', '@prisma/client'],
  // Pictures are resized once, on upload.
  images: { unoptimized: true },
  experimental: { serverActions: { bodySizeLimit: '25mb' } },
  turbopack: {
    root: fileURLToPath(new URL('.', import.meta.url)),
    // All that next-intl's plugin would do here, without its native build tools at run time.
    resolveAlias: { 'next-intl/config': './lib/web/i18n/request.ts' },
  },
};

export default config;
