-- Asks for what a connection needs.
local M = {}

local MAX_FILE_SIZE = 2 ^ 20
local schemes = { 'neo4j', 'neo4j+s', 'neo4j+ssc', 'bolt', 'bolt+s', 'bolt+ssc' }

---@param prompt string
---@param default? string
---@return string? answer nil if cancelled
local function ask(prompt, default)
  local answer = vim.fn.input({ prompt = prompt, default = default or '', cancelreturn = vim.NIL })
  return answer ~= vim.NIL and vim.trim(answer) or nil
end

---@param uri string
---@return gofd.Connection?
local function login(uri)
  if uri:find('@', 1, true) then
    error('Leave the user and the password out of the URI. You will be asked for them.', 0)
  elseif not vim.list_contains(schemes, uri:lower():match('^(.-)://.')) then
    error('The URI must look like neo4j://localhost:7687. Schemes: ' .. table.concat(schemes, ', ') .. '.', 0)
  end
  local user = ask('User: ', 'neo4j')
  local database = user and ask('Database (empty for the home database): ')
  if not database then
    return nil
  end
  local password = vim.fn.inputsecret({ prompt = 'Password: ', cancelreturn = vim.NIL })
  if password == vim.NIL then
    return nil
  end
  return { env = { NEO4J_URI = uri, NEO4J_USERNAME = user, NEO4J_PASSWORD = password, NEO4J_DATABASE = database } }
end

---Refuses the wrong file here, where the reason can be shown: the server would only exit.
---@param path string
---@return gofd.Connection
local function credentials(path)
  local file = assert(io.open(path, 'rb'))
  local text = file:read(MAX_FILE_SIZE + 1) or ''
  file:close()
  if #text > MAX_FILE_SIZE or not text:gsub('%z', ''):find('NEO4J_URI%s*=%s*%S') then -- NULs, for UTF-16
    error(path .. ' is no credentials file: it needs a line such as NEO4J_URI=neo4j://localhost.', 0)
  end
  return { flags = { '--env-file', vim.fs.abspath(path) } }
end

---@param connection gofd.Connection
local function switch_to(connection)
  local server = require('gofd.server')
  vim.api.nvim_echo({ { 'gofd: trying the login…' } }, false, {})
  server.try(connection, function(connected, message)
    local switched, problem = false, message
    if connected then
      switched, problem = pcall(server.connect, connection)
    end
    if switched then
      vim.notify(message)
    else
      vim.notify(problem .. ' The connection was not changed.', vim.log.levels.ERROR)
    end
  end)
end

---@param where string a URI, a credentials file, or empty to ask
function M.run(where)
  local answer = where ~= '' and where or ask('Neo4j URI or credentials file: ', 'neo4j://localhost:7687')
  if not answer or answer == '' then
    return
  end
  local path = vim.fs.normalize(answer, { expand_env = false })
  local connection
  if vim.fn.filereadable(path) == 1 then
    connection = credentials(path)
  elseif answer:find('://', 1, true) or answer:find('@', 1, true) then
    connection = login(answer)
  else
    error(answer .. ' is neither a readable file nor a URI such as neo4j://localhost:7687.', 0)
  end
  vim.cmd.redraw()
  if connection then
    switch_to(connection)
  end
end

---@param lead string
---@return string[]
function M.complete(lead)
  local uris = vim.tbl_map(function(scheme)
    return scheme .. '://'
  end, schemes)
  return vim.list_extend(uris, lead:find('://', 1, true) and {} or vim.fn.getcompletion(lead, 'file'))
end

return M
