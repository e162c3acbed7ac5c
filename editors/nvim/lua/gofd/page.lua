-- The window for plans and reports, and the bar under it that holds a question.
-- Neovim's own prompt would block the editor, and so keep the user from scrolling the plan.
local M = {}

local api = vim.api

local WIDE_ENOUGH_FOR_TWO = 160 -- columns
local namespace = api.nvim_create_namespace('gofd.page')

---@class gofd.Question
---@field params lsp.ShowMessageRequestParams
---@field reply fun(action?: lsp.MessageActionItem)
---@field bar? integer its buffer

---@type integer? the page's buffer
local page
---@type gofd.Question?
local pending

---@param buffer? integer
---@return integer?
local function window_of(buffer)
  return buffer and vim.fn.win_findbuf(buffer)[1]
end

---@param question gofd.Question
---@param action? lsp.MessageActionItem
local function settle(question, action)
  if pending ~= question then
    return
  end
  pending = nil
  question.reply(action)
  vim.schedule(function() -- windows cannot be closed while one is closing
    if question.bar and api.nvim_buf_is_valid(question.bar) then
      api.nvim_buf_delete(question.bar, { force = true })
    end
  end)
end

---Answers no to the open question.
---@return boolean there_was_one
function M.decline()
  local question = pending
  if question then
    settle(question)
  end
  return question ~= nil
end

---Shows the choices. Going ahead takes this second step, since a page takes the focus
---while the user may be typing.
local function choose()
  local question = pending
  if not question then
    return
  end
  vim.ui.select(question.params.actions, {
    prompt = question.params.message,
    kind = 'lsp_message',
    format_item = function(action)
      return action.title
    end,
  }, function(action)
    if action or not question.bar then
      settle(question, action)
    end
  end)
end

local function close()
  M.decline()
  if page and api.nvim_buf_is_valid(page) then
    api.nvim_buf_delete(page, { force = true })
  end
end

---@param lines string[]
---@param schema integer
---@return integer buffer
local function scratch(lines, schema)
  local buffer = api.nvim_create_buf(false, true)
  api.nvim_buf_set_lines(buffer, 0, -1, true, lines)
  vim.bo[buffer].modifiable = false
  vim.bo[buffer].modeline = false
  vim.bo[buffer].bufhidden = 'wipe'
  vim.b[buffer].gofd_schema = schema
  vim.keymap.set('n', '<CR>', choose, { buffer = buffer, desc = 'Answer the question' })
  vim.keymap.set('n', 'q', close, { buffer = buffer, nowait = true, desc = 'Close, and answer no' })
  return buffer
end

---@param window integer
local function for_reading(window)
  local options = vim.wo[window][0]
  options.wrap, options.linebreak, options.breakindent = true, true, true
  options.number, options.relativenumber, options.spell, options.list = false, false, false, false
  options.signcolumn, options.foldenable = 'no', false
end

---Highlights the Markdown, and hides the backslashes that escape its text.
---@param buffer integer
local function render(buffer)
  vim.treesitter.start(buffer)
  local parser = assert(vim.treesitter.get_parser(buffer))
  parser:parse(true)
  local escapes = vim.treesitter.query.parse('markdown_inline', '(backslash_escape) @escape')
  for _, tree in pairs(parser:children().markdown_inline:trees()) do
    for _, node in escapes:iter_captures(tree:root(), buffer) do
      local row, column = node:start()
      api.nvim_buf_set_extmark(buffer, namespace, row, column, { end_col = column + 1, conceal = '' })
    end
  end
end

---Shows a document in place of the last one, whose question lapses.
---@param params { kind: string, uri: string, markdown: string }
function M.show(params)
  M.decline()
  local old, window = page, window_of(page)
  local buffer = scratch(vim.split(params.markdown, '\n', { trimempty = true }), vim.uri_to_bufnr(params.uri))
  page = buffer
  if window then
    api.nvim_win_set_buf(window, buffer)
    api.nvim_set_current_win(window)
  else
    window = api.nvim_open_win(buffer, true, { split = vim.o.columns >= WIDE_ENOUGH_FOR_TWO and 'right' or 'below' })
  end
  if old and api.nvim_buf_is_valid(old) then
    api.nvim_buf_delete(old, { force = true })
  end
  vim.cmd.stopinsert()
  api.nvim_buf_set_name(buffer, 'gofd://' .. params.kind)
  vim.bo[buffer].filetype = 'markdown'
  pcall(render, buffer) -- some builds have no parsers
  for_reading(window)
  vim.wo[window][0].conceallevel, vim.wo[window][0].concealcursor = 2, 'n'
  api.nvim_create_autocmd('BufWipeout', {
    buffer = buffer,
    callback = function()
      if page == buffer then
        M.decline()
      end
    end,
  })
end

---@param params lsp.ShowMessageRequestParams
---@param reply fun(action?: lsp.MessageActionItem) called once
function M.ask(params, reply)
  M.decline()
  ---@type gofd.Question
  local question = { params = params, reply = reply }
  pending = question
  local above = window_of(page)
  if not above then
    return choose()
  end
  local keys = ('<Enter> %s…    q %s'):format(params.actions[1].title, params.actions[#params.actions].title)
  local bar = scratch({ params.message, keys }, vim.b[page].gofd_schema)
  local fits, window = pcall(api.nvim_open_win, bar, false, { split = 'below', win = above, height = 2 })
  if not fits then
    api.nvim_buf_delete(bar, { force = true })
    return choose()
  end
  question.bar = bar
  for_reading(window)
  vim.wo[window][0].winfixheight, vim.wo[window][0].statusline = true, ' '
  api.nvim_win_set_height(window, api.nvim_win_text_height(window, {}).all)
  api.nvim_buf_set_extmark(bar, namespace, 0, 0, { line_hl_group = 'WarningMsg' })
  api.nvim_buf_set_extmark(bar, namespace, 1, 0, { line_hl_group = 'Question' })
  api.nvim_create_autocmd('BufWipeout', {
    buffer = bar,
    callback = function()
      settle(question)
    end,
  })
end

return M
