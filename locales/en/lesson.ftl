## What the lessons share

chapter-result = result
preset-what-if = What if {$what}?
panel-formula = Formula
panel-truth = Ground truth
panel-code = Code
panel-cost = Cost
panel-note = Note
panel-idea = Why
label-blocks = blocks
label-tail = tail
label-multiples = multiples
label-sign = sign
label-value = value
label-check = check
label-multiplications = multiplications
line-result = Result
line-together = Putting it together.
link-wilson = Why is a block `−1`?
link-legendre = Count the factors another way
proof = The general proof

## Fields

form-not-an-option = “{$typed}” is not one of {$options}.
form-below-primes = {$m} is not prime: the primes start at 2.
form-composite = `{$m} = {$factors}` is not prime. Wilson’s theorem then fails: `{$below}!` is {$residue} modulo {$m}, not `−1`.
form-and = , `{$name} =` {$field}
form-why-wilson = See why
form-try = Try {$choice}

## Questions

ask-exponent = How many factors {$p} are there in `{$n}!` altogether?
hint-exponent = Keep dividing by {$p}, rounding down, and add up the quotients.
slip-first-power = That counts each multiple of {$p} once. A multiple of `{$p}^2` has a second factor, and so on.
slip-round-up = One too many: round down, not up.
slip-sign = Nearly: check the sign.
slip-parity = The other way round: an even number of `−1`s gives `+1`, and an odd number gives `−1`.
mark-wrong = Not yet. Try again.

## Badges and evidence

badge-pending = Checking…
badge-exact = Exact: matches big integers
badge-cross-checked = Cross-checked by {$method}
badge-unchecked = Unchecked. {$why}
badge-mismatch = MISMATCH: the page says {$claimed}, but the check found {$found}. This is a bug.
digits-show = Show all digits ({$digits})
copy-number = Click to copy the whole number. Digits: {$digits}
code-whole = Whole program
copy = Copy
cancel = Cancel
address-ignored = Part of the address was not understood and is left out: “{$part}”.
