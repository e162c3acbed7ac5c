CREATE
  (:Tree {tag: 1, species: 'Tilia cordata', commonName: 'small-leaved lime'}),
  (:Tree {tag: 2, species: 'Tilia cordata', commonName: 'small-leaved lime'}),
  (:Tree {tag: 3, species: 'Tilia cordata', commonName: 'small-leaved lime'}),
  (:Tree {tag: 4, species: 'Acer campestre', commonName: 'field maple'}),
  (:Tree {tag: 5, species: 'Acer campestre', commonName: 'field maple'}),
  // Without a common name it does not match the scope, and keeps all it has.
  (:Tree {tag: 6, species: 'Sorbus aria'});
