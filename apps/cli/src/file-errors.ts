import { messageOf } from "@cell/model/internal";

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder. Check the path",
  ENOTDIR: "a part of the path is no folder. Check the path",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied. Check who may use it",
  EPERM: "permission is denied. Check who may use it",
  EROFS: "the disk is read-only. Choose another place",
  EBUSY: "another program has it open. Close it there",
  ENOSPC: "the disk is full. Free some space",
  EDQUOT: "your share of the disk is full. Free some space",
  EFBIG: "the file would be larger than the system allows. Choose another place",
};

/** Why the system refused a file, with the remedy. */
export function explainFileError(error: unknown): string {
  return REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}
