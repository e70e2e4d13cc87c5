// The part of a report that shows the beam model: each panel, its members' properties, and how the load is carried.

import { formatNumber, formatUtilisation, groupBy } from "../../../engine/common/index.ts";
import type { Loading, PanelFigure, PanelMember } from "../../figures/panels.ts";
import { at, type Beam } from "../../grillage/model.ts";
import { type Block, list, muted, paragraph, present, section, strong, type Text, table } from "../render/document.ts";
import { ForceDiagram, PanelDrawing } from "./panel-drawings.tsx";

const MOST_PANELS = 12;

const MODEL =
  "These stresses come from the beam model of icerules. The rules ask for a direct calculation and give its limits, " +
  "but the model is a convention of this program, and no society has approved it.";

const LIMITS = [
  "The panel is flat and stands alone, so the model does not replace a three-dimensional one where the rules ask for that.",
  "The members are elastic beams with shear deformation: E = 206,000 N/mm² and G = E / 2.6. Torsion, brackets and lightening holes are left out, and buckling is not checked.",
  "A member that runs with the ordinary frames takes the pressure on a strip one frame spacing wide. The rest goes through the frames to the members and edges across them, by the lever rule.",
  "The patch is level, and is cut to the panel where it is larger. It is moved to the worst place for each member and each stress.",
  "The shear stress is V / A_s, on the web without its cut-outs. The bending stress is M / Z, at the farther fibre.",
];

/** The names of the start and the end of a beam, by its direction. */
const ENDS = [
  ["aft", "forward"],
  ["lower", "upper"],
] as const;

const PROPERTIES: readonly [heading: string, name: string][] = [
  ["Web height, mm", "web_height"],
  ["Net web, mm", "t_w"],
  ["Flange width, mm", "b_f"],
  ["Net flange, mm", "t_f"],
  ["Plate breadth, m", "beam_breadth"],
  ["Net plate, mm", "t_p"],
  ["I, cm⁴", "beam_inertia"],
  ["Z, cm³", "beam_modulus"],
  ["Whole web, cm²", "beam_web_area"],
  ["A_s, cm²", "beam_shear_area"],
];

const figure = (value?: number): string => (value === undefined ? "" : formatNumber(value, 4));
const force = (value: number): string => (Math.round(10 * value) / 10 + 0).toFixed(1);
const roleOf = ({ along }: Beam): string => (along === 0 ? "stringer" : "web frame");
const placeOf = ({ centre }: Loading): string => centre.map((each) => each.toFixed(2)).join(", ");
const numberColumns = (header: readonly Text[], from: number): number[] => [...header.keys()].slice(from);

function propertyTable({ panel, members }: PanelFigure): Block[] {
  const header = ["Member", "Ends", "Position, m", ...PROPERTIES.map(([heading]) => heading)];
  const rows = members.map(({ id, figure: read }, index) => {
    const beam = at(panel.beams, index);
    const ends = [...new Set(beam.fixed.map((isFixed) => (isFixed ? "fixed" : "simple")))].join(", ");
    return [`${id}, ${roleOf(beam)}`, ends, figure(beam.position), ...PROPERTIES.map(([, name]) => figure(read(name)))];
  });
  return table(header, rows, { right: numberColumns(header, 2), look: "dense" });
}

function forceTable({ members }: PanelFigure): Block[] {
  const header = [
    "Member",
    "Patch for shear, m",
    "Greatest V, kN",
    "τ, N/mm²",
    "Patch for von Mises, m",
    "Section, m",
    "V, kN",
    "M, kN·m",
    "σ_vM, N/mm²",
    "Use",
  ];
  const rows = members.flatMap(({ id, worst, figure: read, utilisation }) => {
    if (!worst) return [];
    const { shear, combined } = worst;
    const forShear = [placeOf(shear), force(shear.shear), figure(read("nominal_shear_stress"))];
    const forBoth = [placeOf(combined), combined.section.toFixed(2), force(combined.shear), force(combined.moment)];
    return [[id, ...forShear, ...forBoth, figure(read("nominal_von_mises_stress")), formatUtilisation(utilisation)]];
  });
  return [
    paragraph(
      muted(
        "A patch is placed by its centre, from the aft and lower edges. A section is measured from the member's aft or lower end.",
      ),
      "lead",
    ),
    ...table(header, rows, { right: numberColumns(header, 1), look: "dense" }),
  ];
}

