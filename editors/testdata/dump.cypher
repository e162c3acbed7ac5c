MATCH (n)
OPTIONAL MATCH (n)-[e]->(m)
RETURN COLLECT { UNWIND labels(n) AS label RETURN label ORDER BY label }, properties(n), type(e), properties(e), properties(m)
