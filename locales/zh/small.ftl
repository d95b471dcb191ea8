# Model-written translation of locales/en/small.ftl.

wilson-title = 威尔逊
wilson-heading = 把小于 `m =` {$m} 的正整数全部相乘
wilson-needs = 知道“mod”（取模）的意思即可。
wilson-gives = 为什么每个整块都是 `−1`。
wilson-one = 模 1 只有一种余数：每个数都是 0。
wilson-circle = 把模 {$m} 的余数像钟面上的数字那样排成一圈。除 0 以外，它们的乘积是多少？
wilson-hops = 沿着圆圈每次跳 {$a} 格。因为 {$m} 是素数，回到 0 之前会跳遍每个位置。第 {$b} 跳落在 1 上，所以 `{$a} · {$b} ≡ 1`。
wilson-hops-composite = `{$m} = {$factors}` 不是素数。每次跳 <multiple>{$a}</multiple> 格，跳 {$b} 次就回到 0，永远落不到 1 上，所以没有哪个数能与 {$a} 配对抵消。
wilson-pair-first = 乘积为 1 的两个数互为<block>逆元</block>。把 <block>{$a}</block> 和 <block>{$b}</block> 连起来：它们合在一起不改变乘积。
wilson-pair = <block>{$a}</block> 的逆元是 <block>{$b}</block>。一个数不会有两个逆元，所以这是新的一对。
wilson-other-pairs = 其余的数也照这样配对，一共有 <block>{$pairs} 对</block>。
wilson-dropped = <block>每一对</block>的乘积都是 1，可以消去。只剩下 <tail>1</tail> 和 <tail>{$last}</tail>：它们的逆元都是自身。
wilson-alone = 为什么只有这两个？若 `x · x ≡ 1`，则 {$m} 整除 `(x − 1) (x + 1)`。素数必定整除其中一个因式，所以 `x` 是 <tail>1</tail> 或 <tail>`−1`</tail>。
wilson-zero = <multiple>{$a}</multiple> 和 <multiple>{$b}</multiple> 都出现在 `{$last}!` 中，它们的乘积是 {$m}，取模后就是 0。
wilson-square = 因子 <multiple>{$a}</multiple> 需要两个，第二个由 <multiple>{$b}</multiple> 提供。所以 `{$a} · {$b}` 是 {$m} 的倍数，取模后就是 0。
wilson-four = 要得到 0，需要两个 <multiple>2</multiple>，而 `1 · 2 · 3` 中只有一个。
wilson-result = 所以模 {$m} 时 `{$last}! ≡ \tail[1 · (−1)] = −1`。这就是威尔逊定理，它对所有素数都成立。
wilson-result-tiny = 没有数需要配对：`{$last}! = {$last}`，模 {$m} 就是 `−1`。威尔逊定理在这里同样成立。
wilson-result-four = 所以 `3! = 6 ≡ 2`。4 是唯一的例外：其他合数都得 0，而素数都得 `−1`。
wilson-result-composite = 有一个 0，整个乘积就是 0：模 {$m} 时 `{$last}! ≡ 0`。只有素数才会得到 `−1`。
wilson-picture = 余数 0 到 {$last} 排在圆周上，有 {$pairs} 条弦连接互为逆元的数。
wilson-line-goal = 把模 {$m} 的所有非零余数相乘。
wilson-line-pair = {$a} 和 {$b} 互为逆元。
wilson-proof-inverse = 设 `p` 为素数，`0 < a < p`。`a, 2 a, …, (p − 1) a` 中任意两数之差都是 `a` 的倍数，且不能被 `p` 整除，所以它们的余数各不相同，也都不是 0。其中恰有一个余数为 1。
wilson-proof-pairs = 一个数的逆元是它自身，必须有 `p` 整除 `(x − 1) (x + 1)`，即 `x ≡ ±1`。其余的数两两抵消，于是 `(p − 1)! ≡ −1`。
wilson-proof-composite = 若 `m = a b` 且 `1 < a < b`，则这两个数都出现在 `(m − 1)!` 中。若 `m = a^2` 且 `a > 2`，则 `a` 和 `2 a` 都出现在其中。两种情形都有 `(m − 1)! ≡ 0`。剩下的只有 `m = 4`。

