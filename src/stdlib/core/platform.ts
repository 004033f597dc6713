// Which operating system the script runs on.
import { meter } from '../../runtime/meter.js';
import { method } from '../../types/declare.js';
import { defineEnum, defineStatic } from '../../types/define.js';

const NODE_NAMES = { Windows: 'win32', Linux: 'linux', OSX: 'darwin', FreeBSD: 'freebsd' } as const;
const INTEROP = 'System.Runtime.InteropServices';

const runsOn = (name: string): boolean => meter.environment.platform === name;

const PlatformType = defineEnum('OSPlatform', Object.keys(NODE_NAMES), {
  doc: 'An operating system.',
  namespace: INTEROP,
});

const RuntimeInformationType = defineStatic('RuntimeInformation', {
  doc: 'Tells which operating system the script runs on.',
  namespace: INTEROP,
  members: () => [
    method('static bool IsOSPlatform(OSPlatform osPlatform)', 'Whether it is this one.', (index: number) =>
      runsOn(Object.values(NODE_NAMES)[index]),
    ),
  ],
});

const OperatingSystemType = defineStatic('OperatingSystem', {
  doc: 'Tells which operating system the script runs on.',
  namespace: 'System',
  members: () => [
    method('static bool IsWindows()', 'Whether it is Windows.', () => runsOn(NODE_NAMES.Windows)),
    method('static bool IsLinux()', 'Whether it is Linux.', () => runsOn(NODE_NAMES.Linux)),
    method('static bool IsMacOS()', 'Whether it is macOS.', () => runsOn(NODE_NAMES.OSX)),
  ],
});

export const PLATFORM_TYPES = [PlatformType, RuntimeInformationType, OperatingSystemType];
