% What a dialect can use, with Import Icon. docs/icon.md shows how one is added.

% The tables, and running a program
Export Dialect!*, DeriveDialect, DefineRow, DefineRows, DefineSameRow, OwnRows, LookUp, LookUpIn,
       Defining!*, BuiltIn, ParameterType, DefineCommands, RunFile, Joined, JoinedText, Prog1;

% The scanner
Export Word, Syntax, SyntaxOf, Scanned!*, StartsLine!*, PreprocessFile, TokensOfFile, FindFile,
       SkipBlanks, ScanWord, ScanLongestSign, ScanEscape, NameStartP, LineEndP, ScanError;

% The parser and the tree
Export Node, Tree, Declaration, DefineNodes, NewNode, NodeAt, ConstantNode, NullNode, NullForm,
       KeywordNode, OperatorNode, CompoundOf, DefineInfix, AssignmentLevel, RangeLevel, SumLevel,
       ComparisonLevel, ConcatenationLevel, ProductLevel, PowerLevel, LimitationLevel, PostfixLevel,
       BuildBinary, BuildUnary, BuildAugmented, Augmented, Respelled, Phrase, Expression,
       ExpressionOrNull, ExpressionAfter, Separated, Statements, ArgumentsUpTo, ExpectName,
       ExpectCloser, SyntaxError, ParseName, ParseLiteral, ParseList, ParseIf, ParseClauses,
       DoClause, Apart, InLoop, AtLoopDepth, LoopDepth!*, RequireContext, ParseFile, SkipSemicolons,
       NameOrString, NewLocals, FieldNames, EndDeclaration;

% The translator
Export Fail!*, Place!*, Self!*, Label, Mark, Emit, EmitSet, GoWhen, NoteLine, NewTemp, Saved,
       Translate, TranslateName, TranslateFirstOnly, ValueOf, Operands, Compute, BindingOf,
       ReadForm, Frozen, StoreIn, Subscripted, Access, WhileFruitful, GeneratorFormOf;

% Values, and the operations for which a new type can have methods
Export NullValue, NullP, Str, StrLength, FromText, TextOf, Empty!*, Cset, CsetP, CsetString,
       NamedCset, NamedCsets, Deque, Table, Entry, Proc, File, InstanceP, SameP, ToString,
       ToInteger, ToSmallInteger, DefineMethods, TypeName, ImageOf, ShownImage, SerialOf, SizeOf,
       CopyOf, Locate, LocateRandom, LocatorsOf, Fetch, Store, Fixed;

% The rest of the run-time library
Export Fault, Fatal, Blaming, EndProgram, NewGenerator, GeneratorOfValues, Resume, Invoke,
       FirstValue, NextValue, ProcNamedBy, RemainderOf, RandomNumber, CompareTexts, Mapped,
       OffsetOf, PositionOffset, WithinP, LocateInText, SubscriptByName, ElementsByName, NewList,
       ListOf, ListValues, ListLocator, DequeItem, PutOne, PullLast, NewTable, EntryFor,
       CurrentEntry, FetchEntry, StoreEntry, SortStructure, SortTable, Subject!*, StartSearch,
       NextBal, Output!*, OpenFile, CloseFile, WriteAll, WriteLine, ImageText, LabelParts, Quoted,
       Display, Level!*, Moment, MomentNow, TwoDigits, Self;

% Plain names, for programs that say Load Icon. A compiled table of functions calls
% those from IconRegister on.
KeepNames `((IconResume Resume) (IconRunFile RunFile) (IconDeriveDialect DeriveDialect)
            (IconDefine DefineRow) (IconDefineInfix DefineInfix) (IconBuildBinary BuildBinary)
            (IconOperators Operators) (IconFunctions Functions) (IconRegister Register)
            (IconToNumber ToNumber) (IconToInteger ToInteger) (IconToSmallInteger ToSmallInteger)
            (IconToReal ToReal) (IconFault Fault) (IconBlameCall BlameCall)
            (IconBlameOperator BlameOperator));

Put('IconSumLevel, 'Const, Const SumLevel);

End;
