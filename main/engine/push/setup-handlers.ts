import { isDeepStrictEqual } from 'node:util';
import type { Handlers } from '#app/contract/rpc';
import { UserError } from '#app/model/errors';
import type { Setup } from '#app/protocol/setup';
import { carryOut } from '../../companion/install/carry-out';
import type { Host } from '../context';

/** It holds every companion's source, which most runs never need. */
const planner = () => import('../../companion/install/plan');

export function setupHandlers(host: Host): Pick<Handlers, 'planCompanion' | 'addCompanion'> {
  let shown: Setup | null = null;
  return {
    async planCompanion({ kind }) {
      shown = null;
      if (!host.chooseProject) {
        throw new UserError(
          'A browser cannot name a folder. Run "edgewise companion add" in your app\'s folder.',
        );
      }
      const project = await host.chooseProject();
      if (project !== undefined) shown = (await planner()).planAdding(project, kind).setup;
      return shown;
    },
    async addCompanion() {
      // Planned afresh, so that what the user has typed into a build file meanwhile is kept.
      const plan = shown && (await planner()).planAdding(shown.project, shown.kind);
      if (!plan || !isDeepStrictEqual(plan.setup, shown)) {
        throw new UserError('The project has changed, so nothing was written. Choose Add companion… again.');
      }
      await carryOut(plan);
    },
  };
}
