local M = {}

---One line about a schema, for a status line, such as "values can repeat (GN-2NF) · shop.jsonl".
---It is plain text, and empty for any other buffer.
---@param buffer? integer the current one by default
---@return string
function M.status(buffer)
  return require('gofd.status').line(buffer or 0)
end

return M
