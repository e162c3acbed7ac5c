-- What the server may send that Neovim handles poorly, or not at all.

---@param params lsp.ShowMessageParams|lsp.ShowMessageRequestParams
local function tell(params)
  local levels = vim.log.levels
  require('gofd.display').clear_progress()
  vim.notify(params.message, ({ levels.ERROR, levels.WARN })[params.type] or levels.INFO)
end

---@param context lsp.HandlerContext
---@return integer[] its schemas
local function buffers(context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  return vim.tbl_filter(function(buffer)
    return vim.bo[buffer].filetype == 'gofd'
  end, client and vim.tbl_keys(client.attached_buffers) or {})
end

---@type table<string, lsp.Handler>
return {
  ['gofd/status'] = function(_, status, context)
    require('gofd.status').set(status, buffers(context))
  end,

  ['gofd/show'] = function(_, params)
    require('gofd.page').show(params)
    return vim.NIL
  end,

  ['window/showMessage'] = function(_, params)
    tell(params)
  end,

  -- Neovim runs the handler of a request in a coroutine, so it can wait for the user.
  ['window/showMessageRequest'] = function(_, params)
    local thread = coroutine.running()
    vim.schedule(function()
      require('gofd.page').ask(params, vim.schedule_wrap(function(action)
        coroutine.resume(thread, action or vim.NIL)
      end))
    end)
    return coroutine.yield()
  end,

  ---@param params { prompt: string, path: string }
  ['gofd/askPath'] = function(_, params)
    local thread = coroutine.running()
    vim.schedule(function()
      require('gofd.display').clear_progress()
      vim.ui.input({ prompt = params.prompt .. ': ', default = params.path }, vim.schedule_wrap(function(path)
        coroutine.resume(thread, path and (path:gsub('^~/', function()
          return vim.fs.normalize('~') .. '/'
        end)) or vim.NIL)
      end))
    end)
    return coroutine.yield()
  end,

  ['workspace/codeLens/refresh'] = function(_, _, context)
    vim.iter(buffers(context)):each(require('gofd.display').refresh_lenses)
    return vim.NIL
  end,

  -- Neovim refreshes only the current buffer after an edit, and that is the report.
  ['workspace/applyEdit'] = function(_, params, context)
    local client = assert(vim.lsp.get_client_by_id(context.client_id))
    local result = require('gofd.edit').apply(params.edit, client.offset_encoding)
    vim.iter(buffers(context)):each(require('gofd.display').refresh)
    if result.applied and require('gofd.edit').reaches_application(params.edit) then
      require('gofd.page').hint(':wall Save the edited queries')
    end
    return result
  end,

  ['$/progress'] = function(problem, params, context)
    require('gofd.display').progress(params.value)
    return vim.lsp.handlers['$/progress'](problem, params, context)
  end,
}
