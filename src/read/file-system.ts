/** All that reading needs of a disk, so that it can as well read a git commit or edits that are not yet saved. */
export interface FileSystem {
  /** Follows links. Undefined if nothing is there. Paths are absolute. */
  stat(path: string): { kind: 'file' | 'folder'; size: number } | undefined;
  /** The names in a folder, in any order. */
  list(folder: string): string[];
  read(path: string): Uint8Array;
  /** The path with links resolved, by which a loop of links is noticed. */
  realPath(path: string): string;
}
