% The module STEP. Its commands are in step-module.in.
(load step)
(de total (n) (prog (s) (setq s 0) again (cond ((zerop n) (return s)))
                (setq s (plus s n) n (sub1 n)) (go again)))
(de twice (x) (plus x x))
(print (step '(twice (add1 1))))
(print (step '(list (total 3) (twice 2))))
(print (step '(total 2)))
(print (step '(twice 1)))
