import { useMemo } from 'react';
import { repaintBand } from '#app/measure/preview';
import { TEXT_CONTRAST } from '#app/model/options';
import type { Bar } from '#app/model/bar';
import { formatRatio } from '#app/model/color/contrast';
import { isAboutContrast } from '#app/model/finding';
import { standingIn } from '#app/report/bar-wording';
import type { Capture } from '#app/model/capture';
import { barLabel, type BarName } from '#app/model/terms';
import { BarStrip } from '../ui/bar-strip';
import { Explanation } from '../ui/finding-text';
import { useHasPainted } from '../ui/first-paint';
import { Section, Swatch } from '../ui/parts';
import { BarVerdict } from '../ui/verdict';
import { Advice } from './advice';
import type { Subject } from './subject';

function whyUnmeasured(capture: Capture, name: BarName): string {
  if (capture.app?.secure) return 'The app has made this window secure, so the device hides its pixels.';
  if (capture[name].state !== 'absent') return 'A bar may be here, but no icon can be made out in it.';
  return capture.insets.source === 'device'
    ? 'The device is not showing this bar.'
    : 'None was found. If there is one, drag its edge into the picture.';
}

function Details({ bar, minContrast }: { bar: Bar; minContrast: number }) {
  const { groups, luminance, lumaRule, contrast } = bar;
  const textLevel =
    contrast !== null && `${contrast >= TEXT_CONTRAST ? 'meets' : 'under'} ${TEXT_CONTRAST}:1 for text`;
  return (
    <details>
      <summary className="hint">
        {[
          bar.icons && `${bar.icons} icons`,
          luminance !== null && `luminance ${luminance.toFixed(2)}`,
          textLevel,
        ]
          .filter(Boolean)
          .join(' · ')}
      </summary>
      <div className="stack">
        <table>
          <tbody>
            {groups.map((group, index) => (
              <tr key={index}>
                <th scope="row">{group.name}</th>
                <td>
                  <span className="row">
                    <Swatch color={group.color} /> on <Swatch color={group.backdrop} />
                  </span>
                </td>
                <td>
                  {group.contrast < minContrast ? (
                    <strong>{formatRatio(group.contrast)}</strong>
                  ) : (
                    formatRatio(group.contrast)
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        {lumaRule && (
          <p className="hint">
            Many apps pick dark icons when the backdrop&apos;s brightness (its luma, from 0 to 255) is over
            128. Here it is {Math.round(lumaRule.luma)}, so they would pick {lumaRule.icons} icons, for{' '}
            {formatRatio(lumaRule.contrast)}.
          </p>
        )}
      </div>
    </details>
  );
}

export function BarCard({
  subject: { capture, bands },
  name,
  live,
}: {
  subject: Subject;
  name: BarName;
  live: boolean;
}) {
  const bar = capture[name];
  const label = barLabel(name, capture.platform);
  const standing = standingIn(capture, name);
  const band = bands[name];
  const advised = standing === 'fail' ? bar.recommendation : null;
  const finding = capture.findings.find(
    (each) => each.bar === name && each.severity === 'error' && isAboutContrast(each),
  );
  const hasPainted = useHasPainted();
  const preview = useMemo(
    () => hasPainted && advised && repaintBand(band, capture, name, advised),
    [hasPainted, band, capture, name, advised],
  );

  return (
    <Section title={label} aside={<BarVerdict capture={capture} name={name} />}>
      {band && <BarStrip bar={bar} band={band} label={`${label}, magnified`} />}
      {bar.groups.length > 0 && (
        <p className="group-ratios hint">
          {bar.groups.map((group, index) => (
            <span key={index}>{`${group.name.replace(/ button$/, '')} ${formatRatio(group.contrast)}`}</span>
          ))}
        </p>
      )}
      {(standing === 'unknown' || standing === 'absent') && (
        <p className="hint">{whyUnmeasured(capture, name)}</p>
      )}
      {standing === 'system' && (
        <p className="hint">The system chooses this colour, and no app can change it.</p>
      )}
      {finding?.cause && <Explanation finding={{ ...finding, advice: undefined }} />}
      {advised && (
        <Advice capture={capture} name={name} style={advised} finding={finding} live={live}>
          {preview && (
            <BarStrip bar={bar} band={preview} label={`${label}, previewed in the advised style`} />
          )}
          {bar.nearestColor && (
            <p className="hint">
              Preview, from the real glyphs. Or keep {bar.nearestColor.icons} icons on{' '}
              <Swatch color={bar.nearestColor.color} /> for {formatRatio(bar.nearestColor.contrast)}.
            </p>
          )}
        </Advice>
      )}
      {bar.lumaRule?.fails && bar.owner === 'app' && (
        <p className="hint">
          <strong>Choosing by brightness alone fails here.</strong> The common shortcut, dark icons when the
          backdrop is over half as bright as white, picks {bar.lumaRule.icons} icons, for only{' '}
          {formatRatio(bar.lumaRule.contrast)}.
        </p>
      )}
      {bar.luminance !== null && standing !== 'unknown' && (
        <Details bar={bar} minContrast={capture.minContrast} />
      )}
    </Section>
  );
}
