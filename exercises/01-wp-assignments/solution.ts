export function increment(x: number): boolean {
  return x > 7;
}

export function together(x: number, y: number): boolean {
  return y < x + y;
}

export function inTurn(x: number, y: number): boolean {
  return y > 4;
}
