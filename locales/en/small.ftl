## Wilson. $last is m − 1; $a and $b are the two numbers that the step is about.

wilson-title = Wilson
wilson-heading = Multiply all the numbers below `m =` {$m}
wilson-needs = Only what “mod” means.
wilson-gives = Why every block comes to `−1`.
wilson-one = Modulo 1 there is only one remainder: every number is 0.
wilson-circle = Here are the remainders modulo {$m}, round a circle like the hours of a clock. What do all but 0 multiply to?
wilson-hops = Hop round in steps of {$a}. As {$m} is prime, the hops visit every place before they return to 0. Hop number {$b} lands on 1, so `{$a} · {$b} ≡ 1`.
wilson-hops-composite = `{$m} = {$factors}` is not prime. Hops of <multiple>{$a}</multiple> are back at 0 after {$b} hops and never land on 1, so {$a} has no partner to cancel it.
wilson-pair-first = Two numbers that multiply to 1 are called <block>inverses</block>. Join <block>{$a}</block> and <block>{$b}</block>: together they do nothing to the product.
wilson-pair = The inverse of <block>{$a}</block> is <block>{$b}</block>. No number has two inverses, so this is a fresh pair.
wilson-other-pairs = Every number finds its partner in the same way. That makes <block>{$pairs ->
        [one] {$pairs} pair
       *[other] {$pairs} pairs
    }</block> in all.
wilson-dropped = Each <block>pair</block> multiplies to 1 and drops out. Only <tail>1</tail> and <tail>{$last}</tail> are left: each is its own inverse.
wilson-alone = Why only those two? If `x · x ≡ 1`, then {$m} divides `(x − 1) (x + 1)`. A prime must divide one of the two factors, so `x` is <tail>1</tail> or <tail>`−1`</tail>.
wilson-zero = Both <multiple>{$a}</multiple> and <multiple>{$b}</multiple> are factors of `{$last}!`, and they multiply to {$m}, whose remainder is 0.
wilson-square = The factor <multiple>{$a}</multiple> is needed twice, and <multiple>{$b}</multiple> brings the second one. So `{$a} · {$b}` is a multiple of {$m}, with remainder 0.
wilson-four = To make 0 we would need <multiple>2</multiple> twice, and `1 · 2 · 3` has it only once.
wilson-result = So `{$last}! ≡ \tail[1 · (−1)] = −1` modulo {$m}. This is Wilson’s theorem, and it holds for every prime.
wilson-result-tiny = There is nothing to pair off: `{$last}! = {$last}`, which is `−1` modulo {$m}. Wilson’s theorem holds here too.
wilson-result-four = So `3! = 6 ≡ 2`. That makes 4 the odd one out: every other composite gives 0, and every prime gives `−1`.
wilson-result-composite = One 0 makes the whole product 0: `{$last}! ≡ 0` modulo {$m}. Only a prime gives `−1`.
wilson-picture = The remainders 0 to {$last} on a circle. Chords that join inverses: {$pairs}.
wilson-line-goal = Multiply all the remainders modulo {$m} but 0.
wilson-line-pair = {$a} and {$b} are inverses.
wilson-proof-inverse = Let `p` be prime and `0 < a < p`. Two of `a, 2 a, …, (p − 1) a` differ by a multiple of `a` that `p` does not divide, so all have different remainders, and none has 0. Exactly one of them has the remainder 1.
wilson-proof-pairs = A number is its own inverse only if `p` divides `(x − 1) (x + 1)`, so only for `x ≡ ±1`. All the others cancel in pairs, which leaves `(p − 1)! ≡ −1`.
wilson-proof-composite = If `m = a b` with `1 < a < b`, both are factors of `(m − 1)!`. If `m = a^2` with `a > 2`, then `a` and `2 a` are. Either way `(m − 1)! ≡ 0`. That leaves only `m = 4`.

## Legendre. $q is ⌊n/p⌋; $sum is the sum of the digits of n in base p.

