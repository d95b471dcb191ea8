## Typed text that cannot be read. $text is what was typed.

query-empty = This is empty. Type a whole number, such as 37 or 1e9+7.
query-negative = “{$text}” is negative. Use 0 or more.
query-not-whole = “{$text}” is not a whole number.
query-not-a-number = “{$text}” is not a number. Write its value in digits.
query-digit-groups = The digits of “{$text}” are not in groups of three. Write the number without separators.
query-division-by-zero = “{$text}” is 0, and nothing can be divided by 0.
query-unexpected = “{$text}” cannot be read here.
query-unfinished = The text ends too soon: a number is missing.
query-unclosed = The bracket “{$text}” is never closed.
query-unopened = The bracket “{$text}” was never opened.
query-unknown-function = There is no function called “{$text}”.
query-needs-brackets = “{$text}” needs its arguments in brackets, as in {$example}.
query-argument-count = {$count ->
    [one] This function takes {$count} argument, as in {$example}.
   *[other] This function takes {$count} arguments, as in {$example}.
}
query-ambiguous-commas = The commas in “{$text}” can be read in two ways. Put a space after the one between the arguments, or leave out the others.
query-power-factorial = “{$text}” is ambiguous: the factorial could be of the power or of its exponent. For the factorial of the power, write {$suggestion}
query-double-factorial = “{$text}” is a double factorial, which is not supported. It is not the same as {$nested}, the factorial of a factorial.
query-choose-brackets = It is not clear where the binomial in “{$text}” ends. Put it in brackets.
query-nu-of-factorial = The exponent is counted in a factorial, and “{$text}” is not one. Write it as nu(37, 5).
query-stands-alone = “{$text}” must be a query of its own. It cannot be part of a larger expression.
query-modulus-zero = The modulus must be at least 1.

## Limits

query-modulus-too-large = The modulus must be below `2^64`, and “{$text}” is not.
query-too-many-digits = {$limit ->
    [one] “{$text}” is over the limit of {$limit} digit.
   *[other] “{$text}” is over the limit of {$limit} digits.
}
query-too-deep = Brackets and exponents may be nested at most {$limit} deep.
query-too-long = This text is too long. The limit on characters is {$limit}, and the limit on the digits of a number is {$digits}.
query-too-slow = This is past the work limit: it would take over ten minutes.
query-too-much-memory = This is past the work limit: it would take over 1 GB of memory.
query-too-many-bytes = This is over the limit of {$limit} MB for one run.
query-too-many-lines = This is over the limit of {$limit} lines for one run.
query-too-many-factors = This is past the work limit: the factors have over a million digits together.
query-not-text = This file is not text. Save it as plain text, in UTF-8 or UTF-16.

## Queries with no answer

query-no-modulus = The modulus is missing. Add one, as in “mod 1e9+7”.
query-composite = This needs a prime, and {$m} is not prime: {$factor} divides it.
query-not-a-power = The modulus must be a power of {$p}, and “{$text}” is not.
query-exponent-modulus = An exponent is a plain count, and takes no modulus.
query-stirling-column = The column must be 1 or 2.
query-no-inverse = There is no value: a factor {$p} is left in the denominator, and it has no inverse.
query-zero-below = There is no value: the denominator is 0.
query-harmonic-pole = There is no value: the sum has the term `1/{$p}`, and {$p} has no inverse modulo {$p}.

## Methods. Their names are typed, so they stay in English.

query-unknown-method = There is no such method. Choose one of {$methods}.
query-method-needs-prime = The method {$method} works only modulo a prime. For other moduli try sieve or checkpoints.
query-sequence-method = The method {$method} finds only factorials. This sequence is found by naive or by shift.
query-power-method = The method {$method} finds plain factorials, but here the multiples of a prime must be left out. Try naive, table or sweep.
query-exponent-method = An exponent comes from Legendre’s formula, so there is no method to choose.
