---@type vim.lsp.Config
return {
  cmd = { 'gofd', 'lsp' },
  filetypes = { 'gofd' },
  -- All buffers without a name have one URI, so each waits until it is named.
  root_dir = function(buffer, start)
    if vim.api.nvim_buf_get_name(buffer) ~= '' then
      start(vim.fs.root(buffer, '.git'))
    end
  end,
  -- The server must know of an edit before it hears a yes to a plan.
  flags = { debounce_text_changes = 0 },
  init_options = { statusNotification = true, showRequest = true, connectHelp = 'Run :Gofd connect' },
  capabilities = { workspace = { codeLens = { refreshSupport = true } } },
  handlers = require('gofd.handlers'),
}
