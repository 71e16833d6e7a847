% Images: the values, properties and functions of all ids, as SaveSystem writes them.
%
% An image must open in later versions, whose resident library will differ. So it holds only what
% has changed since that library was loaded, and is laid over whichever library there is. Modules
% that were loaded go into it whole, with the data that they own.

% Each interned id's property list in a fresh Lisp, as it stands before this module is compiled.
CompileTime Put('SysImageFreshProperties, 'Const,
                For Each Id In SysInternedIds() Join If Prop Id Then List(Id . Copy Prop Id));

% What an image holds of one id. Value is in a list, or is NIL if it is not to be set. Definition is
% as GetD gives it, NONE for a library function that was removed, or NIL if it is not to be set.
% Added and Dropped are entries of the property list.
DefRecord(SysImageId, Id, Value, Definition, Added, Dropped);

% The variables that describe a run of the program, and not what was built in it.
Procedure SysImageSessionVariableP Id;
    Id Memq '(T NIL In!* Out!* ErrOut!* PromptString!* CurrentScanTable!*
              CurrentReadMacroIndicator!*
              HistoryCount!* HistoryList!* GCTime!* NextSymbol ProgramArguments!* !*Defn DfPrint!*
              Options!* !*ModernRlisp)
    Or Id Eq '!*Break And Not SysInteractive!*;

Procedure SysImageWrite File;
    SysSave(File, 'Image . SysImagePartsFor NIL, T);

% Wanted is a table of the ids to be saved, or NIL for all.
Procedure SysImagePartsFor Wanted;
Begin Scalar Fresh := MakeHashTable 'Eq, Ids := SysIdsByAge();
    If Wanted Then Ids := For Each Id In Ids Join If HashTableGet(Wanted, Id) Then List Id;
    For Each Entry In Const SysImageFreshProperties Do HashTablePut(Fresh, Car Entry, Cdr Entry);
    Return `((Ids ,@(For Each Id In Ids Join If Not SysDormantP Id Then List Id))
             (States ,@(For Each Id In Ids Join SysImageStateOf(Id, HashTableGet(Fresh, Id))))
             (InitForms ,@InitForms!*)
             (Modules ,@(DelQ('Languages, Options!*)))
             % Those that serve resident functions must be of the version that opens the image.
             (BuiltIns ,@(IntersectionQ(DelQ('Languages, Options!*), SysLoadedBuiltIns!*)))
             (LineLength ,(ChannelLineLength(StdOut!*, NIL)))
             (GenSyms ,SysGenSymCount!*)
             (Languages ,@SysLanguages!*))
End;

% A list of the id's SysImageId, or NIL if there is nothing to save.
Procedure SysImageStateOf(Id, Fresh);
Begin Scalar Value, Definition, Added, Dropped;
    % This module's own definitions stay out, or an old image would bring its old reader back.
    If SysImageNameHas("SYSIMAGE", Id, 12) Then Return NIL;
    If Not(SysImageSessionVariableP Id Or Fresh And SysImageNameHas("SYS", Id, 3))
       Or Id Memq '(SysDescribers!* SysBreakHooks!*) Then  % these are filled by the languages
        Value := SysOutermostValue Id;
    If Not(Cdr GetD Id Eq SysSystemDefinition Id) Then Definition := GetD Id Or 'None;
    Added := For Each Entry In Prop Id Join If Not(Entry Member Fresh) Then List Entry;
    % Newer built-in modules may need more of this one, so their Import loads it again.
    If Get(Id, 'SysExports) And (SysLaterModuleP Id Or SysInternalP Id) Then
        Added := AdjoinQ('SysToBeLoaded, Added);
    Dropped := For Each Entry In Fresh Join
                   If Not(Entry Member Prop Id) Then List SysImageIndicator Entry;
    If Value Or Definition Or Added Or Dropped Then
        Return List MakeSysImageId(Id, Value, Definition, Added, Dropped)
End;

Procedure SysImageNameHas(Part, Id, Within);
    StringSearch(Part, Id2String Id, 0, Min(Within, StringLength Id2String Id));

% A flag, or in a list the indicator of a property.
Procedure SysImageIndicator Entry;
    If PairP Entry Then List Car Entry Else Entry;

% Lays an image over this Lisp, and evaluates its first forms.
Procedure SysImageStart File;
Begin Scalar Parts;
    Begin Scalar !*Break, ErrOut!* := StdErr!*;
        Parts := SysSavedContents(File, 'Image, "an image")
    End;
    SysImageLayOver Parts
End;

Procedure SysImageLayOver Parts;
Begin
    % Programs order ids by their ages, so those must be as they were.
    For Each Id In Cdr Atsoc('Ids, Parts) Do SysMakeYoungest Id;
    For Each State In Cdr Atsoc('States, Parts) Do SysImageRestore State;
    Options!* := UnionQ(Options!*, Cdr Atsoc('Modules, Parts));
    SysLoadedBuiltIns!* := UnionQ(SysLoadedBuiltIns!*, Cdr Atsoc('BuiltIns, Parts));
    SysGenSymCount!* := Cadr Atsoc('GenSyms, Parts);
    For Each Row In Cdr Atsoc('Languages, Parts) Do Apply('DefineLanguage, Row);
    ChannelLineLength(StdOut!*, Cadr Atsoc('LineLength, Parts));
    If Not SysInteractive!* Then !*Break := NIL;
    EvProgN Cdr Atsoc('InitForms, Parts)
End;

Procedure SysImageRestore State;
Begin Scalar Id := SysImageIdId State, Definition := SysImageIdDefinition State;
    If SysImageIdValue State Then Set(Id, Car SysImageIdValue State);
    If Definition Eq 'None Then RemD Id
    Else If Definition Then SysDefine(Id, Car Definition, Cdr Definition);
    For Each Entry In Append(SysImageIdDropped State, SysImageIdAdded State) Do
        If PairP Entry Then RemProp(Id, Car Entry) Else RemFlag1(Id, Entry);
    SetProp(Id, Append(SysImageIdAdded State, Prop Id))
End;

End;
