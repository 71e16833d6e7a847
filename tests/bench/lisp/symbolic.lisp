(defvar *variable*)

(defun deriv (x)
  (cond ((atom x) (if (eq x *variable*) 1 0))
        ((eq (car x) 'add) (cons 'add (loop for term in (cdr x) collect (deriv term))))
        ((eq (car x) 'mul)
         (list 'add (list 'mul (deriv (cadr x)) (caddr x)) (list 'mul (cadr x) (deriv (caddr x)))))
        (t (throw 'unknown x))))

(defun differentiate (x *variable*)
  (catch 'unknown (deriv x)))

(defun leaves (x)
  (if (atom x) 1 (+ (leaves (car x)) (leaves (cdr x)))))

(defun run ()
  (loop for i from 1 to 2000000
        sum (+ (leaves (differentiate '(add (mul 3 (mul x x)) (mul a (mul x x)) (mul b x) 5) 'x))
               (length (differentiate '(mul x (add x (sin x))) 'x)))))

(print (run))
