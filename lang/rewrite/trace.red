% Tr and UnTr. A traced function is compiled again, with calls of the tracer in its definition, so
% the others pay nothing. The margin is shared with the traced functions of Lisp.

% Name is an id, which RLISP has raised to upper case unless it was escaped. So it means the
% function spelt exactly so, or failing that, all that differ from it only in case.
Procedure RwNamesLike Name;
    If HashTableGet(RwFunctions!*, Id2String Name) Then List Id2String Name
    Else For Each Other In HashTableKeys RwFunctions!* Join
             If SysMapText(Other, 'SysUpperCase) = SysMapText(Name, 'SysUpperCase) Then List Other;

Procedure RwSwitchTracing(Name, IsOn);
Begin Scalar Names := IdP Name And RwNamesLike Name;
    For Each Other In Names Do
        RwTracedNames!* := If IsOn Then Adjoin(Other, RwTracedNames!*)
                           Else Delete(Other, RwTracedNames!*);
    RwInstall RwDefinitions RwEntriesOf Names;
    Return Names
End;

TraceHooks!* := AdjoinQ('RwSwitchTracing, TraceHooks!*);

% The body of a traced entry. It gathers its own results on an empty pile, to show them.
Procedure RwTracedBody(Entry, Body);
Begin Scalar Shape := RwEntryShape Entry, Finish;
    If Shape Eq 'Many Then Body := `((Lambda (!$Pile) (RwUnpile ,Body NIL)) NIL);
    Finish := `(RwTraceReturn (RwTraceCall ,(RwEntryName Entry) ,(RwArgumentsForm Entry))
                              ((Lambda (SysTraceDepth!*) ,Body) (Add1 SysTraceDepth!*))
                              ',Shape);
    Return If Shape Eq 'Many Then `(RwPileSegment ,Finish NIL !$Pile) Else Finish
End;

% The form that tells of a rule's being chosen.
Procedure RwTracedMatch Rule;
Begin Scalar Place := RwRulePlace Rule;
    Return `(RwTraceLine
              ,(If Null Place Then "no rule matches; the library's function is called"
                Else BldMsg("rule at %w, line %d", RwPlaceFile Place, RwPlaceLine Place)))
End;

Procedure RwTraceLine Text;
<<  SysTraceMargin SysTraceDepth!*;
    ChannelWriteString(StdOut!*, Text);
    ChannelTerpri StdOut!* >>;

% Shows a call, and gives its text.
Procedure RwTraceCall(Name, Arguments);
Begin Scalar Call := BldMsg("%w[%w]", Name, RwBriefText Arguments);
    RwTraceLine Call;
    Return Call
End;

Procedure RwTraceReturn(Call, Result, Shape);
Begin Scalar Values := Case Shape Of 'One: List Result; 'Many: Result End;
    RwTraceLine BldMsg("%w -> %w;", Call, RwBriefText Values);
    Return Result
End;

End;
