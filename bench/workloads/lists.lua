function run()
  local size, isComposite, primes = 500000, {}, {}
  for n = 1, size do isComposite[n] = false end
  for n = 2, size - 1 do
    if not isComposite[n] then
      primes[#primes + 1] = n
      for multiple = n + n, size - 1, n do isComposite[multiple] = true end
    end
  end
  local sorted = {}
  for i = 1, 1500 do
    local value = primes[i] * 7919 % 1000
    sorted[i] = value
    local place = i
    while place > 1 and sorted[place - 1] > value do
      sorted[place] = sorted[place - 1]
      place = place - 1
    end
    sorted[place] = value
  end
  local sum = 0
  for _ = 1, 10 do
    for _, prime in ipairs(primes) do sum = sum + prime % 10 end
  end
  return #primes .. " " .. sorted[751] .. " " .. sum
end
