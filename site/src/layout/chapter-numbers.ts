import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import { getCollection } from 'astro:content';
import { addressOf } from '../book/address.ts';

/** Gives each chapter's link in the sidebar the number from the chapter's own front matter. */
export const onRequest = defineRouteMiddleware(async ({ locals }) => {
  const pages = await getCollection('docs');
  const numbers = new Map(pages.map(({ id, data }) => [addressOf(id), data.chapter]));
  const number = (entry: StarlightRouteData['sidebar'][number]): void => {
    if (entry.type === 'group') entry.entries.forEach(number);
    else entry.attrs = { ...entry.attrs, 'data-chapter': numbers.get(entry.href) };
  };
  locals.starlightRoute.sidebar.forEach(number);
});
