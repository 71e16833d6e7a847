% From a rule's patterns to the Lisp tests that match them. Splices are in splices.red.
%
%     f[0,{x:int,x}]      (Eq $1 0)
%                         (PairP $2) (IntP (ICar $2))
%                         (PairP (ICdr $2)) (Equal (ICar $2) (ICar (ICdr $2)))
%                         (Null (ICdr (ICdr $2)))
%
% A path is the form of a part of an argument. It is read only after the tests that make it safe.

Fluid '(Tests!*);  % the latest first

Procedure Require Test;
    Push(Test, Tests!*);

Procedure MatchValue(Pattern, Path);
    Match Pattern Of
        Constant NIL:       Require `(Null ,Path);
        Constant Value:     Require List(If PairP Value Then 'Equal Else 'Eq, Path, Quoted Value);
        Binder(Name, Type): MatchVariable(Name, Type, Path);
        ListPattern Inner:  <<If SpliceP Car Inner Then Require `(ListP ,Path);
                              MatchElements(Inner, Path)>>
    End;

Procedure MatchVariable(Name, Type, Path);
<<  If Type Then Require List(Type, Path);
    If FindBinding Name Then Require `(Equal ,(BoundValue FindBinding Name) ,Path)
    Else Bind(Name, Binding Path) >>;

% Matches the elements of a list.
Procedure MatchElements(Patterns, Path);
    Match Patterns Of
        NIL: Require `(Null ,Path);
        Splice(Name, Type) . Later: MatchSplice(Name, Type, Later, Path);
        Pattern . Later:
        <<  Path := RequirePair Path;
            MatchValue(Pattern, `(ICar ,Path));
            MatchElements(Later, `(ICdr ,Path)) >>
    End;

% Gives the path, or a temporary in its place if it has grown long.
Procedure RequirePair Path;
    Match Path Of
        `(,_ (,_ (,_ ,_))):
            Begin Scalar Holder := NewTemporary NIL;
                Require `(PairP (SetQ ,Holder ,Path));
                Return Holder
            End;
        _: <<Require `(PairP ,Path); Path>>
    End;

End;
