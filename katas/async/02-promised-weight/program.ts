async function weigh(): Promise<number> { return 23; }
async function allowance(): number { return 20; }

const first: number = weigh();
const second: number = await weigh();
const label = (await weigh()).toFixed(1); // @vary (await weigh()) -> await weigh()
const handle = await 2;
const totals = [1, 2].map((bags) => bags * await weigh()); // @vary (bags) -> async (bags)
