-- Turns on what Neovim leaves off: inlay hints, code lenses and progress.
-- The server's settings `inlayHints` and `codeLenses` turn the first two off.
local M = {}

local group = vim.api.nvim_create_augroup('gofd.display', {})

---@param buffer integer
function M.refresh_lenses(buffer)
  if vim.lsp.codelens.enable then -- from 0.12, where they refresh themselves
    vim.lsp.codelens.enable(true, { bufnr = buffer })
  elseif require('gofd.server').client(buffer) then
    vim.lsp.codelens.refresh({ bufnr = buffer })
  end
end

---@param buffer integer
function M.refresh(buffer)
  if vim.lsp.inlay_hint.is_enabled({ bufnr = buffer }) then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer }) -- which asks for them again
  end
  M.refresh_lenses(buffer)
end

---@param buffer integer
function M.attach(buffer)
  vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  M.refresh_lenses(buffer)
  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  vim.api.nvim_create_autocmd({ 'TextChanged', 'InsertLeave', 'BufEnter' }, {
    group = group,
    buffer = buffer,
    callback = function()
      M.refresh_lenses(buffer)
    end,
  })
end

local on_command_line = false

---Reports on the command line, cut to fit so that it never asks for a key.
---@param value { kind: string, message?: string, percentage?: integer }
function M.progress(value)
  if value.kind == 'report' and value.message and vim.fn.mode() ~= 'c' then
    local text = value.percentage and ('%d%% %s'):format(value.percentage, value.message) or value.message
    vim.api.nvim_echo({ { vim.fn.strcharpart('gofd: ' .. text, 0, vim.v.echospace) } }, false, {})
    on_command_line = true
  elseif value.kind == 'end' then
    M.clear_progress()
  end
end

function M.clear_progress()
  if on_command_line then
    on_command_line = false
    vim.api.nvim_echo({ { '' } }, false, {})
  end
end

return M
