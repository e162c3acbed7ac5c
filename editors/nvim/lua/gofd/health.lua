-- :checkhealth gofd
local M = {}

local health = vim.health

local VERSION_TIMEOUT_MS = 10000

local function check_program()
  local command = require('gofd.server').command()
  if type(command) ~= 'table' then
    return health.info('The server is started by a function of yours')
  elseif vim.fn.executable(command[1]) == 0 then
    return health.error(command[1] .. ' was not found', {
      'Build it in the clone with `go build -o bin/ ./cmd/gofd`, and put bin/ in PATH.',
      "Or name it: vim.lsp.config('gofd', { cmd = { '/path/to/gofd', 'lsp' } })",
    })
  end
  local path = vim.fn.exepath(command[1])
  local result = vim.system({ path, 'version' }, { text = true }):wait(VERSION_TIMEOUT_MS)
  if result.code == 0 and vim.startswith(result.stdout, 'gofd ') then
    health.ok(vim.trim(result.stdout) .. ' at ' .. path)
  else
    health.warn(path .. ' does not answer `version` as gofd does')
  end
end

---@param buffer integer
local function check_schema(buffer)
  local name = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ':~:.')
  if name == '' then
    return health.warn('Buffer ' .. buffer .. ' has no name, so it has no server', 'Use :write or :file.')
  elseif not require('gofd.server').client(buffer) then
    return health.error(name .. ' has no server', {
      "With vim.g.gofd_enable = false, call vim.lsp.enable('gofd').",
      'If the server ended, its last words are in ' .. vim.lsp.log.get_filename(),
    })
  end
  local statuses = require('gofd.status')
  local status = statuses.get(buffer)
  health.ok(name .. ': ' .. (status and status.summary or 'attached'))
  local target = status and statuses.targets(status)[1]
  if not status or not target then
    return health.info('No graph. Use :Gofd connect, or add a line such as graph "sample.jsonl".')
  elseif status.state == 'error' then
    health.error(target.name .. ': ' .. status.message)
  elseif status.state == 'ready' then
    health.ok(target.name .. ': ' .. status.message)
  else
    health.info(target.name .. (status.state == 'off' and ': checks are off' or ': not checked yet'))
  end
  if status.unfinished then
    health.warn('A run stopped midway', 'Use :Gofd resume or :Gofd undo.')
  end
end

function M.check()
  health.start('Installation')
  if vim.fn.has('nvim-0.11') == 0 then
    return health.error('gofd needs Neovim 0.11 or later')
  end
  health.ok('Neovim ' .. tostring(vim.version()))
  check_program()

  health.start('Open schemas')
  local schemas = vim.tbl_filter(function(buffer)
    return vim.api.nvim_buf_is_loaded(buffer) and vim.bo[buffer].filetype == 'gofd'
  end, vim.api.nvim_list_bufs())
  for _, buffer in ipairs(schemas) do
    check_schema(buffer)
  end
  if #schemas == 0 then
    health.info('None. Open a .gofd file to check its server and its graph.')
  end
end

return M
