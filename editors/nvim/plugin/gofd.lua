if vim.g.loaded_gofd then
  return
end
vim.g.loaded_gofd = true

if vim.fn.has('nvim-0.11') == 0 then
  vim.notify('gofd needs Neovim 0.11 or later.', vim.log.levels.WARN)
  return
end

vim.api.nvim_create_user_command('Gofd', function(call)
  require('gofd.command').run(call)
end, {
  desc = 'Preview, normalize, undo, connect and more',
  nargs = '+',
  range = true,
  complete = function(lead, line, column)
    return require('gofd.command').complete(lead, line:sub(1, column))
  end,
})

vim.api.nvim_create_autocmd('LspAttach', {
  group = vim.api.nvim_create_augroup('gofd', {}),
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == 'gofd' and vim.bo[event.buf].filetype == 'gofd' then
      require('gofd.display').attach(event.buf)
    end
  end,
})

if vim.g.gofd_enable ~= false then
  vim.lsp.enable('gofd')
end

-- A plugin manager may load this after the first file has been read.
vim.filetype.add({ extension = { gofd = 'gofd', cyp = 'cypher' } })
for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
  local filetype = vim.bo[buffer].filetype
  local undetected = filetype == '' and vim.endswith(vim.api.nvim_buf_get_name(buffer), '.gofd')
  if vim.api.nvim_buf_is_loaded(buffer) and (undetected or filetype == 'gofd') then
    vim.bo[buffer].filetype = 'gofd'
  end
end
if vim.v.vim_did_enter == 1 then
  require('gofd.guest').adopt()
end
