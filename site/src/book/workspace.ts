import { Workspace } from '../../../src/workspace/workspace.ts';
import { SOURCES } from './sources.ts';

/** Over the derivation and its lemmas. The build has one, and so has each worker. */
export const workspace = new Workspace(SOURCES);
