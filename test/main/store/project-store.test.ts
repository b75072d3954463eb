import { expect, it } from 'vitest';
import { NO_NOTES } from '#app/model/project';
import { ProjectStore } from '#main/store/project-store';
import { scratchFolder } from '#test/support/folders';

it('keeps what another Edgewise has saved of another project', async () => {
  const home = scratchFolder();
  const [desktop, served] = [new ProjectStore(home), new ProjectStore(home)];
  await desktop.update('shop', { notes: { ...NO_NOTES, links: ['shop://cart'] } });
  await served.update('bank', { openedAtMs: 1 });
  expect(new ProjectStore(home).get('shop').notes.links).toEqual(['shop://cart']);
});
