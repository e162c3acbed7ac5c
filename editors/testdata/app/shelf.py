TITLES = "MATCH (b:Book) RETURN b.title AS title"
CITIES = ("📚", "MATCH (b:Book) RETURN DISTINCT b.city AS city")
WHOLE = "MATCH (b:Book) RETURN b"
