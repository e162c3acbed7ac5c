vim.filetype.add({ extension = { gofd = 'gofd', cyp = 'cypher' } })
