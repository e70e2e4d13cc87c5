// Each figure as blocks of a document: its drawings, and the same as a table.
import { formatNumber, formatUtilisation } from "../../../engine/common/index.ts";
import type { Chart, Figure, Profile, Region, Sketches } from "../../figures/figures.ts";
import type { HullFigure, Zone } from "../../figures/hull.ts";
import { HullPicture } from "../hull/picture.tsx";
import { type Block, muted, present, strong, type Text, table } from "../render/document.ts";
import { Plot } from "./plot.tsx";
import { ProfilePicture } from "./profile.tsx";
import { SKETCHES_ABREAST, SketchRow, scantlingsOf } from "./sketch.tsx";

/** As wide as a profile, so that lettering has one size in all pictures. */
const WIDTH = 1050;

const captionOf = (title: string, legend: string): Text => [strong(`${title}.`), " ", muted(legend)];

function standingTable(regions: readonly (Zone | Region)[]): Block[] {
  const rows = regions.flatMap((region): Text[][] => {
    const { name, title, verdict, governing } = region;
    const use = governing?.utilisation === undefined ? "" : formatUtilisation(governing.utilisation);
    const gaps = "gaps" in region && region.gaps.length > 0 && `No ${region.gaps.join(" or ")} is checked`;
    const closest = present(use && `${governing?.subject}: ${governing?.title}`, gaps).join(". ");
    return verdict || gaps
      ? [[present(name, title).join(" · "), verdict ? { status: verdict } : "", use, closest]]
      : [];
  });
  return table(["Region", "Status", "Highest utilisation", "Member and check"], rows, { right: [2] });
}

function hullBlock(figure: HullFigure): Block {
  const legend = `From ${figure.source}, to scale: the profile; the waterlines with the stations; and one side from below. Each area shows its highest utilisation.`;
  return {
    type: "picture",
    caption: captionOf(figure.title, legend),
    drawings: [<HullPicture key={figure.title} figure={figure} />],
    instead: standingTable(figure.zones),
  };
}

function profileBlock(profile: Profile): Block {
  return {
    type: "picture",
    caption: captionOf(profile.title, "The highest utilisation in each. A schematic, not to scale."),
    drawings: [<ProfilePicture key={profile.title} profile={profile} />],
    instead: standingTable(profile.regions),
  };
}

function chartBlock({ title, axis, panels }: Chart): Block {
  const series = panels.flat();
  const columns = series.map(({ members }) => new Map(members.map(({ id, y }) => [id, formatNumber(y)])));
  const positions = new Map(series.flatMap(({ members }) => members.map(({ id, x }) => [id, formatNumber(x)])));
  const header = ["Id", axis, ...series.map(({ title, unit }) => present(title, unit).join(", "))];
  const rows = [...positions].map(([id, x]) => [id, x, ...columns.map((column) => column.get(id) ?? "")]);
  const curved = series.some(({ curve }) => curve.length > 1);
  return {
    type: "picture",
    caption: captionOf(
      title,
      curved ? "Rings mark the positions that were checked." : "The darkest bar is the largest.",
    ),
    drawings: panels.map((panel, index) => (
      <Plot key={index} panel={panel} axis={axis} width={WIDTH / panels.length} />
    )),
    instead: table(header, rows, { right: [...header.keys()].slice(1) }),
  };
}

/** A picture for each row of sketches, so that a page may end between rows. */
function sketchBlocks({ title, sketches }: Sketches): Block[] {
  const legend = "Those closest to failing a check, overall or in their area. As built, to one scale, in mm.";
  const rows = sketches.map((each) => [each.id, scantlingsOf(each), each.governing]);
  return Array.from({ length: Math.ceil(sketches.length / SKETCHES_ABREAST) }, (_, row) => ({
    type: "picture",
    caption: row === 0 ? captionOf(title, legend) : "",
    drawings: [<SketchRow key={row} all={sketches} row={row} width={WIDTH} />],
    instead: row === 0 ? table(["Id", "Section", "Closest check"], rows) : undefined,
  }));
}

export function pictureOf(figure: Figure): Block[] {
  if (figure.type === "hull") return [hullBlock(figure)];
  if (figure.type === "sketches") return sketchBlocks(figure);
  return [figure.type === "profile" ? profileBlock(figure) : chartBlock(figure)];
}
