-- Applies the server's edits to all of their files, or to none.
local M = {}

---Neovim itself checks the version of the first file only, and reports success when it skips one.
---@param change lsp.TextDocumentEdit
---@return string? why the edit must not be made
local function obstacle(change)
  local uri, version = change.textDocument.uri, change.textDocument.version
  local buffer = vim.uri_to_bufnr(uri)
  local name = vim.fn.fnamemodify(vim.uri_to_fname(uri), ':~:.')
  vim.fn.bufload(buffer)
  if not vim.bo[buffer].modifiable then
    return name .. ' is not modifiable'
  elseif type(version) == 'number' then
    return vim.lsp.util.buf_versions[buffer] ~= version and name .. ' has changed meanwhile' or nil
  elseif vim.bo[buffer].modified then
    return name .. ' has unsaved changes that the server has not seen'
  end
  vim.cmd.checktime({ args = { tostring(buffer) } }) -- the server has read the file, which may be newer
end

---@param edit lsp.WorkspaceEdit
---@param encoding string
---@return lsp.ApplyWorkspaceEditResult
function M.apply(edit, encoding)
  local applied, problem = pcall(function()
    for _, change in ipairs(edit.documentChanges or {}) do
      local reason = change.textDocument and obstacle(change)
      if reason then
        error(reason, 0)
      end
    end
    vim.lsp.util.apply_workspace_edit(edit, encoding)
  end)
  return { applied = applied, failureReason = problem }
end

---@param edit lsp.WorkspaceEdit
---@return boolean
function M.reaches_application(edit)
  return vim.iter(edit.documentChanges or {}):any(function(change)
    return change.textDocument ~= nil and vim.bo[vim.uri_to_bufnr(change.textDocument.uri)].filetype ~= 'gofd'
  end)
end

return M
