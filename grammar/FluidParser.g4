// Fluid's syntax. Indentation has become tokens by the time the parser runs (main/language/parse/layout.ts):
//
//   ITEM_START, ITEM_END   surround each definition, import, case and result of a block
//   IF_END                 follows the last branch of an `if`
//   GUARD                  is an `if` among a comprehension's qualifiers
//   SPLICE_END             is the brace that closes a splice
//   DAMAGED                stands for text whose fault is already reported
//
// No decision needs more than two tokens, and sequences are loops, so parsing is linear and only brackets and blocks
// use the stack. A few rules accept more than Fluid does; the tree builder then gives a better message than a parser can.
parser grammar FluidParser;

options { tokenVocab = FluidLexer; }

module: block EOF;

// Imports (in a file), then definitions, then one expression.
block: item*;
item: ITEM_START (importLine | definition | expression) ITEM_END;
importLine: IMPORT word (DOT word)*;
definition: INPUT? DEF (NAME parameters | targets) COLON block;
parameters: LPAREN patterns? RPAREN;

expression: operation (IF operation ELSE operation)*;

// Precedence and associativity are in main/language/parse/operators.ts.
operation: operand (operator operand)*;
operator: OPERATOR | MINUS | CONS | AND | OR | NOT? IN | BAR word BAR;
operand
    : (MINUS | NOT)*
      ( (NAME | CONSTRUCTOR | INT | FLOAT | STRING | SECTION | DAMAGED | group | list | matrix | dictionary | template)
        suffix*
      | lambda | conditional | matching | doc | localBlock
      )
    ;

lambda: LAMBDA patterns? COLON block;
conditional: IF branch (ELIF branch)* (ELSE COLON block)? IF_END;
branch: expression COLON block;
matching: MATCH expression COLON matchCase*;
matchCase: ITEM_START CASE targets COLON block ITEM_END;
doc: DOC LPAREN expression COMMA? RPAREN block;
localBlock: item+;

suffix: callArguments | subscript | DOT word?;
callArguments: LPAREN (expression (COMMA expression)* COMMA?)? RPAREN;
subscript: LBRACKET (from = expression (COLON to = expression?)? | COLON to = expression?) RBRACKET;

group: LPAREN expression (COMMA expression)* COMMA? RPAREN;
list: LBRACKET (expression (DOTS expression | qualifier+ | (COMMA expression)* COMMA?))? RBRACKET;
qualifier: FOR targets IN expression | GUARD expression | DEF targets COLON expression;
matrix: LMATRIX expression FOR targets IN expression RMATRIX;
dictionary: LBRACE (entry (COMMA entry)* COMMA?)? RBRACE;
entry: (NAME | CONSTRUCTOR | STRING | LBRACKET expression RBRACKET) COLON expression;
word: NAME | CONSTRUCTOR;

template: (PARAGRAPH_START | DOUBLE_QUOTED_START | SINGLE_QUOTED_START) (TEXT | DOUBLED_BRACE | splice)* TEMPLATE_END;
splice: SPLICE_START expression FORMAT? SPLICE_END;

// Several targets are a tuple without its parentheses.
targets: pattern (COMMA pattern)*;
patterns: pattern (COMMA pattern)* COMMA?;
pattern: simplePattern (CONS simplePattern)*;
simplePattern
    : NAME
    | CONSTRUCTOR parameters?
    | MINUS? (INT | FLOAT)
    | STRING
    | LPAREN patterns RPAREN
    | LBRACKET patterns? RBRACKET
    | LBRACE (entryPattern (COMMA entryPattern)* COMMA?)? RBRACE
    ;
entryPattern: (NAME | CONSTRUCTOR | STRING) COLON pattern;
