% Laying out code as words, for engine/run.red. A place is the word for an operand.
%
%     len([_|Xs], N, L) :- M is N + 1, len(Xs, M, L).     GETPAIR  given 0 -> r4, r5 (or build it)
%                                                         COMPUTE  r8 := given 1 + constant 4
%                                                         MAKE     r9 := len(r5, r8, given 2)
%                                                         CALL     len/3, r9

Fluid '(Words!*      % the instructions so far, the latest word first
        WordCount!*
        Constants!*  % the latest first
        Room!*       % how many registers are in use
        Fields!*);   % (slot . field) for the variables that are in the goal or frame given

% A larger pattern within another has no code of its own for building it.
DefConst(LargestBuiltPart, 12);

% The words for what Fn emits. It gives where the head ends.
Procedure Assemble(Rule, Fields!*, Fn, Argument);
Begin Scalar Words!*, WordCount!* := 0, Constants!* := List(Const FirstConstant),
             Room!* := Const FirstVariable + RuleSlots Rule, HeadEnd := Apply(Fn, List Argument),
             Start . Values := Constants!*;
    Return NewCompound('Words, Start . Room!* . RuleClause Rule . (Start + HeadEnd)
                                   . NConc(ReversIP Values, ReversIP Words!*))
End;

Procedure RuleWords Rule;
    Assemble(Rule, NIL, `EmitRule, Rule);

Procedure WordsOfSegment Segment;
    With Segment Segment Do
        Assemble(Rule, For Each Slot In Saved As Field From RecordLength Template - Length Saved
                           Collect Slot . Field,
                 `EmitSegment, Segment);

% For a clause that has been compiled on its own.
Procedure CompiledWords(Rule, Name);
    Assemble(Rule, NIL, `EmitCompiled, Name);

Procedure EmitCompiled Name;
    <<Instruction List(Op Compiled, Name); 0>>;

Procedure EmitSegment Segment;
    <<EmitCode CodeOfSegment Segment; 0>>;

Procedure EmitRule Rule;
    With Rule Rule Do
    Begin Scalar HeadEnd;
        For Each Pattern In ArgumentsOf ClauseHead Clause As Field From 0 Do
            If FirstUseP Pattern Then Push(SlotNumber Pattern . Field, Fields!*)
            Else EmitMatch(FieldPlace(Const GivenRegister, Field), Pattern, T);
        HeadEnd := WordCount!*;
        MapC(Guard, `EmitTest);
        If Commits Then Instruction List Op Commit;
        If Cut Then Instruction List(Op NoteCut, RegisterOf Cut);
        EmitCode Body;
        Return HeadEnd
    End;

% Emits the words, and gives (where they start . the cell of word 1).
Procedure Instruction Words;
Begin Scalar Start := WordCount!*, Cell;
    For Each Item In Words Do
        <<Push(Item, Words!*); If Incr WordCount!* Eq Start + 2 Then Cell := Words!*>>;
    Return Start . Cell
End;

% Makes an instruction jump to the next that is emitted.
Procedure LandHere Jumping;
    Cadr Jumping := WordCount!* - Car Jumping;

Procedure RegisterOf Slot;
    Const FirstVariable + SlotNumber Slot;

Procedure Temporary();
    Incr Room!* - 1;

Procedure FieldPlace(Holder, Field);
    4 * Field + Holder;

Procedure InRegister Number;
    FieldPlace(Const OwnRegister, Number);

% The car of Constants!* is the index of the next.
Procedure ConstantPlace Value;
<<  Push(Value, Cdr Constants!*);
    Incr Car Constants!*;
    FieldPlace(Const CodeRegister, Car Constants!* - 1) >>;

% The place of an operand's value, after the instructions that make it.
Procedure PlaceFor Item;
    Match Item Of
        Satisfies SlotP:
        <<  If FirstUseP Item Then Instruction List(Op Fresh, RegisterOf Item);
            Match Atsoc(SlotNumber Item, Fields!*) Of
                _ . Field: FieldPlace(Const GivenRegister, Field);
                NIL: InRegister RegisterOf Item
            End >>;
        Satisfies CompoundP: InRegister Into(Temporary(), Item);
        _: ConstantPlace(If VectorP Item Then Item[0] Else Item)
    End;

