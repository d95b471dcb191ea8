## Second methods. Each is a noun phrase, the $method of badge-cross-checked.

check-by-legendre = both forms of Legendre’s formula
check-by-counting = counting prime factors
check-by-walk = a plain multiplication loop
check-by-reflected-walk = a plain multiplication loop shortened by Wilson’s theorem
check-by-lucas = Lucas’s theorem
check-by-polynomials = products of whole blocks as polynomials
check-by-recurrence = the recurrence, term by term
check-by-engine = the method {$method}

## Why a value was not checked

check-slow = A check takes more than a moment, so it runs only on request.
check-too-slow = The numbers are too large to multiply out, and a second method would take over ten minutes.
check-no-second-method = The numbers are too large to multiply out, and no second method applies.

## Buttons that start a longer check

check-offer-exact = {$seconds ->
    [one] Check with big integers (about {$seconds} second)
   *[other] Check with big integers (about {$seconds} seconds)
}
check-offer-second = {$seconds ->
    [one] Check by a second method (about {$seconds} second)
   *[other] Check by a second method (about {$seconds} seconds)
}
check-offer-second-minutes = {$minutes ->
    [one] Check by a second method (about {$minutes} minute)
   *[other] Check by a second method (about {$minutes} minutes)
}
