local function start(work, argument)
  local task = { done = false }
  coroutine.wrap(function()
    task.result = work(argument)
    task.done = true
  end)()
  return task
end

local function await(task)
  while not task.done do coroutine.yield() end
  return task.result
end

local function points(viewer)
  return await({ done = true, result = viewer % 97 }) * 3
end

local function sum(count)
  local total = 0
  for i = 0, count - 1 do total = (total + await(start(points, i))) % 1000003 end
  return total
end

function run()
  return tostring(start(sum, 100000).result)
end
