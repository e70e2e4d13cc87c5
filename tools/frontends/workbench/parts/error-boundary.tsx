import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { problemsOf } from "../problems.ts";
import { Problems } from "./problems.tsx";

/** A fault in drawing one part is shown in its place, until `about` changes. The rest of the page stays in use. */
export function ErrorBoundary({ about, children }: { about: unknown; children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary();
  useLayoutEffect(() => error && reset(), [about]);
  return error ? (
    <div class="pane">
      <Problems problems={problemsOf(error)} />
    </div>
  ) : (
    children
  );
}
