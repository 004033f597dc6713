local function adder(by)
  return function(n) return n + by end
end

local function andThen(first, second)
  return function(n) return second(first(n)) end
end

function run()
  local calls, value = 0, 0
  local function wrap(n)
    calls = calls + 1
    return n % 1000
  end
  for i = 0, 49999 do
    local step = andThen(adder(i), wrap)
    for _ = 1, 8 do value = step(value) end
  end
  return value .. " " .. calls
end
