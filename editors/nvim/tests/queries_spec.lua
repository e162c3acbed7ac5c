local support = require('support')

local equal, eventually, shows, database = support.equal, support.eventually, support.shows, support.database

local schema = support.fixture('books.gofd'):gsub('%(n:[^\n]*\n', '')
local shelf, porto = support.fixture('app/shelf.py'), support.fixture('app/porto.cql')
local clients = '#vim.lsp.get_clients({ _uninitialized = true })'

---Saves the migration of the books, and leaves no schema.
local function migration(editor)
  editor:write('.source/books.cypher', support.fixture('books.cypher'))
  editor:write('.source/books.gofd', 'graph "books.cypher"\n' .. schema)
  local command = { 'gofd', 'normalize', '.source/books.gofd', '--migration-out', '001-books.json' }
  equal(vim.system(command, { cwd = editor.folder }):wait().code, 0)
end

return function(test)
  test('queries: a run takes them along, unsaved ones too, and its undo takes them back', function(editor)
    database('reset', support.fixture('books.cypher'))
    local titles = database(porto)
    local unsaved = 'NAMES = "MATCH (b:Book) RETURN b.publisher AS name"'
    editor:write('app/shelf.py', shelf)
    editor:write('app/porto.cql', porto)
    editor:open(schema, support.login)
    editor:command('edit app/shelf.py')
    editor:lua('vim.fn.append("$", ...)', unsaved)
    eventually(editor:reader('#vim.lsp.get_clients({ bufnr = 0 })'), 1)
    editor:command('buffer schema.gofd')

    editor:command('Gofd normalize')
    shows(editor:screen(), '4 of 5 queries in this workspace are affected: 3 can be rewritten, 1 needs you')
    shows(editor:screen(), '<Enter> Normalize')
    editor:type('/shelf.py:4<CR>gf')
    eventually(editor:reader('vim.fn.getline(".")'), unsaved)
    editor:type('<C-W>p')
    editor:confirm('Normalize')
    editor:confirm('Rewrite queries')
    shows(editor:text('porto.cql'), 'PUBLISHED_BY')
    equal(select(2, editor:text('shelf.py')():gsub('[^\n]*PUBLISHED_BY[^\n]*', '')), 2)
    equal(database(porto), '')
    equal(database(editor:text('porto.cql')()), titles)
    assert(support.read(editor.folder .. '/001-schema.json'):find('PUBLISHED_BY'))
    editor:confirm('Replace schema')
    shows(editor:text(), ':Publisher')

    shows(editor:reader('vim.wo.winbar'), ':wall')
    editor:command('wall')
    local edited = editor:text('porto.cql')():gsub('Porto', 'Ghent')
    editor:lua('vim.fn.setbufline("porto.cql", 1, ...)', vim.split(edited, '\n', { trimempty = true }))
    editor:command('Gofd undo')
    editor:confirm('Undo')
    editor:confirm('Take back')
    eventually(editor:text('shelf.py'), shelf .. unsaved .. '\n')
    shows(editor:notices(), 'porto.cql:1')
    equal(editor:text('porto.cql')(), edited)
    editor:confirm('Restore schema')
    eventually(editor:text(), schema)
  end)

  test('queries: an old one has a warning, a hover and a fix, and gofd takes nothing over', function(editor)
    local owners = '{ vim.bo.omnifunc, vim.bo.tagfunc, vim.bo.formatexpr, vim.fn.maparg("K", "n") }'
    migration(editor)
    editor:write('shelf.py', shelf)
    editor:write('porto.cyp', porto)
    editor:start({ file = 'shelf.py' })
    eventually(function()
      return #editor:findings('old-shape')()
    end, 1)
    local own_completion = editor:lua('return vim.filetype.get_option("python", "omnifunc")')
    equal(editor:lua('return ' .. owners), { own_completion, '', '', '' })
    for _, method in ipairs({ 'formatting', 'completion', 'rename', 'definition' }) do
      equal(editor:lua('return #vim.lsp.get_clients({ bufnr = 0, method = ... })', 'textDocument/' .. method), 0)
    end

    editor:type('/b.city/e<CR>:lua vim.lsp.buf.hover()<CR>')
    shows(editor:screen(), 'PUBLISHED_BY')
    editor:pick('gra', 'Rewrite the query')
    shows(editor:text('shelf.py'), 'CITIES = ("📚", "MATCH (b:Book)-[:PUBLISHED_BY]->')
    eventually(editor:findings('old-shape'), {})

    editor:command('edit porto.cyp')
    editor:command('Gofd restart')
    eventually(editor:reader('#vim.diagnostic.get(0)'), 1)
    equal(editor:lua('return ' .. owners), { '', '', '', '' })
  end)

  test('queries: the server waits for a schema or a migration', function(editor)
    editor:write('shelf.py', shelf)
    editor:write('settings.json', '{"format": 1}')
    editor:write('node_modules/other/schema.gofd', schema)
    editor:start({ file = 'shelf.py' })
    eventually(editor:reader('vim.v.vim_did_enter'), 1)
    editor:lua('vim.schedule(function() _G.settled = true end)') -- a start would be scheduled before this
    eventually(editor:reader('settled'), true)
    equal(editor:lua('return ' .. clients), 0)

    editor:command('edit schema.gofd')
    eventually(editor:reader('#vim.lsp.get_clients({ bufnr = vim.fn.bufnr("shelf.py") })'), 1)
    equal(editor:lua('return ' .. clients), 1)
    equal(editor:lua('return vim.bo.omnifunc'), 'v:lua.vim.lsp.omnifunc')
  end)

  test('queries: edits are made in every file or in none', function(editor)
    editor:write('a.cql', 'a\n')
    editor:write('b.cql', 'b\n')
    editor:start({ file = 'b.cql' })
    editor:command('normal! Ab')
    local result = editor:lua([[
      local at = { line = 0, character = 0 }
      return require('gofd.edit').apply({ documentChanges = vim.tbl_map(function(name)
        local uri = vim.uri_from_fname(vim.fs.abspath(name))
        return { textDocument = { uri = uri }, edits = { { range = { start = at, ['end'] = at }, newText = '!' } } }
      end, { 'a.cql', 'b.cql' }) }, 'utf-16')
    ]])
    equal(result, { applied = false, failureReason = 'b.cql has unsaved changes that the server has not seen' })
    equal({ editor:text('a.cql')(), editor:text('b.cql')() }, { 'a\n', 'bb\n' })
  end)
end
