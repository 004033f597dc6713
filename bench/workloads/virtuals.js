class Reward {
  constructor(cost) {
    this.cost = cost;
  }

  score(round) {
    return this.points() + (round % 3);
  }
}

class Follow extends Reward {
  points() {
    return this.cost;
  }
}

class Cheer extends Reward {
  points() {
    return this.cost * 2;
  }
}

class Raid extends Cheer {
  score(round) {
    return super.score(round) + 5;
  }
}

export function run() {
  const rewards = [];
  for (let i = 0; i < 30; i += 3) rewards.push(new Follow(i), new Cheer(i), new Raid(i));
  let total = 0;
  for (let round = 0; round < 10000; round++)
    for (const reward of rewards) total = (total + reward.score(round)) % 1000003;
  return `${total}`;
}