function reactionTable({ panel, members }: PanelFigure, loading: Loading): Block[] {
  const { beams, edgeReactions, load, size } = loading.solve();
  const supports = [
    ...beams.map(({ reactions }, index) => [at(members, index).id, reactions] as const),
    ["Ordinary frames, straight to the edges", edgeReactions] as const,
  ];
  const total = supports.reduce((sum, [, [start, end]]) => sum + start + end, 0);
  const isCut = loading.patch.size.some((each, axis) => each > at(panel.size, axis));
  const patch = `${figure(loading.patch.pressure)} kN/m² × ${figure(size[0])} m × ${figure(size[1])} m`;
  return table(
    ["Reactions under the shaded patch", "Aft or lower end, kN", "Forward or upper end, kN", "Together, kN"],
    [
      ...supports.map(([name, [start, end]]) => [name, force(start), force(end), force(start + end)]),
      [strong("Sum of the reactions"), "", "", strong(force(total))],
      [
        [strong("Load: "), present(patch, isCut && "cut to the panel", loading.loadCase).join(", ")],
        "",
        "",
        strong(force(load)),
      ],
    ],
    { right: [1, 2, 3], look: "dense" },
  );
}

function memberBlocks(whole: PanelFigure, member: PanelMember): Block[] {
  if (!member.worst) return [];
  const { shear, combined } = member.worst;
  const index = whole.members.indexOf(member);
  const beam = at(whole.panel.beams, index);
  const diagram = (title: string, loading: Loading, of: "shear" | "moment") => (
    <ForceDiagram
      title={title}
      sections={at(loading.solve().beams, index).sections}
      force={of}
      mark={loading.section}
      ends={ENDS[beam.along]}
    />
  );
  const legend =
    "The member is the heavy line. The dashed patch gives its greatest shear stress, and the shaded patch its greatest " +
    "von Mises stress. A dotted line marks the governing section. A positive moment puts the flange in tension.";
  return [
    {
      type: "picture",
      caption: [strong(`${member.id}, ${roleOf(beam)}.`), " ", muted(legend)],
      drawings: [
        <PanelDrawing key="panel" panel={whole.panel} beam={beam} shear={shear} combined={combined} />,
        diagram("Shear force, kN (dashed patch)", shear, "shear"),
        diagram("Moment, kN·m (shaded patch)", combined, "moment"),
      ],
    },
    ...reactionTable(whole, combined),
  ];
}

function panelSection(whole: PanelFigure, all: boolean): Block[] {
  const { id, panel, members } = whole;
  const byRole = groupBy(members, (member) => roleOf(at(panel.beams, members.indexOf(member))));
  const governing = [...byRole.values()].map((same) =>
    same.reduce((most, each) => (each.worst && (!most.worst || each.utilisation > most.utilisation) ? each : most)),
  );
  const framing = `${panel.framesAlong === 0 ? "longitudinal" : "transverse"} frames`;
  const dimensions = `${figure(panel.size[0])} m long and ${figure(panel.size[1])} m high`;
  return section(id === undefined ? `${members[0]?.id}, alone` : `Panel ${id}`, [
    paragraph(
      id === undefined
        ? `The member names no panel, so it has one of its own: ${dimensions}, with ${framing} crossing it.`
        : `The panel is ${dimensions}, with ${framing} ${figure(panel.frameSpacing)} m apart.`,
      "lead",
    ),
    ...propertyTable(whole),
    ...forceTable(whole),
    ...(all ? members : governing).flatMap((member) => memberBlocks(whole, member)),
  ]);
}

/** Gives the model's limits and a section for each panel. Without `all`, only the governing members are drawn. */
export function panelBlocks(panels: readonly PanelFigure[], all = false): Block[] {
  if (panels.length === 0) return [];
  const highest = ({ members }: PanelFigure): number => Math.max(...members.map(({ utilisation }) => utilisation));
  const chosen = all ? panels : panels.toSorted((a, b) => highest(b) - highest(a)).slice(0, MOST_PANELS);
  const extent = present(
    !all && "In each panel, the web frame and the stringer with the highest utilisation are drawn.",
    chosen.length < panels.length &&
      `Of ${panels.length} panels, the ${chosen.length} with the highest utilisation are shown.`,
    !all && "The option --all draws every member.",
  );
  return [
    paragraph(MODEL, "lead"),
    ...list(LIMITS),
    ...(extent.length > 0 ? [paragraph(muted(extent.join(" ")))] : []),
    ...panels.filter((each) => chosen.includes(each)).flatMap((each) => panelSection(each, all)),
  ];
}
