-- What the server last said about each schema.
local M = {}

---@class gofd.Target
---@field kind 'database'|'sample'
---@field name string

---@class gofd.Status
---@field uri string
---@field normalForm string
---@field summary string
---@field untransformed? integer
---@field targets? gofd.Target[]
---@field state 'none'|'off'|'checking'|'ready'|'error'
---@field message string
---@field violated integer
---@field unfinished boolean

---@param status gofd.Status
---@param buffers integer[] those of the server that sent it
function M.set(status, buffers)
  for _, buffer in ipairs(buffers) do
    if vim.uri_from_bufnr(buffer) == status.uri then
      vim.b[buffer].gofd_status = status
      vim.api.nvim_exec_autocmds('User', { pattern = 'GofdStatus', data = { buffer = buffer } })
      vim.cmd.redrawstatus({ bang = true })
    end
  end
end

---@param buffer integer
---@return gofd.Status?
function M.get(buffer)
  return require('gofd.server').client(buffer) and vim.b[buffer].gofd_status
end

---@param status gofd.Status
---@return gofd.Target[]
function M.targets(status)
  return type(status.targets) == 'table' and status.targets or {}
end

---What the schema means for the data, and then its normal form.
---@param status gofd.Status
---@return string
local function verdict(status)
  if status.normalForm == '' then
    return 'schema not judged'
  end
  local words, rest = 'values can repeat', ', some even after normalizing'
  if status.normalForm == 'GN-BCNF' then
    words, rest = 'nothing to normalize', ', but values can repeat'
  end
  return ('%s%s (%s)'):format(words, (status.untransformed or 0) > 0 and rest or '', status.normalForm)
end

---@param buffer integer
---@return string
function M.line(buffer)
  local status = M.get(buffer)
  if not status then
    return ''
  end
  local parts = { verdict(status) }
  local target = M.targets(status)[1]
  if target then
    table.insert(parts, target.name .. (({ checking = '…', error = ' (unavailable)' })[status.state] or ''))
  end
  if status.violated > 0 then
    table.insert(parts, status.violated .. ' violated')
  end
  if status.unfinished then
    table.insert(parts, target and target.kind == 'sample' and 'unfinished run in the database' or 'unfinished run')
  end
  return table.concat(parts, ' · ')
end

return M
