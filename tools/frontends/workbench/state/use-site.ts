import { useEffect, useState } from "preact/hooks";
import { DATA_FILE, type SiteData } from "../site.ts";

const ASK_EVERY = 1500;

/** Returns the rule files and the examples. If the server follows an editor's folder, it keeps asking for changes. */
export function useSite(): { site?: SiteData; unreachable: boolean } {
  const [site, setSite] = useState<SiteData>();
  const [unreachable, setUnreachable] = useState(false);
  useEffect(() => {
    let known: { tag: string | null; live: boolean } | undefined;
    const refresh = async (): Promise<void> => {
      try {
        const response = await fetch(DATA_FILE, { cache: "no-cache" });
        const tag = response.headers.get("ETag");
        if (!response.ok) throw new Error(response.statusText);
        if (known?.tag === tag) await response.body?.cancel();
        else {
          const data: SiteData = await response.json();
          known = { tag, live: data.live };
          setSite(data);
        }
        setUnreachable(false);
      } catch {
        setUnreachable(true);
      }
      if (known?.live !== false) setTimeout(refresh, ASK_EVERY);
    };
    refresh();
  }, []);
  return { site, unreachable };
}
