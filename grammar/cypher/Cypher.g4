// The queries of Cypher 5 and 25 together, written from the Cypher manual.
//
// Package internal/cypher/parse makes the tokens, so there are no lexer rules. A keyword stands
// here in capitals and matches in any case. Where two readings fit, the first alternative wins.
grammar Cypher;

tokens {
    NAME, INTEGER, FLOAT, STRING,
    // The text of s'a {x} b {y} c' before, between and after its expressions.
    STRING_START, STRING_MIDDLE, STRING_END,
    // The forms of '-', '<' and '>' outside ASCII, which only an arrow may have.
    WIDE_DASH, WIDE_LEFT, WIDE_RIGHT,

    // Tokens that are told from their twins beforehand, in marks.go.
    RESULT_BAR, // the '|' of a comprehension, which is not that of A|B
    KEY_COLON,  // the ':' after it in a map comprehension, which is not that of n:A
    IS_TEST,    // the IS of IS NULL and the like, which is not that of n IS A

    // Hints, from hints.go. They stand for no text, and are always optional. Any keyword can be a
    // name, so some choices need a look at a whole expression. A hint settles such a choice at once.
    KEYWORD, SPECIAL, PATTERN, PLAIN
}

// Queries

statement   : query EOF ;
query       : section ('NEXT' section)* ;
section     : conditional | union ;
conditional : ('WHEN' expression 'THEN' part)+ ('ELSE' part)? ;
union       : part (joint part)* ;
joint       : 'UNION' ('ALL' | 'DISTINCT')? ;
part        : use? '{' query '}' | clause+ ;

// Clauses

clause
    : matchClause | withClause | returnClause | order | skip | limit | unwind | let | filter
    | create | merge | set | remove | deleteClause | foreach
    | subquery | procedure | loadCSV | use | finish
    ;

matchClause : 'OPTIONAL'? 'MATCH' matchMode? paths hint* (search where? | where search?)? ;
matchMode
    : 'REPEATABLE' ('ELEMENT' 'BINDINGS'? | 'ELEMENTS')
    | 'DIFFERENT' ('RELATIONSHIP' 'BINDINGS'? | 'RELATIONSHIPS')
    ;
where : 'WHERE' expression ;

hint
    : 'USING'
      ( ('RANGE' | 'TEXT' | 'POINT')? 'INDEX' 'SEEK'? variable ':' name '(' name (',' name)* ')'
      | 'SCAN' variable ':' name
      | 'JOIN' 'ON' variable (',' variable)*
      | 'EXPAND' expansion (',' expansion)*
      )
    ;
expansion : ('ALL' | 'INTO')? ('FROM' variable 'TO' variable ('VIA' variable)? | 'VIA' variable) ;

search
    : 'SEARCH' variable 'IN' '(' ('VECTOR' | 'FULLTEXT') 'INDEX' (name | parameter) 'FOR' expression
      ('WITH' 'ANALYZER' expression)? where? skip? limit ')' score?
    ;
score : 'SCORE' 'AS' name ;

withClause   : 'WITH' projection where? ;
returnClause : 'RETURN' projection ;
projection   : modifier (star | item) (',' item)* groupBy? page ;
modifier     : (KEYWORD? ('DISTINCT' | 'ALL'))? ;
star         : '*' ;
item         : expression ('AS' name)? ;
groupBy      : 'GROUP' 'BY' ('(' ')' | 'ALL' | expression (',' expression)*) ;
page         : (KEYWORD? order)? (KEYWORD? skip)? (KEYWORD? limit)? ;
order        : 'ORDER' 'BY' sortKey (',' sortKey)* ;
sortKey      : expression ('ASC' | 'ASCENDING' | 'DESC' | 'DESCENDING')? ;
skip         : ('SKIP' | 'OFFSET') expression ;
limit        : 'LIMIT' expression ;

unwind     : 'UNWIND' expression 'AS' name | 'FOR' name 'IN' expression ;
let        : 'LET' definition (',' definition)* ;
definition : name '=' expression ;
filter     : 'FILTER' (KEYWORD? 'WHERE')? expression ;