legendre-title = 勒让德
legendre-heading = 数出 `n!` 中因子 `p =` {$p} 的个数，其中 `n =` {$n}
legendre-needs = 带余除法。
legendre-gives = `n!` 中有多少个因子 `p`。
legendre-none = 不超过 {$n} 的正整数都不是 {$p} 的倍数，所以没有<multiple>因子 {$p}</multiple> 可数。
legendre-stacks = 对 1 到 {$n} 的每个数，它含几个因子 {$p}，就在它上方叠几个<multiple>圆点</multiple>。所有圆点合起来，就是 `{$n}!` 中的全部因子 {$p}。
legendre-columns = 可以一列一列地数圆点。但各列忽高忽低，每个 {$p} 的倍数都得看一遍。
legendre-row-first = 改成按行数。在最下面一行，每个 {$p} 的倍数上方都有一个<multiple>圆点</multiple>，间隔均匀，一次除法就能数清：`⌊{$n}/{$p}⌋ = \multiple[{$count}]`。
legendre-row = 在第 {$row} 行，每个 {$divisor} 的倍数上方都有一个<multiple>圆点</multiple>：`⌊{$n}/{$divisor}⌋ = \multiple[{$count}]`。
legendre-sum = {$p} 的下一个幂超过了 {$n}，所以没有更多的行了。各行相加得 <multiple>{$exponent}</multiple>。这就是勒让德公式。
legendre-recursion = 现在拿掉最下面一行，再把各数除以 {$p}。剩下的就是 `{$q}!` 的图：这正是“分块”一课中的递归。
legendre-digits = 还有一条捷径。{$n} 在 {$p} 进制下的<tail>各位数字</tail>之和是 <tail>{$sum}</tail>。用 {$n} 减去它，再除以 `{$p} − 1`，同样得到 <multiple>{$exponent}</multiple>。
legendre-zeros = 一个应用：`{$n}!` 末尾的每个零都需要一个 <block>2</block> 和一个 <multiple>5</multiple>。2 有 <block>{$twos}</block> 个，5 有 <multiple>{$fives}</multiple> 个，所以零的个数由 5 决定。
legendre-result = 所以 `{$n}!` 中 {$p} 的指数是 <multiple>{$exponent}</multiple>。每行只做了一次除法，完全不用乘法。
legendre-why = `n!` 太大，无法直接分解。但它的因子 `p` 全都来自 1 到 `n` 这些数，在那里数就容易了。
legendre-panel-rows = 各行
legendre-label-zeros = `{$n}!` 末尾有 {$zeros} 个零
legendre-picture = 1 到 {$n} 的各数，每个 {$p} 的倍数上方有一叠圆点。圆点共 {$rows} 行。
legendre-picture-digits = {$n} 在 {$p} 进制下的各位数字，它们的和是 {$sum}。
legendre-picture-zeros = 上面一行是 2（{$twos} 个），下面一行是 5（{$fives} 个）。每一对乘出一个 10。
legendre-line-goal = 一个数能被 {$p} 的几个正整数次幂整除，就含几个因子 {$p}。所以只需数出每个幂的倍数。
legendre-line-row = {$divisor} 的倍数。
legendre-line-others = 其他方法
legendre-line-recursion = 从每个 {$p} 的倍数中提出一个因子，剩下 `{$q}!`。
legendre-proof-rows = 若一个数是 `p, p^2, …, p^j` 的倍数，而不是更高次幂的倍数，它就含 `j` 个因子 `p`。所以它在 `⌊n/p⌋ + ⌊n/p^2⌋ + ⋯` 的前 `j` 项中各被数到一次，这个和就是 `\nu[p][n!]`。
legendre-proof-digits = `p^i` 位上的数字 `d` 对这个和的贡献是 `d (p^[i − 1] + ⋯ + p + 1)`，即 `(d p^i − d)/(p − 1)`。设各位数字之和为 `s`，对所有数位求和即得 `(n − s)/(p − 1)`。
ask-multiples = 1 到 {$n} 中有多少个 {$p} 的倍数？
ask-zeros = `{$n}!` 的末尾有多少个零？
hint-zeros = 每个零都需要一个因子 2 和一个因子 5。数较少的那一种。
slip-tens = 这只数了 10 的倍数。来自不同数的 5 和 2 也能凑出一个零。

