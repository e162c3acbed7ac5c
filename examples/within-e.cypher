CREATE
  (core:Switch {name: 'core'}), (east:Switch {name: 'east'}), (west:Switch {name: 'west'}),
  (core)-[:CABLED_TO {port: 1, model: 'FX-40', maxGbit: 40}]->(east),
  (core)-[:CABLED_TO {port: 2, model: 'FX-40', maxGbit: 40}]->(east),
  (core)-[:CABLED_TO {port: 3, model: 'FX-40', maxGbit: 40}]->(west),
  (east)-[:CABLED_TO {port: 9, model: 'CU-10', maxGbit: 10}]->(west);
