export let serving = 1;
export default serving;
export function advance(by: number): void { serving += by; }