create       : ('CREATE' | 'INSERT') paths ;
merge        : 'MERGE' path mergeAction* ;
mergeAction  : 'ON' ('CREATE' | 'MATCH') set ;
set          : 'SET' setItem (',' setItem)* ;
setItem      : variable ('=' | '+=') expression | variable labelList | target '=' expression ;
remove       : 'REMOVE' removeItem (',' removeItem)* ;
removeItem   : variable labelList | target ;
target       : atom access+ ;
labelList    : (':' | 'IS' | IS_TEST) label (':' label)* ;
deleteClause : ('DETACH' | 'NODETACH')? 'DELETE' expression (',' expression)* ;
foreach      : 'FOREACH' '(' name 'IN' expression RESULT_BAR clause+ ')' ;

subquery     : 'OPTIONAL'? 'CALL' scope? '{' query '}' transactions? ;
scope        : '(' ('*' | variable (',' variable)*)? ')' ;
transactions : 'IN' (expression? 'CONCURRENT')? 'TRANSACTIONS' batchOption* ;
batchOption
    : 'OF' expression ('ROW' | 'ROWS')
    | 'ON' 'ERROR'
      ( 'CONTINUE' | 'BREAK' | 'FAIL'
      | 'RETRY' ('FOR'? expression ('SEC' | 'SECOND' | 'SECONDS'))? ('THEN' ('CONTINUE' | 'BREAK' | 'FAIL'))?
      )
    | 'REPORT' 'STATUS' 'AS' name
    | 'DISJOINT' 'BY' ('AUTO' | 'NONE' | '(' expression (',' expression)* ')')
    ;

procedure : 'OPTIONAL'? 'CALL' dottedName ('(' (expression (',' expression)*)? ')')? ('YIELD' (star | yield (',' yield)* where?))? ;
yield     : variable ('AS' name)? ;
loadCSV   : 'LOAD' 'CSV' ('WITH' 'HEADERS')? 'FROM' expression 'AS' name ('FIELDTERMINATOR' STRING)? ;
use       : 'USE' 'GRAPH'? graph ;
graph     : '(' graph ')' | call | dottedName ;
finish    : 'FINISH' ;

// Patterns

paths : path (',' path)* ;
path  : (name '=')? selector? (shortest | (chain | group)+) ;
selector
    : ('ANY' | 'ALL') 'SHORTEST' pathMode? ('PATH' | 'PATHS')?
    | 'ANY' amount? pathMode? ('PATH' | 'PATHS')?
    | 'ALL' pathMode? ('PATH' | 'PATHS')?
    | 'SHORTEST' amount? pathMode? ('PATH' | 'PATHS')? ('GROUP' | 'GROUPS')
    | 'SHORTEST' amount pathMode? ('PATH' | 'PATHS')?
    | pathMode ('PATH' | 'PATHS')?
    ;
amount   : INTEGER | parameter ;
pathMode : 'WALK' | 'TRAIL' | 'ACYCLIC' ;
shortest : ('SHORTESTPATH' | 'ALLSHORTESTPATHS') '(' (chain | group)+ ')' ;
chain    : node (edge quantifier? node)* ;
group    : '(' path where? ')' quantifier? ;

node       : '(' name? ((':' | 'IS' | IS_TEST) labels)? properties? where? ')' ;
edge       : ('<' | WIDE_LEFT)? ('-' | WIDE_DASH) brackets? ('-' | WIDE_DASH) ('>' | WIDE_RIGHT)? ;
brackets   : '[' name? ((':' | 'IS' | IS_TEST) labels)? length? properties? where? ']' ;
properties : mapLiteral | parameter ;
length     : '*' (INTEGER? '..' INTEGER? | INTEGER)? ;
quantifier : '+' | '*' | '{' (INTEGER? ',' INTEGER? | INTEGER) '}' ;

labels      : labelTerm ('|' ':'? labelTerm)* ;
labelTerm   : labelFactor (('&' | ':') labelFactor)* ;
labelFactor : '!' labelFactor | '(' labels ')' | '%' | label ;
label       : '$' ('ANY' | 'ALL')? '(' expression ')' | name ;

// Expressions. The operators of one rule get their precedence when the tree is built.

expression : condition (('OR' | 'XOR' | 'AND') condition)* ;
condition  : (KEYWORD? 'NOT')* predicate (comparator predicate)* ;
comparator : '=' | '<>' | '!=' | '<' | '>' | '<=' | '>=' ;
predicate  : arithmetic test? ;
test
    : ('IN' | '=~' | 'CONTAINS' | ('STARTS' | 'ENDS') 'WITH') arithmetic
    | IS_TEST 'NOT'? ('NULL' | ('TYPED' | '::') valueType | ('NFC' | 'NFD' | 'NFKC' | 'NFKD')? 'NORMALIZED')
    | '::' valueType
    ;
