function run()
  local inside = 0
  for row = 0, 199 do
    for column = 0, 199 do
      local cx, cy, x, y, turns = column / 80.0 - 2, row / 100.0 - 1, 0.0, 0.0, 0
      while turns < 60 and x * x + y * y < 4 do
        local next = x * x - y * y + cx
        y = 2 * x * y + cy
        x = next
        turns = turns + 1
      end
      if turns == 60 then inside = inside + 1 end
    end
  end
  local length, sqrt = 0.0, math.sqrt
  for i = 1, 400000 do length = length + sqrt(1 + 1.0 / i) end
  return inside .. " " .. math.floor(length)
end