% Makes a compound term, or the value of an operation, in a register. For a test that is NIL.
Procedure Into(Target, Item);
<<  Match Item Of
        Operation(Fn, Operands And List(_, _), Site):
            Instruction Append(If Target Then List(Op Compute, Target, Fn) Else List(Op Test, Fn),
                               AConc(MapCar(Operands, `PlaceFor), Site));
        Operation(Fn, Operands, Site):
            Instruction `(,(Op Apply) ,Target ,Fn ,(Length Operands) ,@(MapCar(Operands, `PlaceFor))
                          ,Site);
        _: EmitMaking(Target, NameOf Item, MapCar(ArgumentsOf Item, `PlaceFor), PairP Item)
    End;
    Target >>;

Procedure EmitMaking(Target, Type, Places, IsPair);
    Instruction NConc(If IsPair Then List(Op MakePair, Target)
                      Else If Length Places > Const WidestMade Then
                          List(Op MakeWide, Target, Type, Length Places)
                      Else List(Op Make + Length Places - 1, Target, Type),
                      Places);

Procedure EmitMatch(Where, Pattern, IsOutermost);
    If FirstUseP Pattern Then Instruction List(Op Move, RegisterOf Pattern, Where)
    Else If CompoundP Pattern Then EmitGet(Where, Pattern, IsOutermost)
    Else Instruction List(Op Unify, Where, PlaceFor Pattern);

Procedure EmitGet(Where, Pattern, IsOutermost);
Begin Scalar Parts := ArgumentsOf Pattern, IsBuilt := IsOutermost Or SmallP Pattern, Binding,
             Targets := For Each Inner In Parts Collect
                            If FirstUseP Inner Then RegisterOf Inner Else Temporary(),
             Getting := Instruction(If PairP Pattern Then `(,(Op GetPair) 0 ,Where ,@Targets)
                                    Else `(,(Op GetRecord) 0 ,Where ,(NameOf Pattern)
                                           ,(Length Parts) ,@Targets));
    Binding := Instruction List(Op Bind, 0, Where, If IsBuilt Then PlaceFor Pattern
                                                   Else GeneralPlace(Pattern, Targets));
    LandHere Getting;
    For Each Inner In Parts As Target In Targets When Not FirstUseP Inner Do
        EmitMatch(InRegister Target, Inner, NIL);
    If IsBuilt Then LandHere Binding Else Cadr Binding := Car Getting - Car Binding
End;

Procedure SmallP Pattern;
    LessArguments(Const LargestBuiltPart, Pattern) > 0;

% The place of a term like Pattern, with new variables for arguments. Its Get is then run again.
Procedure GeneralPlace(Pattern, Targets);
Begin Scalar Target := Temporary();
    For Each Inner In Targets Do Instruction List(Op Fresh, Inner);
    EmitMaking(Target, NameOf Pattern, MapCar(Targets, `InRegister), PairP Pattern);
    Return InRegister Target
End;

Procedure EmitTest Test;
    Match Test Of
        Unification(Value And Operation(_, _), Pattern) When FirstUseP Pattern:
            Into(RegisterOf Pattern, Value);
        Unification(Value, Pattern): EmitMatch(PlaceFor Value, Pattern, T);
        Conditional(NIL, Yes, _): MapC(Yes, `EmitTest);
        Conditional(Tests, Yes, No):
        Begin Scalar Trying := EmitTrial Tests, Joining;
            MapC(Yes, `EmitTest);
            Joining := Instruction List(Op Jump, 0);
            LandHere Trying;
            MapC(No, `EmitTest);
            LandHere Joining
        End;
        _: Into(NIL, Test)
    End;

Procedure EmitTrial Tests;
Begin Scalar Trying := Instruction List(Op Trial, 0);
    MapC(Tests, `EmitTest);
    Instruction List Op Keep;
    Return Trying
End;

Procedure EmitCode Code;
    Match Code Of
        'Proceed: Instruction List Op Proceed;
        Guarded(Tests, Later): <<MapC(Tests, `EmitTest); EmitCode Later>>;
        Invocation(Callee, Goal, Sequel, Site):
        <<  Goal := PlaceFor Goal;
            If Sequel Then EmitResumed(Const NextRegister, Sequel);
            Instruction List(Op Call, Callee, Goal, Site) >>;
        Decision(Tests, Yes, No):
            <<Tests := EmitTrial Tests; EmitCode Yes; LandHere Tests; EmitCode No>>;
        Fork(Left, Right):
        <<  Instruction List(Op Push, InRegister EmitResumed(Temporary(), Right));
            EmitCode Left >>;
        Followed(First, Sequel): <<EmitResumed(Const NextRegister, Sequel); EmitCode First>>
    End;

% Makes the frame or choice point of a segment. The frame to go on with comes just before the data.
Procedure EmitResumed(Target, Segment);
Begin Scalar Places := MapCar(ArgumentsOf SegmentTemplate Segment, `PlaceFor);
    Car PNth(Places, Length Places - Length SegmentSaved Segment) := InRegister Const NextRegister;
    EmitMaking(Target, RecordType SegmentTemplate Segment, Places, NIL);
    Return Target
End;

End;
