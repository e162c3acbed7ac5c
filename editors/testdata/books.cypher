CREATE (:Book:Novel {title: 'Low Tide', publisher: 'Heron', city: 'Ghent'})-[:CITES {page: 12}]->
       (:Book {title: 'Salt Roads', publisher: 'Heron', city: 'Ghent'}),
       (:Book {title: 'Moths', publisher: 'Heron', city: 'Ghent'}),
       (:Book:Novel {title: 'The Ninth Stair', publisher: 'Lantern', city: 'Porto'}),
       (:Book {title: 'Glass', publisher: 'Lantern', city: 'Porto'})
