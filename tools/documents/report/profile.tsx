import type { JSX } from "preact";
import { formatUtilisation } from "../../../engine/common/index.ts";
import type { Profile, Region } from "../../figures/figures.ts";
import { STATUS_LABELS } from "../render/badge.tsx";

/** Blues that darken with utilisation, and so survive a grey printer. Each holds up to its `top`. */
const BANDS = [
  { top: 0.7, fill: "#dcecf7", words: "up to 0.7" },
  { top: 0.9, fill: "#a9cfea", words: "0.7 to 0.9" },
  { top: Infinity, fill: "#6aabd8", words: "0.9 to 1" },
];
const FAILS = { fill: "#b3261e", words: "✗ a check fails" };
const UNDECIDED = { fill: "#ffe29a", words: "? undecided" };
const UNCHECKED = { fill: "#ffffff", words: "nothing checked" };

export const SHADES = [...BANDS, FAILS, UNDECIDED, UNCHECKED];

type Standing = Pick<Region, "verdict" | "governing">;

export function fillOf({ verdict, governing }: Standing): string {
  if (verdict !== "pass") return (verdict === "fail" ? FAILS : verdict ? UNDECIDED : UNCHECKED).fill;
  return BANDS.find(({ top }) => (governing?.utilisation ?? 0) <= top)?.fill ?? UNCHECKED.fill;
}

/** "0.964 ✓" */
export function standingOf({ verdict, governing }: Standing): string {
  const use = governing?.utilisation === undefined ? "" : `${formatUtilisation(governing.utilisation)} `;
  return verdict ? use + STATUS_LABELS[verdict].sign : "–";
}

function centreOf({ label, outline }: Region): number[] {
  const mean = (axis: number): number =>
    outline.reduce((sum, each, index) => sum + (index % 2 === axis ? each : 0), 0) / (outline.length / 2);
  return label ?? [mean(0), mean(1)];
}

function RegionLabel({ region }: { region: Region }): JSX.Element {
  const [x, y = 0] = centreOf(region);
  const fill = region.verdict === "fail" ? "#fff" : region.verdict ? "#1b2430" : "#56616f";
  return (
    <g text-anchor="middle" fill={fill}>
      <text x={x} y={y - 5} font-size="14">
        {region.title ? `${region.name} · ${region.title}` : region.name}
      </text>
      <text x={x} y={y + 15} font-size="18" font-weight="700">
        {standingOf(region)}
      </text>
    </g>
  );
}

export function ProfilePicture({ profile }: { profile: Profile }): JSX.Element {
  const { title, outline, waterlines = {}, regions } = profile;
  const inWords = regions.map((region) => `${region.name} ${standingOf(region)}`).join(", ");
  return (
    <svg viewBox="0 0 1050 280" role="img" aria-label={`${title}: ${inWords}`}>
      <polygon points={outline.join(" ")} fill="#eef1f4" />
      {regions.map((region) => (
        <polygon key={region.name} points={region.outline.join(" ")} fill={fillOf(region)} stroke="#56616f" />
      ))}
      <polygon points={outline.join(" ")} fill="none" stroke="#1b2430" stroke-width="2" stroke-linejoin="round" />
      {Object.entries(waterlines).map(([name, y]) => (
        <g key={name} fill="#17507e">
          <path d={`M0 ${y}H18M962 ${y}H1000`} stroke="#17507e" stroke-dasharray="7 3" />
          <text x="1005" y={y + 5} font-size="14">
            {name}
          </text>
        </g>
      ))}
      {regions.map((region) => (
        <RegionLabel key={region.name} region={region} />
      ))}
      {SHADES.map(({ fill, words }, index) => (
        <g key={words} transform={`translate(${60 + 155 * index} 258)`}>
          <rect width="22" height="15" fill={fill} stroke="#56616f" />
          <text x="29" y="13" font-size="14" fill="#1b2430">
            {words}
          </text>
        </g>
      ))}
    </svg>
  );
}
