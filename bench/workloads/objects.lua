local Node = {}
Node.__index = Node

function Node.new(depth)
  if depth == 0 then return setmetatable({}, Node) end
  return setmetatable({ left = Node.new(depth - 1), right = Node.new(depth - 1) }, Node)
end

function Node:count()
  if not self.left then return 1 end
  return 1 + self.left:count() + self.right:count()
end

local Account = {}
Account.__index = Account

function Account:deposit(amount)
  self.balance = self.balance + amount
  self.deposits = self.deposits + 1
end

function run()
  local nodes = 0
  for _ = 1, 40 do nodes = nodes + Node.new(11):count() end
  local account = setmetatable({ balance = 0, deposits = 0 }, Account)
  for i = 0, 599999 do account:deposit(i % 7) end
  return nodes .. " " .. account.balance .. " " .. account.deposits
end
