// The grammar of one statement. Package gofd splits a file into statements by
// their indentation, and parses each by itself.
//
// Every decision but the first needs one token of lookahead. Keep it so, for speed.
// The parser runs without a parse tree, so whatever gofd reads needs a label.
grammar Gofd;

statement : (sample=graphLine | body=dependency) SEMICOLON? EOF ;

scopeOnly : pattern=scope EOF ;

graphLine : GRAPH location=STRING ;

dependency
    : (title=name COLON)? pattern=scope
      DOUBLE_COLON (determinant+=reference (COMMA determinant+=reference)*)?
      DETERMINES dependents+=reference (COMMA dependents+=reference)*
      (AS label=name (VIA link=name)? | VIA link=name (AS label=name)?)?
    ;

scope : paths+=path (COMMA paths+=path)* ;

path : nodes+=node (edges+=edge nodes+=node)* ;

node : OPEN_PAREN content=inside CLOSE_PAREN ;

edge
    : DASH (OPEN_BRACKET content=inside CLOSE_BRACKET)? RIGHT_ARROW
    | LEFT_ARROW (OPEN_BRACKET content=inside CLOSE_BRACKET)? DASH
    ;

inside
    : variable=name?
      ( COLON labels=nameList? (COLON keys=nameList?)?
      | DOUBLE_COLON keys=nameList?
      )?
    ;

nameList : items+=name (AMPERSAND items+=name)* ;

reference : variable=name (DOT key=name)? ;

// No keyword is reserved.
name : IDENTIFIER | QUOTED_NAME | AS | VIA | GRAPH ;

AS    options { caseInsensitive = true; } : 'as' ;
VIA   options { caseInsensitive = true; } : 'via' ;
GRAPH options { caseInsensitive = true; } : 'graph' ;

DETERMINES    : '=>' | '\u21D2' ;
DOUBLE_COLON  : '::' ;
COLON         : ':' ;
SEMICOLON     : ';' ;
COMMA         : ',' ;
DOT           : '.' ;
AMPERSAND     : '&' ;
OPEN_PAREN    : '(' ;
CLOSE_PAREN   : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
RIGHT_ARROW   : '->' ;
LEFT_ARROW    : '<-' ;
DASH          : '-' ;

IDENTIFIER  : [\p{L}\p{Nl}\p{Pc}] NAME_PART* ;
QUOTED_NAME : '`' NAME_CHARACTER+ '`' ;
STRING      : '"' IN_DOUBLE_QUOTES* '"' | '\'' IN_SINGLE_QUOTES* '\'' ;

SPACE         : [\t\n\u000B\f\r\uFEFF\p{Zs}]+ -> skip ;
LINE_COMMENT  : '//' ~[\r\n]* -> skip ;
BLOCK_COMMENT : '/*' IN_COMMENT* '*'+ '/' -> skip ;

// No rule accepts these. They leave the lexer without errors of its own, and
// let a message say what is wrong.
NUMBER           : [\p{Nd}] NAME_PART* ;
EMPTY_NAME       : '``' ;
UNCLOSED_NAME    : '`' NAME_CHARACTER* ;
UNCLOSED_STRING  : '"' IN_DOUBLE_QUOTES* | '\'' IN_SINGLE_QUOTES* ;
UNCLOSED_COMMENT : '/*' IN_COMMENT* '*'* ;
OTHER            : . ;

fragment NAME_PART        : [\p{L}\p{Nl}\p{Pc}\p{Nd}\p{Mn}\p{Mc}] ;
fragment NAME_CHARACTER   : ~[`\r\n] | '``' ;
fragment IN_DOUBLE_QUOTES : ~["\\\r\n] | '\\' ~[\r\n] ;
fragment IN_SINGLE_QUOTES : ~['\\\r\n] | '\\' ~[\r\n] ;
fragment IN_COMMENT       : ~'*' | '*'+ ~[*/] ;
