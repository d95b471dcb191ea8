## Checkpoints. $every is the spacing S; $start is the last checkpoint not past n, and $kept its value.

checkpoints-title = Checkpoints
checkpoints-heading = Jump to `n!` for `n =` {$n} modulo `p =` {$p}
checkpoints-needs = Wilson’s theorem, for the last trick.
checkpoints-gives = A small table that makes every factorial quick.
checkpoints-walk = The plain way to `{$n}!` is a <tail>walk</tail> from 0, with one multiplication for each step. And the next question would start from 0 all over again.
checkpoints-table = So walk the whole line once, and write the value down at each multiple of {$every}. That is a table of <block>{$entries ->
        [one] {$entries} checkpoint
       *[other] {$entries} checkpoints
    }</block>.
checkpoints-jump = Now <block>jump</block> to the last checkpoint that is not past {$n}. The table says `\block[{$start}! ≡ {$kept}]`, at no cost.
checkpoints-stroll = From there it is a <tail>short walk</tail> to `{$n}! ≡ {$value}`: {$steps ->
        [one] {$steps} multiplication
       *[other] {$steps} multiplications
    }, not {$n}.
checkpoints-there = {$n} is itself a checkpoint, so there is nothing left to walk.
checkpoints-trade = The spacing `S` is a trade. Close checkpoints make a <block>long table</block>, and distant ones a <tail>long walk</tail>. The two are equal near `S = \sqrt[{$m}]`.
checkpoints-mirror = For a prime, Wilson’s theorem folds the line in half: `{$n}! · {$mirror}! ≡ {$sign}`. Either factorial gives the other by one inverse, so half the table is enough.
checkpoints-result = So `{$n}! ≡ {$value}` modulo {$m}. The table depends only on the modulus, so a program can carry it in its source.
checkpoints-why = With a large prime there are no blocks to fold away: all of `n!` is tail. At `p = 10^9 + 7` that is up to a billion multiplications.
checkpoints-too-many = That spacing is too close: the table may have at most {$limit} entries.
checkpoints-panel-spacing = Spacing
checkpoints-panel-export = This table as a program
checkpoints-slider = `S = {$every}`. <block>Entries: {$entries}</block>. <tail>Longest walk: {$longest}</tail>.
checkpoints-label-steps = {$steps ->
        [one] {$steps} multiplication
       *[other] {$steps} multiplications
    }
checkpoints-label-entries = entries in the table
checkpoints-label-walk = longest walk
checkpoints-picture = The numbers below {$m} on a line, with {$n} marked. Checkpoints stand {$every} apart.
checkpoints-picture-trade = As `S` grows, the size of the table falls and the walk rises. At `S = {$every}` they are {$entries} and {$longest}.
checkpoints-proof-table = With `c = S ⌊n/S⌋`, we have `n! = c! · (c + 1) ⋯ n`. So a table of about `p/S` entries leaves fewer than `S` multiplications. Nothing is divided, so any modulus will do.
checkpoints-proof-mirror = Modulo a prime `p`, the factors after `n` are `−1, −2, …, −(p − 1 − n)` in reverse. With `(p − 1)! ≡ −1` that gives `n! · (p − 1 − n)! ≡ (−1)^[n + 1]`.
ask-checkpoint = At which checkpoint should the walk to {$n} start?
hint-checkpoint = Round {$n} down to a multiple of {$every}.
slip-checkpoint = That is the value stored there. At which number does that checkpoint stand?

## The square of both √n methods. It has $rows rows of length $v, and $rest factors are left over.

square-strip = `{$n}!` is one long line of factors. With a large prime there are no blocks to fold away. Can we get by without touching every factor?
square-fold = Fold the line into a square: <block>{$rows ->
        [one] {$rows} row
       *[other] {$rows} rows
    } of {$v}</block>, with <tail>{$rest ->
        [0] nothing
       *[other] {$rest}
    } left over</tail>. If we had the product of each row, little would be left to do.
