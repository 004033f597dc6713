local Point = {}
Point.__index = Point

function Point.new(x, y) return setmetatable({ x = x, y = y }, Point) end

function Point.__add(a, b) return Point.new((a.x + b.x) % 1009, (a.y + b.y) % 1013) end

function Point:move(by) self.x = self.x + by end

function run()
  local points = {}
  for i = 0, 99 do points[i + 1] = Point.new(i, 2 * i) end
  local sum = Point.new(0, 0)
  for round = 0, 1499 do
    for i = 1, 100 do
      local copy = Point.new(points[i].x, points[i].y)
      copy:move(round)
      sum = sum + copy
      points[i].y = points[i].y + 1
    end
  end
  return sum.x .. " " .. sum.y .. " " .. points[100].x .. " " .. points[100].y
end
