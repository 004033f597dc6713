local function fib(n)
  if n < 2 then return n end
  return fib(n - 1) + fib(n - 2)
end

local function gcd(a, b)
  if b == 0 then return a end
  return gcd(b, a % b)
end

function run()
  local total = 0
  for i = 1, 60000 do total = total + gcd(i, 5040) end
  return fib(29) .. " " .. total
end
