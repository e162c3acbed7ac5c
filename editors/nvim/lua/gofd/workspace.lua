-- Which folder a buffer's server works in, and whether that folder is one of gofd's.
local M = {}

local SLICE = 200 -- entries, between which the editor gets its turn
local MAX_DEPTH = 32
local MAX_MIGRATION = 16 * 1024 * 1024

---@type table<string, boolean|function[]> for each folder the answer, or those who wait for it
local known = {}

---@param buffer integer
---@return string? root none for a file in no project
function M.root(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  local function holds(folder)
    -- The home folder and those above it are too large to search.
    return vim.fs.relpath(folder, path) ~= nil and vim.fs.relpath(folder, vim.fs.normalize('~')) == nil
  end
  local running = vim.iter(vim.lsp.get_clients({ name = 'gofd', _uninitialized = true })):map(function(client)
    return client.root_dir
  end):find(holds)
  local repository = vim.fs.root(buffer, '.git')
  if vim.bo[buffer].filetype ~= 'gofd' and running then
    return running -- which reads the file in any case, and so must hear of its edits
  end
  return repository or running or vim.iter({ vim.fn.getcwd(), vim.fs.dirname(path) }):find(holds)
end

---Goes by the keys, in gofd's order or sorted. The server says if the file is damaged.
---@param path string
---@return boolean
local function is_migration(path)
  local file = io.open(path, 'rb')
  if not file then
    return false
  end
  local function read(size)
    return ((file:read(size) or ''):gsub('%z', '')) -- which is enough of UTF-16
  end
  local text = read(256)
  local found = vim.list_contains({ 'format', 'assumptions', 'checksums' }, text:match('^[^"]*"(%a+)"'))
  if found then
    text = text .. read(MAX_MIGRATION)
    found = text:find('"checksums"', 1, true) ~= nil and text:find('"statements"', 1, true) ~= nil
  end
  file:close()
  return found
end

---@param root string
---@param done fun(found: boolean)
local function search(root, done)
  local entries = vim.fs.dir(root, {
    depth = MAX_DEPTH,
    skip = function(folder)
      local name = vim.fs.basename(folder)
      return not (vim.startswith(name, '.') or name == 'node_modules' or name == 'site-packages')
    end,
  })
  local function go_on()
    for _ = 1, SLICE do
      local name, kind = entries()
      if not name then
        return done(false)
      elseif kind == 'file' then
        if vim.endswith(name, '.gofd') or vim.endswith(name, '.json') and is_migration(vim.fs.joinpath(root, name)) then
          return done(true)
        end
      end
    end
    vim.defer_fn(go_on, 1)
  end
  go_on()
end

---Calls back if the folder has a schema or a migration. It is searched once.
---@param root string
---@param callback fun()
function M.if_used(root, callback)
  local state = known[root]
  if state == true then
    callback()
  elseif state then
    table.insert(state, callback)
  elseif state == nil then
    local waiting = { callback }
    known[root] = waiting
    search(root, function(found)
      known[root] = found or known[root] == true
      for _, waiter in ipairs(known[root] and waiting or {}) do
        waiter()
      end
    end)
  end
end

---Notes that a schema is open in the folder, saved or not.
---@param root string
function M.use(root)
  known[root] = true
end

function M.forget()
  known = {}
end

return M
