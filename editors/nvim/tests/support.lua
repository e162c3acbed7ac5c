-- Assertions, fixtures and the test database.
local M = {}

local TIMEOUT_MS = 120000

---@param got any
---@param want any
function M.equal(got, want)
  if not vim.deep_equal(got, want) then
    error(('got %s, want %s'):format(vim.inspect(got), vim.inspect(want)), 2)
  end
end

---Waits until read returns want.
---@param read fun(): any
---@param want any
function M.eventually(read, want)
  local got
  vim.wait(TIMEOUT_MS, function()
    got = read()
    return vim.deep_equal(got, want)
  end, 20)
  M.equal(got, want)
end

---Waits until what read returns contains part.
---@param read fun(): string
---@param part string
function M.shows(read, part)
  M.eventually(function()
    local text = read()
    return text:find(part, 1, true) and part or text
  end, part)
end

---@param path string
---@return string
function M.read(path)
  local file = assert(io.open(path, 'rb'))
  local text = file:read('*a')
  file:close()
  return text
end

---@param name string
---@return string
function M.fixture(name)
  return M.read(vim.env.GOFD_TEST_DATA .. '/' .. name)
end

---@param ... string the arguments of testdb
---@return string
function M.database(...)
  local result = vim.system({ vim.env.GOFD_TEST_DB, ... }):wait()
  assert(result.code == 0, result.stderr)
  return result.stdout
end

---Locks every node, so that a run stalls when it writes.
---@return fun() release
function M.hold()
  local holding = false
  local process = vim.system({ vim.env.GOFD_TEST_DB, 'hold', 'MATCH (n) SET n.held = true' }, {
    stdin = true,
    stdout = function(_, data)
      holding = holding or data ~= nil
    end,
  })
  M.eventually(function()
    return holding
  end, true)
  return function()
    process:write(nil)
    process:wait()
  end
end

---Waits until a transaction waits for a lock.
function M.blocked()
  M.shows(function()
    return M.database('SHOW TRANSACTIONS YIELD status')
  end, 'Blocked')
end

---@return string every node and edge
function M.dump()
  return M.database(M.fixture('dump.cypher'))
end

M.login = {
  NEO4J_URI = vim.env.NEO4J_TEST_URI,
  NEO4J_USERNAME = vim.env.NEO4J_TEST_USERNAME or 'neo4j',
  NEO4J_PASSWORD = vim.env.NEO4J_TEST_PASSWORD,
}

return M
