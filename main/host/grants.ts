import { resolve } from 'node:path';
import type { PickPurpose } from '../../common/studio/index.ts';

/** `open` covers all that the host itself offers: recent documents, samples, drafts and what the system sends. */
export type Permission = 'open' | 'open-data' | 'save' | 'export';

const permissions: Record<PickPurpose, Permission[]> = {
  'open-file': ['open'],
  'open-folder': ['open'],
  'open-data': ['open-data'],
  save: ['save', 'open'],
  export: ['export'],
};

/** What a page may do outside its folder, by absolute path. Only the author's own choices add to it. */
export class Grants {
  private readonly granted = new Set<string>();
  private readonly replaceable = new Set<string>();

  allow(permission: Permission, path: string): void {
    this.granted.add(`${permission} ${resolve(path)}`);
  }

  allows(permission: Permission, path: string): boolean {
    return this.granted.has(`${permission} ${path}`);
  }

  picked(purpose: PickPurpose, path: string): void {
    for (const permission of permissions[purpose]) this.allow(permission, path);
    if (purpose === 'save') this.replaceable.add(path);
  }

  /** Whether the author has just agreed to replace this file. That holds for one save. */
  takeLeaveToReplace(path: string): boolean {
    return this.replaceable.delete(path);
  }
}