legendre-title = Legendre
legendre-heading = Count the factors `p =` {$p} in `n!` for `n =` {$n}
legendre-needs = Division with remainder.
legendre-gives = How many factors `p` there are in `n!`.
legendre-none = No number up to {$n} is a multiple of {$p}, so there is no <multiple>factor {$p}</multiple> to count.
legendre-stacks = Over each number up to {$n}, stack one <multiple>dot</multiple> for each factor {$p} in it. All the dots together are the factors {$p} of `{$n}!`.
legendre-columns = We could count the dots column by column. But the heights jump about, and every multiple of {$p} would need a look.
legendre-row-first = Count by rows instead. The bottom row has a <multiple>dot</multiple> over every multiple of {$p}, evenly spaced, so one division counts them: `⌊{$n}/{$p}⌋ = \multiple[{$count}]`.
legendre-row = Row {$row} has a <multiple>dot</multiple> over every multiple of {$divisor}: `⌊{$n}/{$divisor}⌋ = \multiple[{$count}]`.
legendre-sum = The next power of {$p} is past {$n}, so there are no more rows. Add them up: <multiple>{$exponent}</multiple>. This is Legendre’s formula.
legendre-recursion = Now take the bottom row away, and divide the numbers by {$p}. What is left is the picture for `{$q}!`: the very recursion of the block lesson.
legendre-digits = There is a short cut. The <tail>digits</tail> of {$n} in base {$p} add up to <tail>{$sum}</tail>. Take that from {$n}, divide by `{$p} − 1`, and the same <multiple>{$exponent}</multiple> comes out.
legendre-zeros = A use: each zero at the end of `{$n}!` takes a <block>2</block> and a <multiple>5</multiple>. The count of 2s is <block>{$twos}</block> and that of 5s is <multiple>{$fives}</multiple>, so the 5s decide.
legendre-result = So the exponent of {$p} in `{$n}!` is <multiple>{$exponent}</multiple>. It took one division for each row, and no multiplication at all.
legendre-why = `n!` is far too large to factor. But its factors `p` all come from the numbers 1 to `n`, and there they are easy to count.
legendre-panel-rows = Rows
legendre-label-zeros = {$zeros ->
        [one] `{$n}!` ends in {$zeros} zero
       *[other] `{$n}!` ends in {$zeros} zeros
    }
legendre-picture = The numbers up to {$n}, with a stack of dots over each multiple of {$p}. Rows of dots: {$rows}.
legendre-picture-digits = The digits of {$n} in base {$p}, which add up to {$sum}.
legendre-picture-zeros = A row of 2s ({$twos}) over a row of 5s ({$fives}). Each pair makes a 10.
legendre-line-goal = A number has one factor {$p} for each of `{$p}, {$p}^2, …` that divides it. So count the multiples of each power.
legendre-line-row = The multiples of {$divisor}.
legendre-line-others = Other ways
legendre-line-recursion = Each multiple of {$p} gives up one factor, and `{$q}!` is left.
legendre-proof-rows = A number has `j` factors `p` when it is a multiple of `p, p^2, …, p^j` and of no higher power. So it is counted once in each of the first `j` terms of `⌊n/p⌋ + ⌊n/p^2⌋ + ⋯`, and the sum is `\nu[p][n!]`.
legendre-proof-digits = A digit `d` in the place of `p^i` adds `d (p^[i − 1] + ⋯ + p + 1)` to the sum, which is `(d p^i − d)/(p − 1)`. Over all the digits, with sum `s`, that makes `(n − s)/(p − 1)`.
ask-multiples = How many multiples of {$p} are there from 1 to {$n}?
ask-zeros = How many zeros does `{$n}!` end in?
hint-zeros = Each zero needs a factor 2 and a factor 5. Count the scarcer of the two.
slip-tens = That counts the multiples of 10. But a 5 and a 2 from different numbers make a zero too.

## A fraction of factorials. $above and $below count the factors p on each side of the bar, and $left those that do not
## cancel. $top and $bottom are the products of the other parts. The modulus $q is p or a power of p.

