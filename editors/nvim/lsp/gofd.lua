local guest, workspace = require('gofd.guest'), require('gofd.workspace')

---@type vim.lsp.Config
return {
  cmd = { 'gofd', 'lsp' },
  filetypes = { 'gofd', unpack(guest.filetypes) },
  -- All buffers without a name have one URI, so each waits until it is named.
  root_dir = function(buffer, start)
    if vim.bo[buffer].filetype ~= 'gofd' then
      local is_file = vim.api.nvim_buf_get_name(buffer) ~= '' and vim.startswith(vim.uri_from_bufnr(buffer), 'file:')
      local root = is_file and workspace.root(buffer)
      return root and workspace.if_used(root, function()
        if guest.is_guest(buffer) then
          start(root)
        end
      end)
    end
    local function started()
      if vim.api.nvim_buf_get_name(buffer) == '' or vim.bo[buffer].filetype ~= 'gofd' then
        return false
      end
      start(workspace.root(buffer))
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
  capabilities = {
    -- Every server has UTF-16, and Neovim warns when those of one buffer differ.
    general = { positionEncodings = { 'utf-16' } },
    workspace = { codeLens = { refreshSupport = true }, workspaceEdit = { documentChanges = true } },
  },
  on_init = function(client)
    guest.restrain(client)
    if client.root_dir then
      workspace.use(client.root_dir)
      vim.schedule(guest.adopt)
    end
  end,
  handlers = require('gofd.handlers'),
}
