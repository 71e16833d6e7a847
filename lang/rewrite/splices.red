% Splices in patterns. One that ends its list takes all that is left. Any other is a search: a
% pointer goes along the list until the tests that follow, the rule's condition included, all pass.
%
%     split[{.a,0,.b}] -> a, b;       (And (ListP $1)
%                                          (Search (a-end $1) (PairP a-end) (Eq (ICar a-end) 0)))
%
% Then a is the segment from $1 up to a-end, and b is (ICdr a-end). A later search lies inside an
% earlier one, so on a mismatch it is the latest splice that takes one more value.

% Moves Stop along the list Start, over values of the Type if there is one, until the Tests pass.
Macro Procedure `(Search (,Stop ,Start ,@Type) ,@Tests);
    `(Prog ()
       (SetQ ,Stop ,Start)
       Try
       (Cond ((And ,@Tests) (Return T))
             ((And (PairP ,Stop) ,@(If Type Then `((,@Type (ICar ,Stop)))))
              (SetQ ,Stop (ICdr ,Stop))
              (Go Try))));

% Matches the splice .Name:Type, and the patterns that come Later, with the list at Path.
Procedure MatchSplice(Name, Type, Later, Path);
    If FindBinding Name Then MatchElements(Later, MatchRepeated(FindBinding Name, Type, Path))
    Else If Null Later Then <<RequireAll(Type, Path); Bind(Name, Binding(Path, IsSplice := T))>>
    Else Begin Scalar Stop := NewTemporary Name;
             Require `(Search (,Stop ,Path ,@(If Type Then List Type)));
             Bind(Name, Binding(Path, IsSplice := T, Stop := Stop));
             MatchElements(Later, Stop)
         End;

% A splice whose variable is bound already has one length to try. Gives the path of what follows.
Procedure MatchRepeated(Earlier, Type, Path);
Begin Scalar After := NewTemporary NIL;
    Require `(ListP (SetQ ,After
                          (AfterSegment ,(BindingPath Earlier) ,(BindingStop Earlier) ,Path)));
    RequireAll(Type, BoundValue Earlier);
    Return After
End;

Procedure RequireAll(Type, Values);
    If Type Then Require `(AllP ,Values ',Type);

% The form that makes all of a rule's tests. Each search takes in those that follow it.
Procedure Conjunction();
Begin Scalar Later;
    For Each Test In Tests!* Do
        Later := If EqCar(Test, `Search) Then List Append(Test, Later) Else Test . Later;
    Return If Cdr Later Then 'And . Later Else Car Later Or T
End;

End;
