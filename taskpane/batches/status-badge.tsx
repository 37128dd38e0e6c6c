import { Badge, tokens } from '@fluentui/react-components';
import { STATUS_TITLES, type Standing } from './wording';

const BACKGROUNDS: Readonly<Record<Standing, string>> = {
  awaiting: tokens.colorPaletteMarigoldBackground2,
  held: tokens.colorNeutralBackground5,
  suspended: tokens.colorPaletteRedBackground2,
  released: tokens.colorPaletteBlueBackground2,
  posted: tokens.colorPaletteGreenBackground2,
  deleted: tokens.colorNeutralBackground5,
};

export function StatusBadge({ standing }: { readonly standing: Standing }) {
  return (
    <Badge
      shape="rounded"
      style={{ backgroundColor: BACKGROUNDS[standing], color: tokens.colorNeutralForeground1 }}
    >
      {STATUS_TITLES[standing]}
    </Badge>
  );
}
