vim.filetype.add({ extension = { gofd = 'gofd' } })
