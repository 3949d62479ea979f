; How many inputs of two bytes and a switch reach the end of
;   d = flip ? b - a : a - b;  if (d > 16 && d % 4 == 0 && a != 255) ...
(set-logic QF_LIA)
(declare-const a Int)
(declare-const b Int)
(declare-const flip Bool)
(assert (and (<= 0 a 255) (<= 0 b 255)))
(assert (let ((d (ite flip (- b a) (- a b))))
  (and (> d 16) (= (mod d 4) 0) (distinct a 255))))
(check-sat)