arithmetic  : operand (('+' | '-' | '||' | '*' | '/' | '%' | '^') operand)* ;
operand     : (('+' | '-') '-'?)? atom colonLabels? (access colonLabels? | isLabels)* ;
access      : '.' name | '[' (expression ('..' expression?)? | '..' expression?) ']' ;
colonLabels : ':' labels ;
isLabels    : 'IS' 'NOT'? 'LABELED'? labels ;

atom : SPECIAL? special | PATTERN? patternAtom | PLAIN? plain ;

special : caseExpression | nested | listComprehension | mapComprehension | quantified | reduce | trim ;

caseExpression : 'CASE' (KEYWORD? searchedWhen+ | expression simpleWhen+) ('ELSE' expression)? 'END' ;
searchedWhen   : 'WHEN' expression 'THEN' expression ;
simpleWhen     : 'WHEN' caseTest (',' caseTest)* 'THEN' expression ;
caseTest       : KEYWORD? test | comparator predicate | colonLabels | isLabels | expression ;

nested : ('EXISTS' | 'COUNT') '{' (query | bare) '}' | 'COLLECT' '{' query '}' ;
bare   : matchMode? paths where? ;

listComprehension : '[' name 'IN' expression where? (RESULT_BAR expression)? ']' ;
mapComprehension  : '{' name ':' name 'IN' expression where? RESULT_BAR expression KEY_COLON expression '}' ;
quantified        : ('ALL' | 'ANY' | 'NONE' | 'SINGLE') '(' name 'IN' expression where? ')' ;
reduce
    : 'REDUCE' '(' definition ',' name 'IN' expression RESULT_BAR expression ')'
    | 'ALLREDUCE' '(' definition ',' name 'IN' expression RESULT_BAR expression ',' expression ')'
    ;
trim : 'TRIM' '(' ('BOTH' | 'LEADING' | 'TRAILING')? expression? 'FROM' expression ')' ;

patternAtom          : patternComprehension | shortest | steps ;
patternComprehension : '[' (name '=')? steps where? RESULT_BAR expression ']' ;
steps                : node edge node (PATTERN? edge node)* ;

plain : literal | parameter | paren | list | mapLiteral | interpolation | call | mapProjection | variable ;

literal       : INTEGER | FLOAT | STRING | 'NULL' | 'TRUE' | 'FALSE' | 'INF' | 'INFINITY' | 'NAN' ;
parameter     : '$' (name | INTEGER) ;
paren         : '(' expression ')' ;
list          : '[' (expression (',' expression)*)? ']' ;
mapLiteral    : '{' (pair (',' pair)*)? '}' ;
pair          : name ':' expression ;
interpolation : STRING_START expression (STRING_MIDDLE expression)* STRING_END ;
call          : dottedName '(' (star | modifier expression (',' argument)*)? ')' ;
argument      : expression | coordinate ;
mapProjection : variable '{' (entry (',' entry)*)? '}' ;
entry         : pair | '.' (name | star) | variable ;

// Types

valueType : typeTerm ('|' typeTerm)* ;
typeTerm  : typeName notNull? (('LIST' | 'ARRAY') notNull?)* ;
notNull   : 'NOT' 'NULL' | '!' ;
typeName
    : 'NOTHING' | 'NULL' | 'BOOL' | 'BOOLEAN' | 'STRING' | 'VARCHAR' | 'UUID'
    | 'INT' | 'SIGNED'? 'INTEGER' | 'INT64' | 'INTEGER64' | 'FLOAT' | 'FLOAT64'
    | 'DATE' | 'DURATION' | 'POINT' | 'PATH' | 'PATHS'
    | ('LOCAL' | 'ZONED') ('TIME' | 'DATETIME')
    | ('TIME' | 'TIMESTAMP') ('WITH' | 'WITHOUT') ('TIMEZONE' | 'TIME' 'ZONE')
    | 'ANY'? ('NODE' | 'VERTEX' | 'RELATIONSHIP' | 'EDGE' | 'MAP' | 'PROPERTY' 'VALUE')
    | ('LIST' | 'ARRAY') '<' valueType '>'
    | 'ANY' 'VALUE'? ('<' valueType '>')?
    | 'VECTOR' ('<' coordinate '>' ('(' INTEGER ')')? | '(' INTEGER (',' coordinate)? ')')?
    ;
