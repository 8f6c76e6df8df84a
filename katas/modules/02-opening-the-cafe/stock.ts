console.log('stock');
export const cups: string[] = [];
