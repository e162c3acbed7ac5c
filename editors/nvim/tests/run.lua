-- Runs each test in a Neovim of its own, which it drives over RPC as a user interface would.
local directory = vim.fs.dirname(vim.fs.abspath(arg[0]))
package.path = directory .. '/?.lua;' .. package.path

local Editor = require('editor')

local passed, failed = 0, 0
for _, file in ipairs(vim.fn.glob(directory .. '/*_spec.lua', true, true)) do
  dofile(file)(function(name, body)
    if not name:find(arg[1] or '', 1, true) then
      return
    end
    local editor = Editor.new(vim.fs.dirname(directory))
    local ok, problem = xpcall(function()
      body(editor)
      editor:assert_no_errors()
    end, debug.traceback)
    io.write(ok and 'ok    ' or 'FAIL  ', name, '\n')
    if not ok then
      io.write(problem, '\n', editor:describe(), '\n')
    end
    io.flush()
    editor:stop()
    passed, failed = passed + (ok and 1 or 0), failed + (ok and 0 or 1)
  end)
end
io.write(('%d passed, %d failed\n'):format(passed, failed))
os.exit((failed > 0 or passed == 0) and 1 or 0)
