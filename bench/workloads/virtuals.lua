local function class(base)
  local derived = setmetatable({}, base)
  derived.__index = derived
  return derived
end

local Reward = class()
function Reward:score(round) return self:points() + round % 3 end

local Follow = class(Reward)
function Follow:points() return self.cost end

local Cheer = class(Reward)
function Cheer:points() return self.cost * 2 end

local Raid = class(Cheer)
function Raid:score(round) return Cheer.score(self, round) + 5 end

function run()
  local rewards = {}
  for i = 0, 29, 3 do
    rewards[i + 1] = setmetatable({ cost = i }, Follow)
    rewards[i + 2] = setmetatable({ cost = i }, Cheer)
    rewards[i + 3] = setmetatable({ cost = i }, Raid)
  end
  local total = 0
  for round = 0, 9999 do
    for _, reward in ipairs(rewards) do total = (total + reward:score(round)) % 1000003 end
  end
  return tostring(total)
end
