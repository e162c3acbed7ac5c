CREATE
  (cellar:Room {name: 'cellar'}), (attic:Room {name: 'attic'}),
  (:Crate {holds: 'maps'})-[:KEPT_IN {shelf: 'C1', since: 2019}]->(cellar),
  (:Crate {holds: 'letters'})-[:KEPT_IN {shelf: 'C1', since: 2021}]->(cellar),
  (:Crate {holds: 'slides'})-[:KEPT_IN {shelf: 'C2', since: 2021}]->(cellar),
  (:Crate {holds: 'posters'})-[:KEPT_IN {shelf: 'A1', since: 2024}]->(attic);
