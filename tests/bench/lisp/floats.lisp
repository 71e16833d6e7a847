(defun escape (cx cy)
  (let ((x 0d0) (y 0d0) (n 0) new-x)
    (loop while (and (< n 100) (< (+ (* x x) (* y y)) 4d0)) do
      (setf new-x (+ (- (* x x) (* y y)) cx)
            y (+ (* 2d0 (* x y)) cy)
            x new-x)
      (incf n))
    n))

(defun run ()
  (loop for i from 0 to 749
        sum (loop for j from 0 to 749 sum (escape (- (/ i 300d0) 2d0) (- (/ j 300d0) 1.25d0)))))

(print (run))
