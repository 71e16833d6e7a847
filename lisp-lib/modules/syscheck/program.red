% What is learnt of a program. Its commands are all read first, then walked, and only then judged,
% since a name may be used before its definition.

DefConst(Definers, '(De Df Dn Dm Ds SysDefineInline),
         Loaders, '(EvLoad Imports FaslIn EvIn DskIn LapIn InParts));

% Type is as GetD gives it, or else RECORD or SMACRO. Parameters is T if they are not known.
Record Definition(Type, Parameters, Span);

Record Program(Definitions := MakeHashTable 'Eq, % from a name to a list of them
               Declared := MakeHashTable 'Eq,    % the fluid and global variables
               Quoted := MakeHashTable 'Eq,      % T for an id in data; DEFINED if it may be that
               Callers := MakeHashTable 'Eq,     % from a name to the procedures that mention it
               Files := NIL,                     % those that have been read
               Commands := NIL,                  % (form . whether to warn), until it is walked
               Patched := NIL,                   % the procedures that had syntax errors
               Calls := NIL,
               Variables := NIL,                 % those that are bound
               FreeUses := NIL,
               Doubts := NIL);                   % see Doubt

Fluid '(Program!*
        IsJudged!*  % whether the text in hand gets warnings; that of a loaded module does not
        Caller!*    % the name of the procedure being walked, or NIL
        Where!*);   % the span of the innermost form in hand that has one

% Notes that the program may do what cannot be seen: have other FUNCTIONS or VARIABLES, or make
% definitions of its DATA.
Procedure Doubt Kinds;
    ProgramDoubts Program!* := UnionQ(Kinds, ProgramDoubts Program!*);

Procedure DoubtedP Kind;
    Kind Memq ProgramDoubts Program!*;

Procedure AddDefinition(Name, Type, Parameters);
    If IdP Name Then
        Push(Definition(Type, Parameters, Where!*),
             HashTableGet(ProgramDefinitions Program!*, Name));

Procedure DefinitionsOf Name;
    HashTableGet(ProgramDefinitions Program!*, Name);

Procedure PlaceOf Span;
    Place(First Span, Second Span, Third Span);

Procedure Warn(Span, Message, Hint);
    If IsJudged!* And Span Then WarnAt(PlaceOf Span, Message, Hint);

% A name as its user writes it.
Procedure Shown Name;
    PrintToString(PlainName Name, T);

% The elements of a list, however ill formed.
Procedure Items X;
    If PairP X Then Car X . Items Cdr X;

Procedure IdsIn Tree;
    If PairP Tree Then For Each Tail On Tree Join
                           NConc(IdsIn Car Tail, If Atom Cdr Tail Then IdsIn Cdr Tail)
    Else If VectorP Tree Then IdsIn Vector2List Tree
    Else If IdP Tree And Tree Then List Tree;

End;