quotient-written = We want this fraction modulo {$q}. Its parts may be huge, so it is tempting to reduce each of them first.
quotient-trap = Here is the trap. Above and below there is a factor {$p}, so reducing first gives `0/0`, which says nothing at all.
quotient-trap-below = Here is the trap. Below the bar there is a factor {$p}, so reducing first asks us to divide by 0.
quotient-no-trap = This time nothing below the bar turns into 0. But one factor {$p} there would spoil it, so we take the way that always works.
quotient-split = Instead, split each part in two: a <multiple>power of {$p}</multiple>, kept exact, and <block>the rest</block>, which can safely be reduced.
quotient-cancel = Gather the <multiple>factors {$p}</multiple>: {$above} above and {$below} below. They cancel exactly.
quotient-cancel-above = Gather the <multiple>factors {$p}</multiple>: {$above} above and {$below} below. After cancelling, <multiple>`{$p}^{$left}`</multiple> is left above the bar.
quotient-cancel-below = Gather the <multiple>factors {$p}</multiple>: {$above} above and {$below} below. After cancelling, <multiple>`{$p}^{$left}`</multiple> is left below the bar.
quotient-multiplied = <block>The rest</block> multiplies up to <block>{$top}</block> above and <block>{$bottom}</block> below. Neither has a factor {$p}, so now we may divide.
quotient-inverted = To divide by {$bottom} is to multiply by its inverse. That is <block>{$inverse}</block>, since `{$bottom} · {$inverse} ≡ 1` modulo {$q}.
quotient-inverted-one = Below the bar the rest comes to 1, so this time there is nothing to divide by.
quotient-unit = No factor {$p} is left over, so the value is just <block>the rest</block>: `{$top} · {$inverse} ≡ {$value}` modulo {$q}.
quotient-zero = The left-over <multiple>`{$p}^{$left}`</multiple> is a multiple of {$q}. So the value is 0 modulo {$q}, whatever the rest is.
quotient-partial = The left-over <multiple>`{$p}^{$left}`</multiple> is not enough to make 0 modulo {$q}. It multiplies <block>the rest</block>: `{$p}^{$left} · {$unit} ≡ {$value}`.
quotient-undefined = A factor {$p} is left below the bar, and nothing times {$p} is 1 modulo {$p}. So this fraction has no value modulo {$p}.
quotient-no-value = No value modulo {$p}
quotient-picture = {$fraction} as cells above and below a bar. The powers of {$p} are round, and the other parts square.
quotient-line-split = Split {$factor} into its factors {$p} and the rest.
ask-cancel = Cancel the factors {$p}. What is the exponent of {$p} in the whole fraction?
hint-cancel = Add the exponents above the bar, and take away those below it.

## Binomials. $rest is n − k.

binomial-title = Binomials
binomial-heading = Choose `k =` {$k} out of `n =` {$n} modulo `p =` {$p}
binomial-needs = The block lesson, and inverses.
binomial-gives = Binomials modulo a prime, in three ways.
binomial-written = The number of ways to choose {$k} out of {$n} is a fraction of three factorials. We want it modulo {$p}.
binomial-carries = Another way to the exponent: add {$k} and {$rest} in base {$p}. {$carries ->
        [0] There is <multiple>no carry</multiple>, and no factor {$p} was left.
        [one] There is <multiple>{$carries} carry</multiple>, one for each factor {$p} that was left.
       *[other] There are <multiple>{$carries} carries</multiple>, one for each factor {$p} that was left.
    } This is Kummer’s theorem.
