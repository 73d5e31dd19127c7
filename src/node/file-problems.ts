const FILE_PROBLEMS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'There is no such file or folder.',
  ENOTDIR: 'A part of this path is not a folder.',
  EISDIR: 'This is a folder, not a file.',
  EEXIST: 'This exists already.',
  EACCES: 'Permission is denied.',
  EPERM: 'Permission is denied.',
  EROFS: 'The disk is read-only.',
  ENOSPC: 'The disk is full.',
  EBUSY: 'Another program has it open.',
  ENAMETOOLONG: 'The name is too long.',
  ELOOP: 'Its links go round in a circle.',
};

/** In words, if `error` comes from the file system. */
export function fileProblem(error: unknown): string | undefined {
  return FILE_PROBLEMS[(error as NodeJS.ErrnoException | undefined)?.code ?? ''];
}
