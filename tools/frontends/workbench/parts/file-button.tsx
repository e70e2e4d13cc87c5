import type { JSX } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  label: string;
  accept: string;
  multiple?: boolean;
  onFiles(files: File[]): void;
}

/** A button that lets the user choose files. */
export function FileButton({ label, accept, multiple, onFiles }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const files = [...(currentTarget.files ?? [])];
    // Without this, the browser would ignore the same file when it is chosen again.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input ref={picker} type="file" hidden accept={accept} multiple={multiple} onChange={take} />
    </>
  );
}
