% FIND: looking for ids by a part of their names. The system's internal ids are left out.

Load GSort;

% The interned ids whose names start with Key, an id or a string, in alphabetical order.
Procedure FindPrefix Key;
    SysFindIds(SysSortKey Key, NIL);

% The interned ids whose names end with Key, an id or a string, in alphabetical order.
Procedure FindSuffix Key;
    SysFindIds(SysSortKey Key, T);

Procedure SysFindIds(Key, AtEnd);
    SysSortInPlace(For Each Id In SysInternedIds() Join
                       If SysHasPartP(Id2String Id, Key, AtEnd) And Not SysInternalP Id
                           Then List Id,
                   'SysAlphabeticalP);

Procedure SysHasPartP(Name, Key, AtEnd);
Begin Scalar Spare := Size Name - Size Key;
    Return Spare >= 0
           And StringCompare(Name, If AtEnd Then Spare Else 0, Key, 0, StringLength Key) = 0
End;

ProvideModule 'Find;

End;
