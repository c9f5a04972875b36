// Fluid's tokens. Every mode accepts every character, so the lexer never fails: main/language/parse words the faults.
//
// Unicode's tables would double the time to start, so main/language/parse/characters.ts gives each character past ASCII
// as its class:  80 capital letter,  81 other letter,  82 mark or digit,  83 space,  84 and 85 curly quotes,  86 other.
lexer grammar FluidLexer;

// Made by the passes between the lexer and the parser. See the head of FluidParser.g4.
tokens { ITEM_START, ITEM_END, IF_END, GUARD, SPLICE_END, DAMAGED }

AND: 'and';
CASE: 'case';
DEF: 'def';
ELIF: 'elif';
ELSE: 'else';
FOR: 'for';
IF: 'if';
IMPORT: 'import';
IN: 'in';
LAMBDA: 'lambda';
MATCH: 'match';
NOT: 'not';
OR: 'or';

DOC: '@doc';
INPUT: '@input';

PARAGRAPH_START: 'f"""' -> pushMode(PARAGRAPH);
DOUBLE_QUOTED_START: 'f"' -> pushMode(DOUBLE_QUOTED);
SINGLE_QUOTED_START: 'f\'' -> pushMode(SINGLE_QUOTED);
STRING: '"' InDoubleQuotes* '"' | '\'' InSingleQuotes* '\'' | 'f\'\'';

INT: Digits | '0' [xX] ('_'? [0-9a-fA-F])+ | '0' [oO] ('_'? [0-7])+ | '0' [bB] ('_'? [01])+;
FLOAT: Digits? '.' Digits Exponent? | Digits Exponent;

CONSTRUCTOR: Capital NamePart*;
NAME: Letter NamePart* '\''*;

SECTION: '(' ' '* (Arithmetic | Comparison | '-' | 'and' | 'or' | 'in' | ':|') ' '* ')';
MINUS: '-';
CONS: ':|';
OPERATOR: Arithmetic | Comparison;
BAR: '|';

LPAREN: '(';
RPAREN: ')';
LBRACKET: '[';
RBRACKET: ']';
LMATRIX: '[|';
RMATRIX: '|]';
LBRACE: '{' -> pushMode(DEFAULT_MODE);
RBRACE: '}' -> popMode;
COMMA: ',';
COLON: ':';
DOT: '.';
DOTS: '..';

SPACE: [ \t\n\f\u0083]+ -> skip;
COMMENT: '#' ~'\n'* -> skip;

// Not Fluid. Each is one token, so that it gets one message.
TRIPLE_QUOTED: '"""' .*? ('"""' | EOF) | 'f'? '\'\'\'' .*? ('\'\'\'' | EOF);
UNCLOSED_STRING: '"' InDoubleQuotes* | '\'' InSingleQuotes*;
FOREIGN
    : '\u0084' ~["\u0084\n]* ["\u0084]
    | '\u0085' ~['\u0085\n]* ['\u0085]
    | '@' NamePart+
    | '&&' | '||' | '===' | '!==' | '<>' | '=>' | '=<' | '->' | '::' | '...' | [-+*:] '='
    | .
    ;

fragment Arithmetic: '+' | '*' | '/' | '//' | '%' | '**' | '++' | '!';
fragment Comparison: '==' | '/=' | '!=' | '<' | '<=' | '>' | '>=';
fragment Digits: [0-9] ('_'? [0-9])*;
fragment Exponent: [eE] [+-]? Digits;
fragment Capital: [A-Z\u0080];
fragment Letter: [a-z_\u0081];
fragment NamePart: [A-Za-z0-9_\u0080-\u0082];
fragment InDoubleQuotes: ~["\\\n] | '\\' .;
fragment InSingleQuotes: ~['\\\n] | '\\' .;

mode PARAGRAPH;
// Up to two more quotes belong to the text, so that a paragraph can end with a quotation.
TEMPLATE_END: '"""' '"'? '"'? -> popMode;
DOUBLED_BRACE: '{{' | '}}';
SPLICE_START: '{' -> pushMode(DEFAULT_MODE);
// Braces are not splices in TeX. It never holds three quotes, so it cannot run past the paragraph's end.
TEX
    : ( '\\(' (Quotes? (~["\\] | '\\' ~[()]))* Quotes? '\\)'
      | '\\[' (Quotes? (~["\\] | '\\' ~[[\]]))* Quotes? '\\]'
      ) -> type(TEXT)
    ;
TEXT: ~["{}\\]+ | '\\' ["\\] | .;
fragment Quotes: '"' '"'?;

mode DOUBLE_QUOTED;
DOUBLE_QUOTED_END: '"' -> type(TEMPLATE_END), popMode;
DOUBLE_QUOTED_BRACE: ('{{' | '}}') -> type(DOUBLED_BRACE);
DOUBLE_QUOTED_SPLICE: '{' -> type(SPLICE_START), pushMode(DEFAULT_MODE);
UNCLOSED_TEMPLATE: '\n';
DOUBLE_QUOTED_TEXT: ((~["{}\\\n] | '\\' ~[{}])+ | .) -> type(TEXT);

mode SINGLE_QUOTED;
SINGLE_QUOTED_END: '\'' -> type(TEMPLATE_END), popMode;
SINGLE_QUOTED_BRACE: ('{{' | '}}') -> type(DOUBLED_BRACE);
SINGLE_QUOTED_SPLICE: '{' -> type(SPLICE_START), pushMode(DEFAULT_MODE);
SINGLE_QUOTED_BREAK: '\n' -> type(UNCLOSED_TEMPLATE);
SINGLE_QUOTED_TEXT: ((~['{}\\\n] | '\\' ~[{}])+ | .) -> type(TEXT);

// scan.ts enters this mode at a colon in a splice that no `if`, `lambda` or the like is waiting for.
mode SPLICE_FORMAT;
FORMAT: ':' ~[{}"\n]* -> popMode;
