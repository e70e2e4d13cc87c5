import type { JSX } from "preact";
import { useState } from "preact/hooks";

const PAGE = 200;

interface Props<Row> {
  rows: readonly Row[];
  draw(shown: readonly Row[]): JSX.Element;
}

/** Draws the first rows of a long list, with a button for more. */
export function Paged<Row>({ rows, draw }: Props<Row>): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      {draw(rows.slice(0, shown))}
      {rows.length > shown && (
        <p>
          <button type="button" onClick={() => setShown(shown + PAGE)}>
            Show more: {rows.length - shown} are left
          </button>
        </p>
      )}
    </>
  );
}
