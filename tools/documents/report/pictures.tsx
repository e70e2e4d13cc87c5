import type { JSX } from "preact";
import type { Figure } from "./figures.ts";
import { Plot } from "./plot.tsx";
import { ProfilePicture } from "./profile.tsx";

export const PICTURE_CSS = `
.picture { margin: 0.9em 0; }
.picture figcaption { margin-bottom: 0.2em; }
.picture figcaption span { color: #56616f; }
.panels { display: flex; }
.panels svg { flex: 1 1 0; min-width: 0; }
@media screen and (max-width: 40em) { .panels { display: block; } }
`;

/** As wide as a profile, so that lettering has one size in all pictures. */
const WIDTH = 1050;

function legendOf(figure: Figure): string {
  if (figure.type === "profile") return "The highest utilisation in each. A schematic, not to scale.";
  const curved = figure.panels.flat().some(({ curve }) => curve.length > 1);
  return curved ? "Rings mark the positions that were checked." : "The darkest bar is the largest.";
}

export function Picture({ figure }: { figure: Figure }): JSX.Element {
  return (
    <figure class="picture">
      <figcaption>
        <b>{figure.title}.</b> <span>{legendOf(figure)}</span>
      </figcaption>
      <div class="panels">
        {figure.type === "profile" ? (
          <ProfilePicture profile={figure} />
        ) : (
          figure.panels.map((panel, index) => (
            <Plot key={index} panel={panel} axis={figure.axis} width={WIDTH / figure.panels.length} />
          ))
        )}
      </div>
    </figure>
  );
}
