% What the flag LOSE means for the functions that a program would define on the words of PSL's own
% objects. Such a definition cannot work here, and must not take the place of one that does.

Export Flag, RemFlag$

% The dialect has these, and they stay flagged LOSE.
Procedure Supplied();
    '(OddIntP Msd!: Preci!: NormBf Fl2Bf Float!-Is!-Finite Float!-Is!-NaN
      Float!-Is!-Infinite Float!-Is!-Subnormal Float!-Is!-Negative)$

% These are never flagged, so the portable definitions that come later are the ones that count.
Procedure Portable();
    '(Modular!-Times General!-Modular!-Times Times!-In!-Vector
      Remainder!-In!-Vector)$

Procedure Flag(Ids, Name);
    Lisp::Flag(If Name Eq 'Lose Then Without(Ids, Portable()) Else Ids, Name)$

Procedure RemFlag(Ids, Name);
    Lisp::RemFlag(If Name Eq 'Lose Then Without(Ids, Supplied()) Else Ids, Name)$

Procedure Without(Ids, Others);
    For Each Id In Ids When Not(Id Memq Others) Collect Id$

End$
