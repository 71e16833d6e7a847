% Shapes and their areas.

On ModernRlisp;
Module Shapes;
Export Circle, TotalArea;

Fluid '(Scale!*);  % what areas are multiplied by

% A round shape.
Record Circle(Radius);

% The sum of the areas.
Procedure TotalArea Shapes;
    For Each Shape In Shapes Sum Area Shape;

% The area of one shape.
Inline Procedure Area Shape;
    Match Shape Of Circle R: 3 * R * R End;

End;
