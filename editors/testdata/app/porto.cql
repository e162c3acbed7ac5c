MATCH (b:Book {city: 'Porto'}) RETURN b.title AS title;
