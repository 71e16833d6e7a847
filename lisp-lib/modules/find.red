% FIND: looking for ids by a part of their names. The system's internal ids are left out.

On ModernRlisp;
Module SysFind;

Publish FindPrefix, FindSuffix;

Load GSort;
Import SysGSort;

% The interned ids whose names start with Key, an id or a string, in alphabetical order.
Procedure FindPrefix Key;
    FindIds(SortKey Key, NIL);

% The interned ids whose names end with Key, an id or a string, in alphabetical order.
Procedure FindSuffix Key;
    FindIds(SortKey Key, T);

Procedure FindIds(Key, AtEnd);
    IdSort For Each Id In SysInternedIds()
               When HasPartP(Id2String Id, Key, AtEnd) And Not SysInternalP Id Collect Id;

Procedure HasPartP(Name, Key, AtEnd);
Begin Scalar Spare := Size Name - Size Key;
    Return Spare >= 0
           And StringCompare(Name, If AtEnd Then Spare Else 0, Key, 0, StringLength Key) = 0
End;

ProvideModule 'Find;

End;
