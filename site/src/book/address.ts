/** The address of one of the book's pages, under whatever path the site is served. */
export function addressOf(page: string, anchor?: string): string {
  return `${import.meta.env.BASE_URL}${page}/${anchor ? `#${anchor}` : ''}`;
}
