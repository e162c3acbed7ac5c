-- In an application's files the server is a guest: it has diagnostics, hover and code actions, and takes nothing over.
local M = {}

M.filetypes = {
  'cypher', 'cqlang', 'markdown', 'go', 'python', 'java', 'kotlin', 'cs',
  'javascript', 'javascriptreact', 'typescript', 'typescriptreact',
}

local OFFERED = { 'didOpen', 'didChange', 'didSave', 'didClose', 'hover', 'codeAction' }

---@param buffer integer
---@return boolean
function M.is_guest(buffer)
  return vim.api.nvim_buf_is_valid(buffer)
    and vim.bo[buffer].buftype == ''
    and vim.list_contains(M.filetypes, vim.bo[buffer].filetype)
end

---A client has one set of capabilities for all its buffers. From it Neovim would set
---'omnifunc', 'tagfunc', 'formatexpr' and K, and offer gofd as a formatter.
---@param client vim.lsp.Client
function M.restrain(client)
  local class = getmetatable(client)
  local attaching ---@type integer? Neovim names no buffer when it asks during an attach

  client.supports_method = function(...)
    local method, buffer = select(... == client and 2 or 1, ...) -- older plugins call it with a dot
    buffer = type(buffer) == 'table' and buffer.bufnr or tonumber(buffer)
    local feature = method:match('^textDocument/(.*)')
    if feature and M.is_guest(buffer or attaching or 0) then
      if not vim.list_contains(OFFERED, feature) or attaching and feature == 'hover' then
        return false
      end
    end
    return class.supports_method(client, method, buffer)
  end

  client.on_attach = function(_, buffer)
    attaching = buffer
    local ok, problem = pcall(class.on_attach, client, buffer)
    attaching = nil
    assert(ok, problem)
  end
end

---Offers the server to the application's files that are open already.
function M.adopt()
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buffer) and M.is_guest(buffer) and not require('gofd.server').client(buffer) then
      -- Only for vim.lsp.enable, whose group may not exist. Setting 'filetype' would rerun the language's plugins.
      pcall(vim.api.nvim_exec_autocmds, 'FileType', { group = 'nvim.lsp.enable', buffer = buffer, modeline = false })
    end
  end
end

return M
