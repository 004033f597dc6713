class Node {
  constructor(depth) {
    this.left = depth === 0 ? null : new Node(depth - 1);
    this.right = depth === 0 ? null : new Node(depth - 1);
  }

  count() {
    return this.left === null ? 1 : 1 + this.left.count() + this.right.count();
  }
}

class Account {
  balance = 0;
  deposits = 0;

  deposit(amount) {
    this.balance += amount;
    this.deposits++;
  }
}

export function run() {
  let nodes = 0;
  for (let i = 0; i < 40; i++) nodes += new Node(11).count();
  const account = new Account();
  for (let i = 0; i < 600000; i++) account.deposit(i % 7);
  return `${nodes} ${account.balance} ${account.deposits}`;
}
