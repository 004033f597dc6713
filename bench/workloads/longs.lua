function run()
  local seed, sum = 42, 0
  for i = 0, 1499999 do
    seed = seed * 48271 % 2147483647
    sum = sum + seed % 1000 + i
  end
  return tostring(sum)
end
