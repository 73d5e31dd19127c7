import { bubble, departures, imaginary, piece } from './customer-layers.tsx';
import { black, desks, guess, sum, waits } from './day-layers.tsx';

export const layers = { guess, waits, black, sum, departures, piece, imaginary, bubble, desks };

export type LayerName = keyof typeof layers;
