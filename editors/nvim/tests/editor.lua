-- A child Neovim with the plugin, in a folder of its own.
local support = require('support')

---@class gofd.test.Editor
---@field plugin string
---@field folder string
---@field channel? integer
local Editor = {}
Editor.__index = Editor

---@param plugin string
---@return gofd.test.Editor
function Editor.new(plugin)
  local folder = vim.fn.tempname()
  vim.fn.mkdir(folder, 'p')
  return setmetatable({ plugin = plugin, folder = folder }, Editor)
end

---@param name string
---@param text string
function Editor:write(name, text)
  local path = self.folder .. '/' .. name
  vim.fn.mkdir(vim.fs.dirname(path), 'p')
  local file = assert(io.open(path, 'wb'))
  file:write(text)
  file:close()
end

---Starts with the plugin installed as a package, under "start" unless `optional` is set.
---@param options? { file?: string, env?: table<string, string>, init?: string, optional?: boolean }
function Editor:start(options)
  options = options or {}
  local packages = self.folder .. '/site/pack/test/' .. (options.optional and 'opt' or 'start')
  vim.fn.mkdir(packages, 'p')
  assert(vim.uv.fs_symlink(self.plugin, packages .. '/gofd'))
  -- With no screen, a long message would wait for a key.
  self:write('init.lua', [[
    vim.opt.packpath:prepend(vim.fn.getcwd() .. '/site')
    vim.o.swapfile, vim.o.columns, vim.o.lines = false, 200, 60
    vim.lsp.config('gofd', { settings = { gofd = { graphTimeout = 600 } } }) -- for a busy machine
    _G.notices = {}
    vim.notify = function(message) table.insert(notices, message) end
  ]] .. (options.init or ''))
  self.channel = vim.fn.jobstart(
    { vim.v.progpath, '--embed', '--headless', '-i', 'NONE', '-u', 'init.lua', options.file },
    { rpc = true, cwd = self.folder, env = vim.tbl_extend('keep', { XDG_STATE_HOME = self.folder }, options.env or {}) }
  )
end

---Starts on a new file, and waits for the server.
---@param text string
---@param env? table<string, string>
---@param init? string
function Editor:open(text, env, init)
  self:write('schema.gofd', text)
  self:start({ file = 'schema.gofd', env = env, init = init })
  self:attached()
end

function Editor:attached()
  support.eventually(self:reader('require("gofd").status() ~= ""'), true)
end

---@param code string
---@param ... any
---@return any
function Editor:lua(code, ...)
  return vim.rpcrequest(self.channel, 'nvim_exec_lua', code, { ... })
end

---@param expression string
---@return fun(): any
function Editor:reader(expression)
  return function()
    return self:lua('return ' .. expression)
  end
end

---@param command string
function Editor:command(command)
  vim.rpcrequest(self.channel, 'nvim_command', command)
end

---@param keys string
function Editor:type(keys)
  vim.rpcrequest(self.channel, 'nvim_input', keys)
end

---@param name? string a buffer's name; the schema by default
---@return fun(): string
function Editor:text(name)
  return self:reader(('table.concat(vim.fn.getbufline(%q, 1, "$"), "\\n") .. "\\n"'):format(name or 'schema.gofd'))
end

---@return fun(): string the text of every window
function Editor:screen()
  return self:reader([[vim.iter(vim.api.nvim_list_wins()):map(function(window)
    return vim.fn.getbufline(vim.api.nvim_win_get_buf(window), 1, '$')
  end):flatten():join('\n')]])
end

---@return fun(): string
function Editor:notices()
  return self:reader('table.concat(notices, "\\n")')
end

---@param code? string
---@return fun(): string[] each of Neovim's diagnostics, or those with this code, as "LINE CODE TEXT"
function Editor:findings(code)
  return function()
    return self:lua([[
      local code, found = ..., {}
      for _, d in ipairs(vim.diagnostic.get()) do
        if not code or d.code == code then
          local _, text = pcall(vim.api.nvim_buf_get_text, d.bufnr, d.lnum, d.col, d.end_lnum, d.end_col, {})
          table.insert(found, ('%d %s %s'):format(d.lnum + 1, d.code, text[1]))
        end
      end
      table.sort(found)
      return found
    ]], code or false)
  end
end

---Types keys that open a menu, and picks the first entry that starts with title.
---@param keys string
---@param title string
function Editor:pick(keys, title)
  self:lua([[
    local title = ...
    _G.picked = 'no menu'
    vim.ui.select = function(items, options, choose)
      local titles = vim.tbl_map(options.format_item, items)
      _G.picked = table.concat(titles, '; ')
      for i, offered in ipairs(titles) do
        if vim.startswith(offered, title) then
          _G.picked = title
          return choose(items[i], i)
        end
      end
    end
  ]], title)
  self:type(keys)
  support.eventually(self:reader('picked'), title)
end

---Waits for the question under the page, and says yes to it.
---@param yes string
function Editor:confirm(yes)
  support.shows(self:screen(), '<Enter> ' .. yes)
  self:pick('<CR>', yes)
end

function Editor:idle()
  support.eventually(self:reader('#require("gofd.server").running()'), 0)
end

function Editor:assert_no_errors()
  support.equal(self:lua('return vim.v.errmsg'), '')
end

---@return string
function Editor:describe()
  if not self.channel or vim.rpcrequest(self.channel, 'nvim_get_mode').blocking then
    return 'Neovim has not started, or waits for a key.'
  end
  return table.concat({ self:screen()(), self:notices()(), self:lua('return vim.fn.execute("messages")') }, '\n--\n')
end

function Editor:stop()
  if self.channel then
    vim.fn.jobstop(self.channel)
    vim.fn.jobwait({ self.channel })
  end
end

return Editor
