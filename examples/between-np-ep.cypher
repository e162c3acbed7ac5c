CREATE
  (gull:Boat {name: 'Gull', class: 'dinghy'}), (tern:Boat {name: 'Tern', class: 'dinghy'}),
  (heron:Boat {name: 'Heron', class: 'ketch'}),
  (north:Pier {name: 'north'}), (south:Pier {name: 'south'}),
  (gull)-[:MOORED_AT {nights: 2, fee: 8}]->(north),
  (gull)-[:MOORED_AT {nights: 1, fee: 8}]->(south),
  (tern)-[:MOORED_AT {nights: 5, fee: 8}]->(north),
  (heron)-[:MOORED_AT {nights: 3, fee: 25}]->(south);
