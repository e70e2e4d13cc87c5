// How the work outlives the page. Each tab has its own work.
//
// It is written to two places. Session storage belongs to one tab, and can be written at the very moment of a reload,
// but it is small. IndexedDB has room for large ships and for hulls, and lasts after the tab is closed.
import { createStore, delMany, get, keys, set, type UseStore, values } from "idb-keyval";
import { isRecord } from "../../../../engine/common/index.ts";
import { ASSESSMENT_DATE } from "../../../../engine/interpreter/index.ts";
import type { Work } from "./work.ts";

/** The work of one tab, as it is stored. */
export interface Saved {
  id: string;
  time: number;
  /** Without the content of its hull. Session storage has none if the work is too large for it. */
  work?: Work;
}

/** The number of tabs whose work is kept. The oldest goes first. */
const MOST_SAVED = 20;

/** Two workbenches on one host, with different rule data, keep their work apart. */
const site = (): string => location.pathname.replace(/index\.html$/, "");
const sessionKey = (): string => `icerules work 2 ${site()}`;

const stores = new Map<string, UseStore>();

function store(name: "work" | "hulls"): UseStore {
  const opened = stores.get(name) ?? createStore(`icerules ${name} ${site()}`, name);
  stores.set(name, opened);
  return opened;
}

let tabId = String(Math.random());

/** The browser may forbid storage, or have no room. The page must work all the same. */
async function attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch {
    return undefined;
  }
}

const isWork = (work?: Work): work is Work =>
  typeof work?.file?.name === "string" &&
  typeof work.file.source === "string" &&
  isRecord(work.file.ship) &&
  isRecord(work.drafts);

async function allSaved(): Promise<Saved[]> {
  const all = await attempt(() => values<Saved>(store("work")));
  return (all ?? []).filter(({ work }) => isWork(work)).sort((a, b) => b.time - a.time);
}

/** Returns the stored work of other tabs, open or closed, with the newest first. */
export const otherWork = async (): Promise<Saved[]> => (await allSaved()).filter(({ id }) => id !== tabId);

/** Returns stored work with the content of its hull. If that is gone, the ship will ask for its hull file. */
export async function withItsHull({ file, drafts }: Work): Promise<Work> {
  const { hull } = file;
  const blob = hull && (await attempt(() => get<Blob>(hull.id, store("hulls"))));
  return { drafts, file: { ...file, hull: hull && blob && { ...hull, blob } } };
}

/** Earlier releases kept one work for all tabs in local storage, with the choice of rules beside the ship. */
function fromEarlierRelease(): Work {
  const { file, drafts, rulebook, edition, asOf } = JSON.parse(localStorage.getItem(`icerules work 1 ${site()}`) ?? "");
  const ship = { ...file.ship, rules: rulebook + edition, ...(asOf && { [ASSESSMENT_DATE]: asOf }) };
  return { drafts, file: { ...file, ship } };
}

/**
 * Returns the work that this tab had before it was reloaded. A new tab gets a copy of the newest work of any tab.
 * `isOwn` tells which of the two it is.
 */
export async function loadWork(): Promise<{ work: Work; isOwn: boolean } | undefined> {
  const own: Saved | undefined = await attempt(() => JSON.parse(sessionStorage.getItem(sessionKey()) ?? ""));
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A duplicated tab starts with the session storage of the first, but must not write over the first one's work.
  if (own && navigation?.type === "reload") tabId = own.id;
  const saved = own?.work ? [] : await allSaved();
  const found = own?.work ?? (saved.find(({ id }) => id === own?.id) ?? saved[0])?.work;
  const work = found ?? (await attempt(fromEarlierRelease));
  return isWork(work) ? { work: await withItsHull(work), isOwn: own?.id === tabId } : undefined;
}

function savedOf({ file, drafts }: Work): Saved {
  const hull = file.hull && { name: file.hull.name, id: file.hull.id };
  return { id: tabId, time: Date.now(), work: { drafts, file: { ...file, hull } } as Work };
}

/** Writes the work to this tab's session storage, at once. Returns whether there was room for it. */
export function saveInTab(work: Work): boolean {
  const write = (saved: Saved): boolean => {
    try {
      sessionStorage.setItem(sessionKey(), JSON.stringify(saved));
      return true;
    } catch {
      return false;
    }
  };
  const saved = savedOf(work);
  if (write(saved)) return true;
  write({ ...saved, work: undefined });
  return false;
}

async function removeOldest(): Promise<void> {
  const all = await allSaved();
  await delMany(
    all.slice(MOST_SAVED).map(({ id }) => id),
    store("work"),
  );
  const used = new Set(all.slice(0, MOST_SAVED).map(({ work }) => work?.file.hull?.id));
  await delMany(
    (await keys<string>(store("hulls"))).filter((id) => !used.has(id)),
    store("hulls"),
  );
}

let lastHull: string | undefined;

/** Writes the work and its hull to IndexedDB. Returns whether the browser accepted them. */
export async function saveLasting(work: Work): Promise<boolean> {
  const { hull } = work.file;
  const done = await attempt(async () => {
    // The work goes first, so that another tab never takes the hull for an unused one.
    await set(tabId, savedOf(work), store("work"));
    if (hull && !(await keys(store("hulls"))).includes(hull.id)) await set(hull.id, hull.blob, store("hulls"));
    // Reading every tab's work is slow, so it is done at the first save, and then only when the hull changes.
    if (lastHull !== (hull?.id ?? "")) await removeOldest();
    lastHull = hull?.id ?? "";
    return true;
  });
  return done === true;
}
