-- What the server may send that Neovim handles poorly, or not at all.

---@param params lsp.ShowMessageParams|lsp.ShowMessageRequestParams
local function tell(params)
  local levels = vim.log.levels
  require('gofd.display').clear_progress()
  vim.notify(params.message, ({ levels.ERROR, levels.WARN })[params.type] or levels.INFO)
end

---@type table<string, lsp.Handler>
return {
  ['gofd/status'] = function(_, status, context)
    require('gofd.status').set(status, context.client_id)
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

  ['workspace/codeLens/refresh'] = function(_, _, context)
    for buffer in pairs((vim.lsp.get_client_by_id(context.client_id) or {}).attached_buffers or {}) do
      require('gofd.display').refresh_lenses(buffer)
    end
    return vim.NIL
  end,

  ['$/progress'] = function(problem, params, context)
    require('gofd.display').progress(params.value)
    return vim.lsp.handlers['$/progress'](problem, params, context)
  end,
}