binomial-lucas = Another way to the value: write {$n} over {$k} in base {$p}, and multiply the <block>binomials of the digits</block>. Again {$value}: this is Lucas’s theorem.
binomial-lucas-zero = Lucas’s theorem is another way to the value: multiply the <block>binomials of the digits</block>. One lower digit is larger than the digit above it, and that gives <multiple>0</multiple>.
binomial-result = So this entry of Pascal’s triangle is {$value} modulo {$p}. The <multiple>holes</multiple> in the triangle are the multiples of {$p}: the places where the addition carries.
binomial-panel-triangle = Pascal’s triangle mod {$p}: pick an entry
binomial-pick = Pascal’s triangle. Row {$n}, entry {$k} is picked. The arrow keys pick another.
binomial-rows = {$rows} rows
binomial-label-carries = carries in base {$p}
binomial-picture-carries = {$k} and {$rest} added in columns, in base {$p}. Carries: {$carries}.
binomial-picture-lucas = The digits of {$n} over those of {$k}, with the binomial of each column under it.
binomial-picture-triangle = The top of Pascal’s triangle, with triangular holes where the entries are multiples of {$p}.
binomial-proof-kummer = Kummer: by Legendre’s formula the exponent is `(s(k) + s(n − k) − s(n))/(p − 1)`, where `s` is the sum of the digits. Each carry trades `p` in one place for 1 in the next, and so lowers that sum by `p − 1`.
binomial-proof-lucas = Lucas: with no carry, the digits of `k` and `n − k` add up to those of `n`, and the signs cancel. The factorials of the digits then group into `∏ \binom[n_i][k_i]`. With a carry, some `k_i > n_i`, and both sides are 0.
ask-carries = Add {$k} and {$rest} in base {$p}. How many carries are there?
hint-carries = Write {$k} and {$rest} in base {$p}, and add them from the right. Each carry stands for one factor {$p}.

## Fractions

fraction-title = Fractions
fraction-heading = Find {$of} modulo `p =` {$p}
fraction-of = A product and quotient of factorials
fraction-needs = The block lesson, and inverses.
fraction-gives = Any product and quotient of factorials.
fraction-catalan = Catalan
fraction-multinomial = Multinomial
fraction-preset-zero = Zero
fraction-preset-none = No value
fraction-why = Many counts are fractions of factorials. The Catalan number `(2 n)!/(n! (n + 1)!)` counts the ways to write `n` pairs of brackets so that they match.
fraction-too-many = The lesson takes at most {$limit} factors apart. The calculator takes more.
fraction-proof-split = Every factorial is `p^ν · u`, with `u` not a multiple of `p`. In a product or a quotient the exponents add or subtract, and the numbers `u` multiply or divide, which they can do modulo `p`. So the whole is `\multiple[p^t] · \block[u]` too.
fraction-proof-cases = There are three outcomes. If `t > 0` the value is 0. If `t = 0` it is `u`. If `t < 0` there is none, because `p` has no inverse.

## Any modulus. $q is a power of the prime $p, and $last is q − 1.

modulus-title = Any modulus
modulus-heading = Choose `k =` {$k} out of `n =` {$n} modulo `m =` {$m}
modulus-needs = Binomials modulo a prime.
modulus-gives = Prime powers, and the Chinese remainder theorem.
modulus-factors = The modulus is `{$m} = {$factors}`. Find the remainder for each prime power by itself, and join them at the end.
modulus-one-power = The modulus {$factors} has only one prime in it, so there is just one remainder to find.
modulus-period = Modulo {$q} a <block>block</block> is the numbers up to {$q}, less the <multiple>multiples of {$p}</multiple>. Inverses cancel as in Wilson’s theorem, and the block comes to `\block[−1]`.
modulus-period-plus = Modulo {$q} a <block>block</block> is the odd numbers up to {$q}. Here four of them are their own inverses, not two, and they multiply to `\block[+1]`. So it is for 8, 16, 32, …
modulus-levels = Write `F(x)` for the product up to `x` without the multiples of {$p}. It is <block>blocks</block> and a <tail>tail</tail>. The multiples give the next row, and all rows together give `\pfree[{$n}][{$p}] ≡ {$unit}`.
modulus-split = The other two factorials go the same way. Each is a <multiple>power of {$p}</multiple> times <block>a rest</block>, now known modulo {$q}.
modulus-join = The answer leaves {$start} modulo {$before}, so go up from {$start} in steps of {$before}. Just one stop leaves <block>{$residue}</block> modulo {$q}, and that is {$value}.
modulus-join-unworked = Modulo {$q} the same steps give <block>{$residue}</block>. {$join}
modulus-result = Only one number below {$m} has all these remainders: this is the Chinese remainder theorem. So {$statement}.
modulus-panel-powers = Prime powers
modulus-picture-factors = The modulus {$m} branches into its prime powers, {$factors}.
modulus-picture-period = The numbers up to {$q}, with the multiples of {$p} faded. Arcs join inverses; those that are their own inverses stand below.
modulus-picture-levels = One row for each level, cut into blocks of length {$q} and a tail.
modulus-picture-join = Numbers {$before} apart, each over its remainder modulo {$q}.
modulus-line-power = Modulo {$q}
modulus-proof-blocks = Let `q = p^e`, and let `F(x)` multiply the numbers up to `x` that `p` does not divide. Their remainders repeat with period `q`, so `F(x) ≡ F(q)^[⌊x/q⌋] · F(x mod q)`. The multiples of `p` give the next level: `\pfree[n][p] = F(n) · F(⌊n/p⌋) · F(⌊n/p^2⌋) ⋯`.
modulus-proof-sign = In `F(q)` all cancels but the solutions of `x^2 ≡ 1`. An odd `p` cannot divide both `x − 1` and `x + 1`, so they are `±1`. For `q = 8, 16, …` there are also `q/2 ± 1`, whose product is another `−1`.
modulus-proof-join = If `a` and `b` have no common factor, then `b` steps of length `a` meet every remainder modulo `b` once. So a remainder modulo `a` and one modulo `b` fix exactly one modulo `a b`.
ask-period = Multiply the numbers up to {$q} that {$p} does not divide. What is that modulo {$q}?
hint-period = Inverses cancel. Multiply only the numbers whose square is 1 modulo {$q}.
ask-join = Which number leaves {$start} modulo {$before}, and {$residue} modulo {$q}?
hint-join = Start at {$start}, and keep adding {$before}.

