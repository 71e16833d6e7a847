% Names in small letters. The scanner and the printer exchange the cases themselves, and so does
% each of these functions, which are the other ways between an id and its text.

Export Intern, InternP, NewId, Id2String, Id2Int, Int2Id, Inf, Lisp2Char, Char, ChannelReadCh,
       ReadCh, Explode, Explode2, Compress, Implode, List2String, Make!-String, MkString,
       Char!-Code, Input!-Case, Output!-Case, SymNam, IdInf, StrInf, StrLen, StrByt$

Inline Procedure OtherCase Code;
    If ILOr(Code, 32) >= 97 And ILOr(Code, 32) <= 122 Then ILXOr(Code, 32) Else Code$

Procedure NameOf Text;
    If StringP Text Then SysOtherCase Text Else Text$

Procedure Intern Name;
    Lisp::Intern NameOf Name$

Procedure InternP Name;
    Lisp::InternP NameOf Name$

Procedure NewId Name;
    Lisp::NewId NameOf Name$

Procedure Id2String Id;
    If IdP Id Then SysOtherCase SysIdName Id Else NonIdError(Id, 'Id2String)$

Procedure Id2Int Id;
    OtherCase Lisp::Id2Int Id$

Procedure Int2Id Code;
    Lisp::Int2Id(If IntP Code Then OtherCase Code Else Code)$

Procedure Inf X;
    If Not IdP X Then Lisp::Inf X Else If Lisp::Id2Int X < 256 Then Id2Int X Else 256 + Lisp::Inf X$

% The code of a character, which may be given as an id or a string that starts with it.
Procedure Lisp2Char X;
    If IntP X Then X
    Else If IdP X And Lisp::Id2Int X < 256 Then Id2Int X
    Else If (IdP X Or StringP X) And StrLen X >= 0 Then StrByt(X, 0)
    Else NonCharacterError(X, 'Lisp2Char)$

Procedure Char!-Code X;
    Lisp2Char X$

Macro Procedure `(Char ,Name);
    If IdP Name And Lisp::Id2Int Name < 256 Then Id2Int Name Else SysCharacterCode Name$

Procedure ChannelReadCh Channel;
Begin Scalar Code := ChannelReadChar Channel;
    Return Lisp::Int2Id(If !*Raise Then SysUpperCase Code Else OtherCase Code)
End$

Procedure ReadCh();
    ChannelReadCh In!*$

Procedure Characters Text;
Begin Scalar Ids;
    For Index := Size Text Step -1 Until 0 Do Push(Lisp::Int2Id OtherCase IGetS(Text, Index), Ids);
    Return Ids
End$

Procedure Explode X;
    Characters SysPrintToString(X, T)$

Procedure Explode2 X;
    Characters SysPrintToString(X, NIL)$

Procedure Compress Ids;
Begin Scalar !*Compressing := T;
    Return SysReadFromString List2String Ids
End$

Procedure Implode Ids;
Begin Scalar !*Compressing;
    Return SysReadFromString List2String Ids
End$

Procedure List2String Items;
Begin Scalar Text := Lisp::Make!-String(Length Items, 0), Index := -1;
    For Each Item In Items Do Text[Incr Index] := LAnd(Lisp2Char Item, 255);
    Return Text
End$

Procedure Make!-String(Count, Fill);
    Lisp::Make!-String(Count, Lisp2Char Fill)$

Procedure MkString(LastIndex, Fill);
    Lisp::MkString(LastIndex, Lisp2Char Fill)$

% Chooses whether capitals that are read are folded, and gives the old choice.
Procedure Input!-Case Choice;
Begin Scalar Old := !*Raise And 'Lower;
    !*Raise := Not Null Choice;
    Return Old
End$

% Names are always printed as they are.
Procedure Output!-Case Choice;
    NIL$

% A name is read in place by StrByt(StrInf SymNam IdInf Id, Index). The id itself stands for the
% address at each step, so there is neither a copy nor a pointer that could go astray.
Inline Procedure IdInf Id;
    Id$

Inline Procedure SymNam Id;
    Id$

Inline Procedure StrInf Text;
    Text$

% The index of the last character.
Inline Procedure StrLen Text;
    StringLength(If IdP Text Then SysIdName Text Else Text) - 1$

Inline Procedure StrByt(Text, Index);
    If IdP Text Then OtherCase Indx(SysIdName Text, Index) Else Indx(Text, Index)$

End$
