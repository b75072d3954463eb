import type { Style } from '#app/model/style';
import type { Theme } from '#app/model/terms';
import { attempt } from '../../engine/client';
import { getState, openCapture, setState } from '../../store';

/**
 * Pushes a fix in the theme that needs it. The Push tab shows the result, or how to add a companion if there is none.
 */
export async function tryIt(style: Style, theme: Theme | null): Promise<void> {
  openCapture(null);
  setState({ inspectorTab: 'push' });
  const { companion, controls } = getState();
  if (!companion.app) return;
  const showing = controls.settings.theme?.value;
  const mustSwitch = theme && showing && theme !== showing;
  if (mustSwitch && (await attempt('changeSetting', { name: 'theme', value: theme })) === undefined) return;
  await attempt('tryStyle', { ...(!mustSwitch && companion.style), ...style });
}
