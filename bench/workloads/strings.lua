function run()
  local total, vowels, lines = 0, 0, {}
  for i = 0, 39999 do
    local line = "viewer" .. i % 100 .. " cheered " .. i .. " bits"
    if line:find("99", 1, true) then lines[#lines + 1] = line:upper() end
    total = total + #line:sub(7, 10) + line:find(" ", 1, true) - 1
    for at = 1, #line do
      if line:byte(at) == 101 then vowels = vowels + 1 end
    end
  end
  return total .. " " .. vowels .. " " .. #table.concat(lines, ", ")
end
