% The module MATHLIB. Angles and their functions are shown in thousandths.
Load MathLib;
Procedure Show Numbers; Print For Each X In Numbers Collect Round(1000 * X);
Print List(Floor(-3.0), Ceiling 3.0, Round 2.5, Round(-2.5), Round 0.49999999999999994, Floor 7);
Print List(Mod(7, 5), Mod(-7, 5), Mod(7, -5), Mod(-10, 5),
           TransferSign(-1, 3), TransferSign(0, -3));
Print List(RadiansToDMS 1.0, DegreesToDMS 10.99999, DMSToDegrees(10, 30, 0), Factorial 0);
Show List(DegreesToRadians 180, RadiansToDegrees 1, DMSToRadians(57, 17, 45));
Show List(Sin 1, Cos 1, Tan 1, Cot 1, Sec 1, Csc 1);
Show List(SinD 30, CosD 60, TanD 45, CotD 45, SecD 60, CscD 30);
Show List(Asin 0.5, Acos 0.5, Atan 1, Acot 1, Asec 2, Acsc 2, Atan2(0, -1));
Show List(AsinD 0.5, AcosD 0.5, AtanD 1, AcotD 0, AsecD 2, AcscD 2, Atan2D(-1, 1));
Print List(Sqrt 16, Exp 0, Log 1, Log2 8, Log10 1000);
For Each Form In '((Sqrt -1) (Log 0) (Asin 2) (Random 0)) Do
    <<ErrorSet(Form, NIL, NIL); Prin2T EMsg!*>>;
Procedure Draws(); <<RandomSeed := 1; For I := 1 : 600 Collect Random 6>>;
Print(Draws() = Draws());
Print For Face := -1 : 6 Collect (For Each X In Draws() Sum If X = Face Then 1 Else 0) > 70;
Print(Random(10 ** 30) > 10 ** 20);
End;
