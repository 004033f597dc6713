function run()
  local names, points, counts, keys = {}, {}, {}, 0
  for i = 0, 1999 do names[i + 1] = "viewer" .. i end
  for i = 0, 399999 do
    local name = names[i * 7 % 2000 + 1]
    local had = points[name]
    points[name] = had and had + i % 5 or 1
    local key = i * 31 % 10007
    if counts[key] then
      counts[key] = counts[key] + 1
    else
      counts[key] = 1
      keys = keys + 1
    end
  end
  local total = 0
  for _, value in pairs(points) do total = total + value end
  return total .. " " .. keys .. " " .. counts[31]
end
