import { messageOf } from '#app/model/errors';
import { errorCode } from '../error-code';

/** Why a path could not be read, as a sentence for the user. The caller shows the path beside it. */
export function describeReadProblem(error: unknown): string {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return 'No such file or folder. Check the path.';
    case 'EACCES':
    case 'EPERM':
      return 'Permission denied. Give your user read access to it.';
    case 'EISDIR':
      return 'This is a folder, not an image. Choose a file in it.';
    case 'ELOOP':
      return 'This symbolic link leads back to itself. Point it at a file.';
    default:
      return `It could not be read: ${messageOf(error)}`;
  }
}
