async function points(viewer) {
  return (await Promise.resolve(viewer % 97)) * 3;
}

async function sum(count) {
  let total = 0;
  for (let i = 0; i < count; i++) total = (total + (await points(i))) % 1000003;
  return total;
}

export async function run() {
  return `${await sum(100000)}`;
}
