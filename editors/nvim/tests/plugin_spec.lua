local support = require('support')

local equal, eventually, shows = support.equal, support.eventually, support.shows

return function(test)
  test('syntax highlights without a server', function(editor)
    local lines = {
      'graph "g.jsonl" // note',
      'title: (v:Label&`a)b`:key&as)-[e::weight]->() :: v.as => e.weight AS New via LINK /* c */',
    }
    editor:write('schema.gofd', table.concat(lines, '\n'))
    editor:start({ file = 'schema.gofd', init = 'vim.g.gofd_enable = false' })
    eventually(editor:reader('vim.b.current_syntax'), 'gofd')
    for _, case in ipairs({
      { 1, 'graph', 'Keyword' }, { 1, 'g.jsonl', 'String' }, { 1, 'note', 'Comment' },
      { 2, 'title', 'Name' }, { 2, 'Label', 'Labels' }, { 2, 'b`', 'Labels' }, { 2, 'key', 'Keys' },
      { 2, 'as)', 'Keys' }, { 2, 'weight]', 'Keys' }, { 2, '=>', 'Operator' }, { 2, 'as =>', 'Key' },
      { 2, 'weight AS', 'Key' }, { 2, 'AS', 'Keyword' }, { 2, 'New', 'NewName' }, { 2, 'via', 'Keyword' },
      { 2, 'c */', 'Comment' },
    }) do
      local line, text, group = unpack(case)
      local column = lines[line]:find(text, 1, true)
      local got = editor:lua('return vim.fn.synIDattr(vim.fn.synID(...), "name")', line, column, 1)
      equal({ text, got }, { text, 'gofd' .. group })
    end
    equal(editor:lua('return #vim.lsp.get_clients({ _uninitialized = true })'), 0)
  end)

  test(':Gofd completes, and names each mistake', function(editor)
    editor:open('(a:A:k) :: a.k => a\n\n')
    for line, want in pairs({
      ['Gofd re'] = { 'restart', 'resume' },
      ['Gofd undo '] = { 'database', 'sample' },
      ['Gofd undo sample '] = {},
      ['Gofd connect sch'] = { 'schema.gofd' },
    }) do
      equal(editor:lua('return vim.fn.getcompletion(..., "cmdline")', line), want)
    end
    for command, want in pairs({
      ['Gofd normalise'] = 'no such subcommand',
      ['Gofd undo production'] = 'must be database or sample',
      ['Gofd fix it'] = 'takes no argument',
      ['1Gofd undo'] = 'takes no range',
      ['%Gofd normalize'] = 'Give one line',
      ['Gofd connect absent.env'] = 'neither a readable file nor a URI',
      ['Gofd connect schema.gofd'] = 'is no credentials file',
      ['Gofd connect https://localhost'] = 'The URI must look like',
      ['Gofd undo'] = 'There is no graph',
      ['Gofd cancel'] = 'Nothing is running',
    }) do
      editor:idle()
      editor:command(command)
      shows(editor:notices(), want)
    end
  end)

  test(':checkhealth says how to get a missing server', function(editor)
    editor:start({ init = 'vim.lsp.config("gofd", { cmd = { "absent-gofd", "lsp" } })' })
    editor:command('checkhealth gofd')
    shows(editor:screen(), 'ERROR absent-gofd was not found')
  end)

  test(':help has every subcommand', function(editor)
    editor:write('help/doc/gofd.txt', support.read(editor.plugin .. '/doc/gofd.txt'))
    editor:start({ init = 'vim.opt.runtimepath:append("help") vim.cmd.helptags("help/doc")' })
    local names = editor:lua('return vim.fn.getcompletion("Gofd ", "cmdline")')
    assert(#names > 0)
    for _, name in ipairs(names) do
      editor:command('help :Gofd-' .. name)
      shows(editor:reader('vim.fn.getline(".")'), '*:Gofd-' .. name .. '*')
    end
  end)
end
