// The language leaves the last digit of `**`, Math.sin and their kin to the engine, and releases of Node do differ.
// Old approvals are replayed, so every recorded figure comes from these, which use only IEEE 754's exact operations.
import atan2 from '@stdlib/math-base-special-atan2';
import cos from '@stdlib/math-base-special-cos';
import pow from '@stdlib/math-base-special-pow';
import sin from '@stdlib/math-base-special-sin';

export { atan2, cos, pow, sin };

export const square = (x: number): number => x * x;

/** The length of a vector. Unlike Math.hypot it does not guard against overflow, which no building's size can cause. */
export const hypot = (x: number, y: number, z = 0): number => Math.sqrt(x * x + y * y + z * z);

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
