local function numbers(count)
  return coroutine.wrap(function()
    for i = 0, count - 1 do coroutine.yield(i) end
  end)
end

local function multiples(source, of)
  return coroutine.wrap(function()
    for number in source do
      if number % of == 0 then coroutine.yield(number) end
    end
  end)
end

function run()
  local total = 0
  for round = 0, 1999 do
    for number in multiples(numbers(100), round % 5 + 1) do total = (total + number) % 1000003 end
  end
  return tostring(total)
end
