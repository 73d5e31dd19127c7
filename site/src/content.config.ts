import { docsLoader } from '@astrojs/starlight/loaders';
import { docsSchema } from '@astrojs/starlight/schema';
import { defineCollection, z } from 'astro:content';

const opening = z.object({
  chapter: z.number().optional(),
  /** What the page sets out to answer. It stands under the title. */
  question: z.string().optional(),
});

export const collections = {
  docs: defineCollection({ loader: docsLoader(), schema: docsSchema({ extend: opening }) }),
};
