---@type vim.lsp.Config
return {
  cmd = { 'gofd', 'lsp' },
  filetypes = { 'gofd' },
  -- All buffers without a name have one URI, so each waits until it is named.
  root_dir = function(buffer, start)
    local function started()
      if vim.api.nvim_buf_get_name(buffer) == '' or vim.bo[buffer].filetype ~= 'gofd' then
        return false
      end
      start(vim.fs.root(buffer, '.git'))
      return true -- which also ends the autocommand
    end
    if not started() then
      -- Not local to the buffer, since `:write NAME` deletes such autocommands.
      vim.api.nvim_create_autocmd({ 'BufFilePost', 'BufWritePost' }, {
        callback = function()
          return not vim.api.nvim_buf_is_valid(buffer) or started()
        end,
      })
    end
  end,
  -- The server must know of an edit before it hears a yes to a plan.
  flags = { debounce_text_changes = 0 },
  init_options = {
    statusNotification = true,
    showRequest = true,
    askPathRequest = true,
    connectHelp = 'Run :Gofd connect',
  },
  capabilities = { workspace = { codeLens = { refreshSupport = true } } },
  handlers = require('gofd.handlers'),
}
