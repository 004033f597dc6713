function run()
  local longest = 0
  for start = 1, 14999 do
    local n, steps = start, 0
    while n ~= 1 do
      if n % 2 == 0 then n = n // 2 else n = 3 * n + 1 end
      steps = steps + 1
    end
    if steps > longest then longest = steps end
  end
  local hash = 0
  for i = 0, 999 do
    for j = 0, 999 do hash = (hash * 31 + (i ~ j)) & 0xFFFFF end
  end
  return longest .. " " .. hash
end
