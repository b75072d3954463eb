import { expect, it } from 'vitest';
import { IOS_MODELS, iosLayout, iosModelByType, iosModelsBySize } from '#app/model/ios-models';

const model = (type: string) =>
  iosModelByType(`com.apple.CoreSimulator.SimDeviceType.${type}`) ?? expect.fail(type);

it('gives an island phone its safe area and island', () => {
  expect(iosLayout(model('iPhone-16'))).toMatchObject({
    scale: 3,
    insets: {
      source: 'model',
      statusBars: { top: 162 },
      displayCutout: { top: 177 },
      navigationBars: { bottom: 102 },
    },
    cutouts: [{ x: 401, y: 34, width: 376, height: 110 }],
  });
});

it('hides the status bar of a phone on its side, and turns the cutout with it', () => {
  const { insets, cutouts } = iosLayout(model('iPhone-16'), { rotation: 270, osVersion: 26 });
  expect(insets).toMatchObject({
    statusBars: { top: 0 },
    navigationBars: { bottom: 60 },
    displayCutout: { left: 177, right: 177 },
  });
  expect(cutouts).toEqual([{ x: 2412, y: 401, width: 110, height: 376 }]);
});

it("follows the iPad's change in iOS 26", () => {
  const top = (osVersion: number) => iosLayout(model('iPad-A16'), { osVersion }).insets.statusBars?.top;
  expect([top(18), top(26)]).toEqual([48, 64]);
});

it('finds every model that fits a size, either way up', () => {
  expect(new Set(iosModelsBySize({ width: 2436, height: 1125 }).map(({ safeTop }) => safeTop))).toEqual(
    new Set([44, 50]),
  );
  expect(iosModelsBySize({ width: 1080, height: 2400 })).toEqual([]);
  expect(iosLayout(model('iPhone-13-mini'), { size: { width: 1080, height: 2340 } }).scale).toBe(2.88);
});

it('lists no device type twice', () => {
  const types = IOS_MODELS.flatMap((it) => it.types);
  expect(new Set(types).size).toBe(types.length);
});
