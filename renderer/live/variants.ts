import { variantKey } from '#app/audit/variants';
import type { Capture } from '#app/model/capture';
import { useAudit } from '../engine/audit';

/** The other ways in which this screen has been captured, on all of which a fix has to hold. */
export function useVariants(capture: Capture): Capture[] {
  const { captures = [] } = useAudit().screens.find(({ id }) => id === capture.screenId) ?? {};
  return [capture, ...captures.filter((other) => variantKey(other) !== variantKey(capture))];
}
