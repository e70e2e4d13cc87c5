// Files that the user has given to the workbench.

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** The hull of one ship. A blob passes to a worker without being copied, which matters for a large mesh. */
export interface HullFile {
  name: string;
  /** It is new each time that a file is opened, so two files with one name are never mixed up. */
  id: string;
  blob: Blob;
}
