(defun fib (n)
  (let ((a 0) (b 1))
    (dotimes (i n a) (psetq a b b (+ a b)))))

(defun factorial (n)
  (let ((product 1))
    (loop for i from 1 to n do (setf product (* product i)))
    product))

(defun power-mod (base exponent modulus)
  (cond ((eql exponent 0) 1)
        ((eql (rem exponent 2) 1) (rem (* base (power-mod base (- exponent 1) modulus)) modulus))
        (t (power-mod (rem (* base base) modulus) (truncate exponent 2) modulus))))

(defun run ()
  (print (loop for i from 1 to 10 sum (rem (factorial 10000) 1000003)))
  (print (rem (fib 200000) 1000003))
  (print (loop for i from 1 to 300
               sum (rem (power-mod (+ i 1) (- (expt 2 521) 3) (- (expt 2 521) 1)) 1000003))))

(run)