## The sieve

sieve-title = Sieve
sieve-heading = Build `n!` from primes, for `n =` {$n} modulo `m =` {$m}
sieve-needs = Legendre’s formula.
sieve-gives = `n!` modulo anything, from its prime factors.
sieve-numbers = Each number multiplied in `{$n}!` is made of primes up to {$n}. So find those primes first, with the sieve of Eratosthenes.
sieve-strike = The next number still standing is <block>{$prime}</block>, a prime. Strike out its <multiple>multiples</multiple>, from {$square} on.
sieve-primes = Striking can stop at `\sqrt[{$n}]`, since every composite here has a prime factor that small. That leaves <block>{$primes ->
        [one] {$primes} prime
       *[other] {$primes} primes
    }</block>.
sieve-exponents = Legendre’s formula gives each <block>prime</block> its <multiple>exponent</multiple> in `{$n}!`. Large primes next to each other often have the same one.
sieve-power-first = Start with `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}` modulo {$m}. Repeated squaring finds a power in a few multiplications.
sieve-power = Next, `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}`. That brings the product to {$running}.
sieve-power-shared = The <block>primes from {$first} to {$last}</block> share the exponent <multiple>{$exponent}</multiple>, so multiply them first and take one power: {$power}. The product is now {$running}.
sieve-power-skipped = The primes between go the same way. Near the end, those with the exponent <multiple>{$exponent}</multiple> give {$power}, and the product is {$running}.
sieve-result = So `{$n}! ≡ {$value}` modulo {$m}. We never needed an inverse, so the modulus did not have to be prime.
sieve-label-primes = primes
sieve-label-power = power
sieve-label-running = product so far
sieve-picture-grid = The numbers up to {$n} in a grid. The composites are struck out, and the primes marked.
sieve-picture-powers = One row for each exponent in `{$n}!`: its primes, their power, and the product so far.
sieve-proof-product = A number is the product of its prime factors, and those of `n!` are the primes `ℓ ≤ n`. Legendre’s formula tells how often each one occurs.
sieve-proof-cost = Only about one number in `ln n` is prime. Above `\sqrt[n]` the exponent is just `⌊n/ℓ⌋`, so whole runs of primes share one power. Most of the time goes into the sieve itself.
ask-strike = The multiples of the smaller primes are gone. Which is the first number that {$prime} strikes out?
hint-strike = It is {$prime} times the smallest number, other than 1, that has no prime factor below {$prime}.