square-polynomial = Every row is the same polynomial `P(x)`, taken at `x = 0, {$v}` and so on. So we want many values of one polynomial, all at once.
square-values = Now each <block>row</block> has its product, though we never multiplied along it. Together the rows give <block>{$square}</block>.
square-result = Multiply in the <tail>left-over factors</tail> one by one, and `{$n}! ≡ {$value}` modulo {$p}.
square-result-even = No factor is left over, so `{$n}! ≡ {$value}` modulo {$p}.
square-why = At `n = 10^12` a walk takes a trillion multiplications. But the square is only a million rows of a million.
square-composite = {$why} This method is for primes; the sieve takes any modulus.
square-picture-strip = The numbers 1 to {$n} in a long line.
square-picture = The numbers 1 to {$n} in a square. Rows: {$rows}. Length of a row: {$v}. Left over: {$rest}.
square-line-row = Row {$row}.
square-line-rest = The left-over factors, one by one.

## Multipoint

multipoint-title = Multipoint
multipoint-heading = Fold `n!` into a square, for `n =` {$n} modulo `p =` {$p}
multipoint-needs = Multiplying and dividing polynomials.
multipoint-gives = `n!` in about `\sqrt[n] log^2 n` steps, by two trees.
multipoint-leaves = First multiply `P` out. Put its <block>factors</block> at the leaves of a tree.
multipoint-up-first = Multiply neighbours in pairs. The coefficients are kept modulo {$p}.
multipoint-up = Pair them again, up to degree {$degree}. Each layer has half as many polynomials, twice as long.
multipoint-up-skipped = The layers between go the same way. Near the top the degree has reached {$degree}.
multipoint-root = At the top stands `P` itself, of degree {$v}. Long polynomials multiply fast by a Fourier transform, so the whole tree is cheap.
multipoint-why = Now for its values. Divide `P` by <multiple>`x − {$point}`</multiple>, and put in `x = {$point}`: all vanishes but the <block>remainder</block>. So a remainder is a value.
multipoint-points = Dividing `P` by each <multiple>`x − a`</multiple> in turn would be as slow as the walk. So multiply these <multiple>divisors</multiple> up a second tree.
multipoint-down-root = Divide `P` by the top of that tree, and keep only the <block>remainder</block>. At all our points it has the same values as `P`.
multipoint-down = Hand each <block>remainder</block> down, and divide it by the two <multiple>divisors</multiple> below. It comes out half as long, and keeps its values at their points.
multipoint-down-skipped = So it goes on down, halving in each layer, until the <block>remainders</block> have a degree below {$degree}.
multipoint-down-leaves = At the leaves the <block>remainders</block> are plain numbers: the values of `P` at all the points.
multipoint-picture-products = A tree whose leaves are the factors of `P`, each node the product of the two below. Leaves: {$leaves}. Layers: {$layers}.
multipoint-picture-remainders = A tree of divisors, down which the remainders flow. Leaves: {$leaves}. Layers: {$layers}.
multipoint-picture-division = `P(x) = (x − {$point}) Q(x) + {$remainder}`, and under it the same at `x = {$point}`.
multipoint-proof-value = Division gives `P(x) = (x − a) Q(x) + r`, with a constant `r`. At `x = a` the first term is 0, so `P(a) = r`.
multipoint-proof-tree = If `g` divides `G`, then `P` and `P mod G` leave the same remainder on division by `g`. So each node needs only the short remainder of its parent, never `P` itself.
multipoint-proof-cost = Polynomials of degree `d` multiply in about `d log d` steps, and by Newton’s method they divide in as few. A tree with `v` leaves has `log v` layers, so it costs `v log^2 v`.
ask-coefficient = Multiply out `(x + 1) (x + 2)`. What is the coefficient of `x`?
hint-coefficient = It is the sum of the two constants.

## Doubling. $name is the polynomial for the first $d columns, and $next the one for $width columns.

