import { expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import type { Device } from '#main/devices/device';
import { recoverSettings, SettingsLoan } from '#main/store/settings-loan';
import { scratchFolder } from '#test/support/folders';

const signal = new AbortController().signal;

function lend() {
  const [home, state, stuck] = [scratchFolder(), { theme: 'light', rotation: '0' }, new Set<string>()];
  const settings = {
    save: async (name) => state[name],
    change: async (name, value) => void (state[name] = value),
    async restore(name, saved) {
      if (stuck.has(name)) throw new UserError('It is stuck.');
      state[name] = saved;
    },
  };
  const device = { info: { id: 'one', name: 'Phone', state: 'ready' }, settings } as Device;
  return { state, stuck, loan: new SettingsLoan(home, device), recover: () => recoverSettings(home, device) };
}

it('remembers the first state through a failed restore and a later change', async () => {
  const { state, stuck, loan, recover } = lend();
  await loan.change('rotation', '90', signal);
  stuck.add('rotation');
  await expect(loan.restore()).rejects.toThrow(/could not be put back/);
  stuck.clear();
  await loan.change('rotation', '180', signal);
  expect(await recover()).toBe(false);
  await loan.restore();
  expect([state.rotation, loan.outstanding, await recover()]).toEqual(['0', false, false]);
});

it("does not undo the user's later choice because another setting is still owed", async () => {
  const { state, stuck, loan, recover } = lend();
  await loan.change('theme', 'dark', signal);
  await loan.change('rotation', '90', signal);
  await loan.abandon();
  stuck.add('rotation');
  await expect(recover()).rejects.toThrow('It is stuck.');
  expect(state.theme).toBe('light');

  state.theme = 'dark';
  stuck.clear();
  expect([await recover(), state]).toEqual([true, { theme: 'dark', rotation: '0' }]);
});
