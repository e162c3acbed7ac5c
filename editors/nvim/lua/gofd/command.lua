-- :Gofd and its subcommands.
local server = require('gofd.server')

local M = {}

local FIX_TIMEOUT_MS = 5000

---@class gofd.Subcommand
---@field run fun(argument: string, line?: integer)
---@field complete? fun(lead: string): string[] present if it takes an argument
---@field takes_line? boolean

---@return integer buffer the current schema, or the one whose page is current
---@return vim.lsp.Client
local function schema()
  local buffer = vim.b.gofd_schema or vim.api.nvim_get_current_buf()
  if not vim.api.nvim_buf_is_loaded(buffer) or vim.bo[buffer].filetype ~= 'gofd' then
    error('This is not a .gofd file.', 0)
  elseif vim.api.nvim_buf_get_name(buffer) == '' then
    error('Give the buffer a name first, with :write or :file.', 0)
  end
  return buffer, server.client(buffer) or error('The server is not attached. See :checkhealth gofd.', 0)
end

local function targets()
  return { 'database', 'sample' }
end

---@param name string
---@param takes_line? boolean
---@return gofd.Subcommand
local function on_server(name, takes_line)
  local function run(target, line)
    local buffer, client = schema()
    if target ~= '' and not vim.list_contains(targets(), target) then
      error('The target must be database or sample.', 0)
    elseif line and vim.b.gofd_schema then
      error('Choose the line in the schema itself.', 0)
    end
    local argument = {
      uri = vim.uri_from_bufnr(buffer),
      target = target ~= '' and target or nil,
      position = line and { line = line - 1, character = 0 },
    }
    client:exec_cmd({ title = name, command = 'gofd.' .. name, arguments = { argument } }, { bufnr = buffer })
  end
  return { run = run, complete = name ~= 'explain' and targets or nil, takes_line = takes_line }
end

---Waits for the edit, so that it can run just before a write.
local function fix()
  local buffer, client = schema()
  local start = { line = 0, character = 0 }
  local response, failure = client:request_sync('textDocument/codeAction', {
    textDocument = { uri = vim.uri_from_bufnr(buffer) },
    range = { start = start, ['end'] = start },
    context = { diagnostics = {}, only = { 'source.fixAll.gofd' } },
  }, FIX_TIMEOUT_MS, buffer)
  if not response or response.err then
    error('Nothing was fixed: ' .. (response and response.err.message or failure or 'the server has stopped'), 0)
  end
  for _, action in ipairs(response.result or {}) do
    vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
  end
end

local function cancel()
  local running = server.running()
  for _, request in ipairs(running) do
    request.client:cancel_request(request.id)
  end
  if not require('gofd.page').decline() and #running == 0 then
    vim.notify('Nothing is running.')
  end
end

---@type table<string, gofd.Subcommand>
local subcommands = {
  preview = on_server('preview', true),
  normalize = on_server('normalize', true),
  resume = on_server('resume'),
  undo = on_server('undo'),
  validate = on_server('validate'),
  explain = on_server('explain'),
  fix = { run = fix },
  cancel = { run = cancel },
  connect = require('gofd.connect'),
  disconnect = {
    run = function()
      server.connect({})
    end,
  },
  restart = { run = server.restart },
}

---@return string[]
local function names()
  return vim.fn.sort(vim.tbl_keys(subcommands))
end

---@param call vim.api.keyset.create_user_command.command_args
local function dispatch(call)
  local name, argument = vim.trim(call.args):match('^(%S*)%s*(.*)$')
  local subcommand = subcommands[name]
  if not subcommand then
    error('There is no such subcommand. Choose from ' .. table.concat(names(), ', ') .. '.', 0)
  elseif argument ~= '' and not subcommand.complete then
    error(':Gofd ' .. name .. ' takes no argument.', 0)
  elseif call.range > 0 and not subcommand.takes_line then
    error(':Gofd ' .. name .. ' takes no range.', 0)
  elseif call.range > 0 and call.line1 ~= call.line2 then
    error('Give one line for one dependency, or no range for the whole file.', 0)
  end
  subcommand.run(argument, call.range > 0 and call.line1 or nil)
end

---@param call vim.api.keyset.create_user_command.command_args
function M.run(call)
  local ok, problem = pcall(dispatch, call)
  if not ok then
    -- Scheduled, because an error message within BufWritePre would abort the write.
    vim.schedule(function()
      vim.notify(problem, vim.log.levels.ERROR)
    end)
  end
end

---@param lead string the word being typed
---@param line string the command line up to the cursor
---@return string[]
function M.complete(lead, line)
  local name, rest = line:match('Gof?d?%s+(%S+)%s+(.*)$')
  local candidates = {}
  if not name then
    candidates = names()
  elseif rest == lead and subcommands[name] and subcommands[name].complete then
    candidates = subcommands[name].complete(lead)
  end
  return vim.tbl_filter(function(candidate)
    return vim.startswith(candidate, lead) or vim.startswith(lead, '~')
  end, candidates)
end

return M
