export function distance(x: number, y: number, z: number): boolean {
  return x !== y;
}

export function noWayOut(x: number, y: number): boolean {
  return x !== 0;
}

export function eitherWay(x: number, y: number): boolean {
  return (x < 0 || y > -1) && (x > 5 || y > 1);
}