doubling-start = Write {$name} for the first column, as a polynomial in the row number `x`. We keep only its <block>values</block>: a line is fixed by two, so start with two rows.
doubling-extend = Grow downward. The <block>{$known} values</block> of {$name} fix the whole polynomial, so they give its <tail>values in the next rows</tail> too.
doubling-skipped = The rounds between go the same way. In the last one, the <block>{$known} values</block> of {$name} give its <tail>values in all the other rows</tail>.
doubling-shift = Grow sideways. The <tail>next columns</tail> are {$name} again, moved along by `{$d}/{$v}` of a row. Modulo a prime that is just another point, so the same formula finds them.
doubling-double = Multiply the two halves, row by row. The <block>rectangle</block> has doubled both ways: now we know {$next} in {$rows} rows.
doubling-done = Multiply the two halves once more. The <block>rectangle</block> now spans the whole square, and each value is a whole row. A row that runs past the end is not used.
doubling-odd = Doubling alone would miss the width {$v}, so take an odd step: multiply in <tail>one more column</tail> directly. That gives {$next}.
doubling-picture = The known part of the square, beside its value in each row. Columns known: {$width} of {$v}. Rows known: {$rows}.
ask-double = Multiply the two halves of the second row. What is that modulo {$p}?
hint-double = It is `{$left} · {$right}`.

## Shift. $a is the new point.

shift-title = Shift
shift-heading = Double up to `n!` for `n =` {$n} modulo `p =` {$p}
shift-needs = The square of the multipoint lesson.
shift-gives = `n!` in about `\sqrt[n] log n` steps, by doubling.
shift-preset-odd = Odd steps
shift-samples = How are new rows found? {$name} has degree {$d}, and only one such curve passes through <block>{$known} points</block>. So those values decide <tail>all the others</tail>.
shift-lagrange = Lagrange’s formula gives the value at {$a}. Multiply each <block>known value</block> by a fixed weight and by <tail>one over its distance</tail>, add up, and scale by {$scale}.
shift-slide-first = Here is the same sum as two strips: the <tail>reciprocals</tail> in a row, and the <block>weighted values</block> under them. Multiply down, and add across.
shift-slide = For the next value, the same <block>strip</block> slides one place on. All such sums together are a convolution, which the fast Fourier transform finds at once.
shift-label-term = term
shift-picture-samples = The graph of {$name}. Its first {$known} points are known, and the curve runs on through the rest.
shift-picture-terms = One row for each known value, with its weight, its reciprocal and their product. The products add up to {$sum}.
shift-picture-slide = The weighted values under a row of reciprocals, placed to give the value at {$a}.
shift-proof-double = Let `f_d (x) = (v x + 1) ⋯ (v x + d)`, the first `d` factors of row `x`. The next `d` factors are `f_d (x + d/v)`, so `f_[2 d] (x) = f_d (x) · f_d (x + d/v)`.
shift-proof-lagrange = Two polynomials of degree at most `d` that agree at `d + 1` points are equal, modulo a prime too. Lagrange’s formula writes down one that agrees with `f` at `0, …, d`. With `v (v + 1) < p` it never divides by 0.
shift-proof-cost = In the sum, `a` appears only as `a − i`. So the sums for a run of points are the coefficients of one product of polynomials, at a cost of `d log d`. The rounds double in size, so together they cost about twice the last.
ask-samples = {$name} has degree {$d}. How many values does it take to fix such a polynomial?
hint-samples = A line takes two, and each further degree takes one more.

## Recurrences. $steps is the number of steps to take.

