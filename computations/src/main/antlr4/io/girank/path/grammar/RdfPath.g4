/*
 * RDFPath (Przyjaciel-Zablocki et al. 2011) with backward steps, choices, ranges and unbounded searches.
 * Function names are no keywords, so that a predicate can be called "count" or "min".
 */
grammar RdfPath;

query      : (ANY | name) '::' step ('>' step)* ('.' call)* EOF ;
step       : predicates before+=filter* (repetition after+=filter*)? ;
predicates : predicate | '(' predicate ('|' predicate)* ')' ;
predicate  : BACK? (ANY | name) ;
repetition : '(' (WHOLE upTo? | ANY WHOLE? | PLUS) ')' ;
upTo       : '..' WHOLE ;
filter     : '[' (call | predicates '=' call) ']' ;
call       : NAME '(' name? ')' ;
name       : NAME | WHOLE | PLUS | IRI | QUOTED ;

ANY    : '*' ;
BACK   : '^' ;
WHOLE  : [0-9]+ ;
PLUS   : '+' [0-9]* ; // With its bound, since +3 is also a name and a number.
IRI    : '<' ~[<>]+ '>' ;
QUOTED : '\'' ('\\' . | ~['\\])* '\'' | '"' ('\\' . | ~["\\])* '"' ;

// A dot before a letter from a to z starts a function. Any other belongs to the name: St._Ives, 1.5.
NAME   : LETTER (LETTER | ':' LETTER | '.' NOT_A_TO_Z)* ;
SPACE  : [\p{White_Space}]+ -> skip ;

// Leaves every complaint to the parser, which knows what it expected.
STRAY  : . ;

fragment LETTER     : NOT_A_TO_Z | [a-z] ;
fragment NOT_A_TO_Z : ~[a-z\p{White_Space}:<>[\]()|^*='".] ;