quotient-written = 我们要求这个分式模 {$q} 的值。它的各部分可能非常大，让人很想先分别取模。
quotient-trap = 陷阱就在这里。分子和分母都含因子 {$p}，先取模会得到 `0/0`，什么也说明不了。
quotient-trap-below = 陷阱就在这里。分母含因子 {$p}，先取模就得除以 0。
quotient-no-trap = 这一次分母不会变成 0。但分母只要含一个因子 {$p} 就会出问题，所以我们采用总是可行的做法。
quotient-split = 换个做法，把每部分一分为二：<multiple>{$p} 的幂</multiple>原样保留，<block>剩余部分</block>可以放心取模。
quotient-cancel = 把<multiple>因子 {$p}</multiple> 集中起来：分子有 {$above} 个，分母有 {$below} 个，恰好全部约掉。
quotient-cancel-above = 把<multiple>因子 {$p}</multiple> 集中起来：分子有 {$above} 个，分母有 {$below} 个。约分后，分子还剩 <multiple>`{$p}^{$left}`</multiple>。
quotient-cancel-below = 把<multiple>因子 {$p}</multiple> 集中起来：分子有 {$above} 个，分母有 {$below} 个。约分后，分母还剩 <multiple>`{$p}^{$left}`</multiple>。
quotient-multiplied = 把<block>剩余部分</block>乘起来，分子得 <block>{$top}</block>，分母得 <block>{$bottom}</block>。两者都不含因子 {$p}，现在可以相除了。
quotient-inverted = 除以 {$bottom} 就是乘以它的逆元。这个逆元是 <block>{$inverse}</block>，因为模 {$q} 时 `{$bottom} · {$inverse} ≡ 1`。
quotient-inverted-one = 分母的剩余部分是 1，所以这次不必做除法。
quotient-unit = 因子 {$p} 一个也没剩，所以结果就是<block>剩余部分</block>：模 {$q} 得 `{$top} · {$inverse} ≡ {$value}`。
quotient-zero = 没约掉的 <multiple>`{$p}^{$left}`</multiple> 是 {$q} 的倍数。所以不管剩余部分是多少，结果模 {$q} 都是 0。
quotient-partial = 没约掉的 <multiple>`{$p}^{$left}`</multiple> 还不足以使结果模 {$q} 为 0。把它与<block>剩余部分</block>相乘：`{$p}^{$left} · {$unit} ≡ {$value}`。
quotient-undefined = 分母中还剩有因子 {$p}，而任何数乘以 {$p} 都不会模 {$p} 余 1。所以这个分式模 {$p} 的值不存在。
quotient-no-value = 模 {$p} 的值不存在
quotient-picture = {$fraction} 画成分数线上下的格子。{$p} 的幂是圆形，其他部分是方形。
quotient-line-split = 把 {$factor} 拆成 {$p} 的幂和剩余部分。
ask-cancel = 约去因子 {$p} 后，整个分式中 {$p} 的指数是多少？
hint-cancel = 把分子中的指数相加，再减去分母中的指数。

binomial-title = 组合数
binomial-heading = 从 `n =` {$n} 个中选 `k =` {$k} 个，模 `p =` {$p}
binomial-needs = “分块”一课，以及逆元。
binomial-gives = 组合数模素数的三种求法。
binomial-written = 从 {$n} 个中选 {$k} 个的方法数，是由三个阶乘构成的分式。我们要求它模 {$p} 的值。
binomial-carries = 换个方法再求指数：在 {$p} 进制下把 {$k} 和 {$rest} 相加。{$carries ->
        [0] 结果<multiple>没有进位</multiple>，而刚才也没有剩下因子 {$p}。
       *[other] 共有 <multiple>{$carries} 次进位</multiple>，正好是刚才剩下的因子 {$p} 的个数。
    }这就是库默尔定理。
