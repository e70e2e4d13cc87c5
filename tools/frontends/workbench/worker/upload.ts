// A file that the user has given to the workbench.

export interface Upload {
  name: string;
  bytes: Uint8Array;
}
