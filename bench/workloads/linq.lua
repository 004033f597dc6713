local function filter(items, keeps)
  local kept, count = {}, 0
  for i = 1, #items do
    if keeps(items[i]) then
      count = count + 1
      kept[count] = items[i]
    end
  end
  return kept
end

local function map(items, change)
  local changed = {}
  for i = 1, #items do changed[i] = change(items[i]) end
  return changed
end

function run()
  local scores, total, best = {}, 0, 0
  for id = 0, 4999 do scores[id + 1] = { id = id, points = id * 7919 % 10007 } end
  for turn = 1, 100 do
    local kept = filter(scores, function(score) return score.points % 3 == 0 end)
    local parts = map(kept, function(score) return score.points % turn end)
    for i = 1, #parts do total = total + parts[i] end
  end
  for turn = 1, 5 do
    local sorted = table.move(scores, 1, #scores, 1, {})
    table.sort(sorted, function(a, b) return a.points > b.points end)
    best = best + sorted[turn].id
  end
  return total .. " " .. best
end