binomial-lucas = 换个方法再求值：把 {$n} 和 {$k} 写成 {$p} 进制并上下对齐，再把<block>对应数位的组合数</block>相乘。结果还是 {$value}：这就是卢卡斯定理。
binomial-lucas-zero = 用卢卡斯定理再求一次值：把<block>对应数位的组合数</block>相乘。有一位上，下面的数字比上面的大，所以得 <multiple>0</multiple>。
binomial-result = 所以杨辉三角中的这个数模 {$p} 是 {$value}。三角中的<multiple>空洞</multiple>是 {$p} 的倍数，也就是加法出现进位的地方。
binomial-panel-triangle = 模 {$p} 的杨辉三角：选一个数
binomial-pick = 杨辉三角。已选中第 {$n} 行第 {$k} 项，可用方向键改选。
binomial-rows = {$rows} 行
binomial-label-carries = {$p} 进制下的进位
binomial-picture-carries = {$k} 与 {$rest} 在 {$p} 进制下的竖式加法，共 {$carries} 次进位。
binomial-picture-lucas = 上面是 {$n} 的各位数字，下面是 {$k} 的各位数字，每列下方是该列的组合数。
binomial-picture-triangle = 杨辉三角的顶部，{$p} 的倍数所在之处形成三角形的空洞。
binomial-proof-kummer = 库默尔定理：由勒让德公式，指数为 `(s(k) + s(n − k) − s(n))/(p − 1)`，其中 `s` 表示各位数字之和。每次进位都把某一位上的 `p` 换成高一位上的 1，使数字和减少 `p − 1`。
binomial-proof-lucas = 卢卡斯定理：没有进位时，`k` 与 `n − k` 的各位数字相加恰好是 `n` 的各位数字，符号相互抵消，各位数字的阶乘便组合成 `∏ \binom[n_i][k_i]`。有进位时，必有某一位 `k_i > n_i`，两边都是 0。
ask-carries = 在 {$p} 进制下把 {$k} 和 {$rest} 相加，有多少次进位？
hint-carries = 把 {$k} 和 {$rest} 写成 {$p} 进制，从右往左相加。每次进位对应一个因子 {$p}。

fraction-title = 分式
fraction-heading = 求 {$of} 模 `p =` {$p}
fraction-of = 阶乘的乘除式
fraction-needs = “分块”一课，以及逆元。
fraction-gives = 阶乘的任意乘除式。
fraction-catalan = 卡特兰数
fraction-multinomial = 多重组合数
fraction-preset-zero = 值为零
fraction-preset-none = 值不存在
fraction-why = 许多计数问题的答案都是由阶乘构成的分式。卡特兰数 `(2 n)!/(n! (n + 1)!)` 就是 `n` 对括号的合法排列数。
fraction-too-many = 本课最多拆解 {$limit} 个因式，更多的请用计算器。
fraction-proof-split = 每个阶乘都可写成 `p^ν · u`，其中 `u` 不是 `p` 的倍数。相乘或相除时，指数相加或相减，各个 `u` 相乘或相除，而这在模 `p` 下总是可行的。所以整个式子也形如 `\multiple[p^t] · \block[u]`。
fraction-proof-cases = 结果分三种情形。若 `t > 0`，值为 0。若 `t = 0`，值为 `u`。若 `t < 0`，值不存在，因为 `p` 没有逆元。

modulus-title = 任意模数
modulus-heading = 从 `n =` {$n} 个中选 `k =` {$k} 个，模 `m =` {$m}
modulus-needs = 组合数模素数。
modulus-gives = 素数幂与中国剩余定理。
modulus-factors = 模数是 `{$m} = {$factors}`。先对每个素数幂分别求余数，最后再合并。
modulus-one-power = 模数 {$factors} 只含一种素因子，所以只需求一个余数。
modulus-period = 模 {$q} 时，一个<block>整块</block>是 1 到 {$q} 中去掉 <multiple>{$p} 的倍数</multiple>后剩下的数。和威尔逊定理一样，逆元两两抵消，整块的乘积是 `\block[−1]`。
modulus-period-plus = 模 {$q} 时，一个<block>整块</block>是 1 到 {$q} 中的奇数。这里逆元是自身的数有四个，而不是两个，它们的乘积是 `\block[+1]`。模 8、16、32 等都是如此。
modulus-levels = 用 `F(x)` 表示 1 到 `x` 中去掉 {$p} 的倍数后的乘积，它由若干<block>整块</block>和一个<tail>尾段</tail>组成。倍数构成下一行，各行合起来得 `\pfree[{$n}][{$p}] ≡ {$unit}`。
modulus-split = 另外两个阶乘同理。每个都是 <multiple>{$p} 的幂</multiple>乘以<block>剩余部分</block>，后者模 {$q} 的值现已求出。
modulus-join = 答案模 {$before} 余 {$start}，所以从 {$start} 开始，每次加 {$before}。其中只有一个数模 {$q} 余 <block>{$residue}</block>，它就是 {$value}。
modulus-join-unworked = 模 {$q} 时用同样的步骤得到 <block>{$residue}</block>。{$join}
modulus-result = 小于 {$m} 的自然数中，只有一个同时符合这些余数：这就是中国剩余定理。所以 {$statement}。
modulus-panel-powers = 素数幂
modulus-picture-factors = 模数 {$m} 分解为各素数幂：{$factors}。
modulus-picture-period = 1 到 {$q} 的各数，其中 {$p} 的倍数颜色较淡。弧线连接互为逆元的数；逆元是自身的数列在下方。
modulus-picture-levels = 每层一行，分成若干长为 {$q} 的整块和一个尾段。
modulus-picture-join = 间隔为 {$before} 的一串数，每个数下方是它模 {$q} 的余数。
modulus-line-power = 模 {$q}
modulus-proof-blocks = 设 `q = p^e`，`F(x)` 为不超过 `x` 且不能被 `p` 整除的正整数之积。它们的余数以 `q` 为周期重复，所以 `F(x) ≡ F(q)^[⌊x/q⌋] · F(x mod q)`。`p` 的倍数构成下一层：`\pfree[n][p] = F(n) · F(⌊n/p⌋) · F(⌊n/p^2⌋) ⋯`。
modulus-proof-sign = 在 `F(q)` 中，除 `x^2 ≡ 1` 的解以外，其余的数都相互抵消。奇素数 `p` 不能同时整除 `x − 1` 和 `x + 1`，所以解只有 `±1`。当 `q = 8, 16, …` 时，还有解 `q/2 ± 1`，它们的乘积又是一个 `−1`。
modulus-proof-join = 若 `a` 与 `b` 互素，则以 `a` 为步长走 `b` 步，模 `b` 的每个余数恰好出现一次。所以模 `a` 的余数和模 `b` 的余数唯一确定模 `a b` 的余数。
ask-period = 把 1 到 {$q} 中不能被 {$p} 整除的数相乘，乘积模 {$q} 是多少？
hint-period = 逆元两两抵消，只需把平方模 {$q} 余 1 的数相乘。
ask-join = 哪个数模 {$before} 余 {$start}，且模 {$q} 余 {$residue}？
hint-join = 从 {$start} 开始，不断加 {$before}。