coordinate
    : ( 'INT' | 'INT8' | 'INT16' | 'INT32' | 'INT64' | 'SIGNED'? 'INTEGER' | 'INTEGER8' | 'INTEGER16' | 'INTEGER32' | 'INTEGER64'
      | 'FLOAT' | 'FLOAT32' | 'FLOAT64'
      ) notNull?
    ;

// Names. No keyword is reserved.

variable   : name ;
dottedName : name ('.' name)* ;
name
    : NAME | IS_TEST
    | 'ACYCLIC' | 'ALL' | 'ALLREDUCE' | 'ALLSHORTESTPATHS' | 'ANALYZER' | 'AND' | 'ANY' | 'ARRAY' | 'AS' | 'ASC' | 'ASCENDING'
    | 'AUTO' | 'BINDINGS' | 'BOOL' | 'BOOLEAN' | 'BOTH' | 'BREAK' | 'BY' | 'CALL' | 'CASE' | 'COLLECT' | 'CONCURRENT'
    | 'CONTAINS' | 'CONTINUE' | 'COUNT' | 'CREATE' | 'CSV' | 'DATE' | 'DATETIME' | 'DELETE' | 'DESC' | 'DESCENDING' | 'DETACH'
    | 'DIFFERENT' | 'DISJOINT' | 'DISTINCT' | 'DURATION' | 'EDGE' | 'ELEMENT' | 'ELEMENTS' | 'ELSE' | 'END' | 'ENDS' | 'ERROR'
    | 'EXISTS' | 'EXPAND' | 'FAIL' | 'FALSE' | 'FIELDTERMINATOR' | 'FILTER' | 'FINISH' | 'FLOAT' | 'FLOAT32' | 'FLOAT64' | 'FOR'
    | 'FOREACH' | 'FROM' | 'FULLTEXT' | 'GRAPH' | 'GROUP' | 'GROUPS' | 'HEADERS' | 'IN' | 'INDEX' | 'INF' | 'INFINITY'
    | 'INSERT' | 'INT' | 'INT16' | 'INT32' | 'INT64' | 'INT8' | 'INTEGER' | 'INTEGER16' | 'INTEGER32' | 'INTEGER64' | 'INTEGER8'
    | 'INTO' | 'IS' | 'JOIN' | 'LABELED' | 'LEADING' | 'LET' | 'LIMIT' | 'LIST' | 'LOAD' | 'LOCAL' | 'MAP' | 'MATCH' | 'MERGE'
    | 'NAN' | 'NEXT' | 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | 'NODE' | 'NODETACH' | 'NONE' | 'NORMALIZED' | 'NOT' | 'NOTHING'
    | 'NULL' | 'OF' | 'OFFSET' | 'ON' | 'OPTIONAL' | 'OR' | 'ORDER' | 'PATH' | 'PATHS' | 'POINT' | 'PROPERTY' | 'RANGE'
    | 'REDUCE' | 'RELATIONSHIP' | 'RELATIONSHIPS' | 'REMOVE' | 'REPEATABLE' | 'REPORT' | 'RETRY' | 'RETURN' | 'ROW' | 'ROWS'
    | 'SCAN' | 'SCORE' | 'SEARCH' | 'SEC' | 'SECOND' | 'SECONDS' | 'SEEK' | 'SET' | 'SHORTEST' | 'SHORTESTPATH' | 'SIGNED'
    | 'SINGLE' | 'SKIP' | 'STARTS' | 'STATUS' | 'STRING' | 'TEXT' | 'THEN' | 'TIME' | 'TIMESTAMP' | 'TIMEZONE' | 'TO' | 'TRAIL'
    | 'TRAILING' | 'TRANSACTIONS' | 'TRIM' | 'TRUE' | 'TYPED' | 'UNION' | 'UNWIND' | 'USE' | 'USING' | 'UUID' | 'VALUE'
    | 'VARCHAR' | 'VECTOR' | 'VERTEX' | 'VIA' | 'WALK' | 'WHEN' | 'WHERE' | 'WITH' | 'WITHOUT' | 'XOR' | 'YIELD' | 'ZONE'
    | 'ZONED'
    ;
