MATCH (c:Customer) RETURN c.id;
MATCH (c:Customer) RETURN c.town;
MATCH (c:Customer) RETURN c;