sieve-title = 筛法
sieve-heading = 用素数拼出 `n!`，其中 `n =` {$n}，模 `m =` {$m}
sieve-needs = 勒让德公式。
sieve-gives = 由素因子求 `n!` 模任意数的值。
sieve-numbers = `{$n}!` 的每个因数都由不超过 {$n} 的素数相乘而成。所以先用埃拉托色尼筛法找出这些素数。
sieve-strike = 下一个没被划掉的数是 <block>{$prime}</block>，它是素数。从 {$square} 开始，划掉它的<multiple>倍数</multiple>。
sieve-primes = 筛到 `\sqrt[{$n}]` 就可以停了，因为这里的每个合数都有不超过它的素因子。最后剩下 <block>{$primes} 个素数</block>。
sieve-exponents = 勒让德公式给出每个<block>素数</block>在 `{$n}!` 中的<multiple>指数</multiple>。相邻的大素数，指数往往相同。
sieve-power-first = 先在模 {$m} 下算出 `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}`。用快速幂（反复平方）求幂，只需几次乘法。
sieve-power = 接着是 `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}`，乘积变为 {$running}。
sieve-power-shared = <block>从 {$first} 到 {$last} 的素数</block>，指数都是 <multiple>{$exponent}</multiple>，所以先相乘，再求一次幂，得 {$power}。现在乘积是 {$running}。
sieve-power-skipped = 中间的素数同理。快结束时，指数为 <multiple>{$exponent}</multiple> 的素数给出 {$power}，乘积为 {$running}。
sieve-result = 所以模 {$m} 时 `{$n}! ≡ {$value}`。全程没有在模意义下做除法，因此模数不必是素数。
sieve-label-primes = 素数
sieve-label-power = 幂
sieve-label-running = 当前乘积
sieve-picture-grid = 不超过 {$n} 的数排成方格，合数已划掉，素数已标出。
sieve-picture-powers = `{$n}!` 中的每种指数占一行，列出对应的素数、它们的幂和当前乘积。
sieve-proof-product = 一个数等于它的素因子之积，而 `n!` 的素因子就是所有素数 `ℓ ≤ n`。勒让德公式给出每个素因子出现的次数。
sieve-proof-cost = 大约每 `ln n` 个数中才有一个素数。大于 `\sqrt[n]` 的素数，其指数就是 `⌊n/ℓ⌋`，所以一整段素数只需求一次幂。大部分时间都花在筛法本身上。
ask-strike = 更小的素数的倍数都已划掉。{$prime} 划掉的第一个数是多少？
hint-strike = 找出除 1 以外不含更小素因子的最小的数，再乘以 {$prime}。
