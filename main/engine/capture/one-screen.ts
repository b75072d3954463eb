import { identify, namedScreenId } from '#app/evidence/identity';
import type { Identity } from '#app/model/capture';
import { withFacts, type Shot } from './measure';

/** Files every shot that it is given under one screen: the one that is named, or else that of the first. */
export function asOneScreen(named?: string | Identity): (name: string, shot: Shot) => Shot {
  let identity = typeof named === 'string' ? undefined : named;
  return (name, shot) => {
    const { screen, viewTree } = shot;
    identity ??=
      typeof named === 'string'
        ? { screenId: namedScreenId(screen, named), screenName: named }
        : identify({ ...screen, name: name.split(' · ')[0] ?? name }, viewTree);
    return withFacts(shot, identity);
  };
}