recurrence-title = Recurrences
recurrence-heading = {$of} for `n =` {$n}{$k} modulo `p =` {$p}
recurrence-needs = The shift lesson, and multiplying matrices.
recurrence-gives = Harmonic numbers, derangements and more, as fast as `n!`.
recurrence-of = Sequence
recurrence-of-harmonic = Harmonic numbers
recurrence-of-stirling1 = Stirling numbers
recurrence-of-derangements = Derangements
recurrence-of-factorial-sum = Sums of factorials
recurrence-of-binomial-sum = Sums of binomials
recurrence-define-harmonic = The harmonic number `H_{$n}` adds up the reciprocals to {$n}. Multiplied by a factorial it is a whole number, which follows from the one before.
recurrence-define-stirling1 = The Stirling number `\stirling[{$n}][2]` counts the ways to seat {$n} people in two circles. The last to come is alone in one, or sits to the left of somebody.
recurrence-define-derangements = `D_{$n}` counts the ways to shuffle {$n} cards so that none stays in its place. Each such number follows from those before it.
recurrence-define-factorial-sum = Add up the factorials from `0!` to `{$n}!`. Write `S_i` for the sum of the first `i` of them: each sum is the one before, plus the next factorial.
recurrence-define-binomial-sum = Add up row {$n} of Pascal’s triangle, as far as entry {$k}. Write `S_i` for the sum of the first `i` entries: each entry follows from the one before.
recurrence-reduce-stirling1 = Here `n` is {$p} or more, and the steps repeat every {$p}. One whole period leaves only a sign, and two leave 0. Steps still to take: <tail>{$steps}</tail>.
recurrence-reduce-derangements = Here `n` is {$p} or more. At each multiple of {$p} the sequence starts afresh, but for its sign. Steps still to take: <tail>{$steps}</tail>.
recurrence-reduce-factorial-sum = Here `n` is {$p} or more. From `{$p}!` on every term is 0, so the sum stops changing. Steps to take: <tail>{$steps}</tail>.
recurrence-reduce-binomial-sum = Here `n` is {$p} or more. Lucas’s theorem splits the sum into a short one for each digit in base {$p}. We follow the longest. Steps to take: <tail>{$steps}</tail>.
recurrence-matrix = Keep two numbers as the state `s`. One step is then a <block>matrix</block> times the state, and the entries of that matrix have at most degree 1 in `i`.
recurrence-first-step = Try it by hand. Put `i = 0` into the <block>matrix</block>, and multiply: each of its rows with the state, modulo {$p}.
recurrence-step = The new state moves over, and <block>`M({$i})`</block> takes it one step further.
recurrence-order = Unlike numbers, matrices care about order. The later step must stand on the left; the other way round gives a different matrix.
recurrence-order-lucky = The later step must stand on the left. Our matrices happen to forgive a swap, but most do not, as these two others show.
recurrence-square = So we want a long product of matrices, like a factorial. Fold it into rows of {$v}, and keep the four <block>entries</block> of the known part of each row.
recurrence-apply = Pass the first state through the <block>whole rows</block>, from the right. Then take the <tail>left-over steps</tail> ({$rest}) one by one.
recurrence-apply-even = Pass the first state through the <block>whole rows</block>, from the right. No step is left over.
recurrence-read = The answer stands in the last state: {$statement}.
recurrence-read-ratio = Divide the lower entry by the upper one: {$statement}.
recurrence-read-row = Add the two entries, and divide out the factorial that kept them whole: {$statement}.
recurrence-read-reduced = Put the last state together with what the whole periods gave: {$statement}.
recurrence-entries = Each of the four entries is a polynomial in the row number, and shifts like one. An entry that is constant, or equal to another, comes free. Entries to shift here: {$columns}.
recurrence-panel-state = The state
recurrence-picture-terms = The terms that lead to {$subject}, and the rule from one to the next.
recurrence-picture-periods = `n` cut into periods of {$p} and a rest.
recurrence-picture-step = A matrix times the state gives the next state.
recurrence-picture-order = Two matrices multiplied in both orders, with different results.
recurrence-picture-blocks = The matrices of the whole rows, and the state before them, after them, and after step {$steps}.
recurrence-proof-matrix = If `s_[i + 1] = M(i) s_i`, then `s_n = M(n − 1) ⋯ M(1) M(0) s_0`. A factorial is the same with the 1 × 1 matrix `i + 1`.
recurrence-proof-double = The entries of `F_d (x) = M(v x + d − 1) ⋯ M(v x)` have at most degree `d`, so `d + 1` values fix them. And `F_[2 d] (x) = F_d (x + d/v) · F_d (x)`, with the later half on the left.
ask-state = Take the next step, with `i = {$i}`. What is the lower entry of the new state?
hint-state = It is `{$sum}`.
