-- A page's links to the queries of the workspace.
local M = {}

local api = vim.api
local namespace = api.nvim_create_namespace('gofd.links')

---@alias gofd.Link { uri: string, line: integer, width: integer }

---Takes the addresses out of the text, where they would fill lines even if concealed.
---@param lines string[]
---@return table<integer, gofd.Link> by line
function M.take(lines)
  local links = {}
  for number, text in ipairs(lines) do
    local label, uri, line, rest = text:match('^%- %[(.-)%]%((file:%S-)#L(%d+)%)(.*)$')
    if label then
      lines[number] = '- ' .. label .. rest
      links[number] = { uri = uri, line = tonumber(line), width = #label }
    end
  end
  return links
end

---Opens a link in another window, since the page's question lapses with its own.
---@param link gofd.Link
local function open(link)
  local buffer = vim.fn.bufadd(vim.fn.fnamemodify(vim.uri_to_fname(link.uri), ':.'))
  local window = vim.iter(api.nvim_tabpage_list_wins(0)):find(function(candidate)
    return vim.bo[api.nvim_win_get_buf(candidate)].buftype == '' and not vim.wo[candidate].winfixbuf
  end)
  if window then
    api.nvim_set_current_win(window)
    vim.cmd.buffer({ buffer, mods = { hide = true } })
  else
    vim.cmd.sbuffer(buffer)
  end
  vim.bo.buflisted = true
  vim.fn.cursor(link.line, 1)
  vim.cmd.normal({ '^zv', bang = true })
end

---@param buffer integer
---@param links table<integer, gofd.Link>
function M.attach(buffer, links)
  for number, link in pairs(links) do
    api.nvim_buf_set_extmark(buffer, namespace, number - 1, 2, { end_col = 2 + link.width, hl_group = 'Underlined' })
  end
  vim.keymap.set('n', 'gf', function()
    local link = links[vim.fn.line('.')]
    if link then
      open(link)
    else
      vim.notify('There is no query on this line.')
    end
  end, { buffer = buffer, desc = 'Open the query on this line' })
end

return M
