% Places in a program's text.

Export Place, PlaceBeforeP, ErrorAt;

% File is NIL for text that was typed. Lines and columns count from 1.
Record Place(File, Line, Column);

Procedure PlaceBeforeP(A, B);
    PlaceLine A < PlaceLine B Or PlaceLine A = PlaceLine B And PlaceColumn A < PlaceColumn B;

% Signals a fault in the text. At a prompt, or at the end of a run, its line is shown as well.
Procedure ErrorAt(Where, Message);
    With Place Where Do SourceError(Message, File, Line, Column);

End;
