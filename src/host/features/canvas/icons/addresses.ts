// The icon page imports this too.

export const ICONS_PATH = '/icons';
export const SNAPSHOTS_PATH = '/media/snapshots';

/** No file can have this name, since Windows allows no colon in one. */
export const snapshotName = (icon: string, serial: number): string => `icon:${icon}#${serial}`;

export const isSnapshotName = (name: string): boolean => /^icon:.+#\d+$/.test(name);

export const snapshotUrl = (name: string): string => `${SNAPSHOTS_PATH}?${new URLSearchParams({ name })}`;
