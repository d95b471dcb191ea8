# Model-written translation of locales/en/query.ftl.

query-empty = 内容为空。请输入一个整数，例如 37 或 1e9+7。
query-negative = “{$text}”是负数。请输入不小于 0 的数。
query-not-whole = “{$text}”不是整数。
query-not-a-number = “{$text}”不是一个数。请用阿拉伯数字写出它的值。
query-digit-groups = “{$text}”的数字不是每三位一组。请去掉分隔符。
query-division-by-zero = “{$text}”等于 0，而 0 不能作除数。
query-unexpected = 无法识别此处的“{$text}”。
query-unfinished = 输入不完整：还缺一个数。
query-unclosed = 括号“{$text}”缺少对应的右括号。
query-unopened = 括号“{$text}”缺少对应的左括号。
query-unknown-function = 没有名为“{$text}”的函数。
query-needs-brackets = “{$text}”的参数要写在括号里，例如 {$example}。
query-argument-count = 这个函数需要 {$count} 个参数，例如 {$example}。
query-ambiguous-commas = “{$text}”中的逗号有两种理解。请在分隔参数的逗号后加一个空格，或去掉其他逗号。
query-power-factorial = “{$text}”有歧义：可能是对整个幂取阶乘，也可能是对指数取阶乘。若要对整个幂取阶乘，请写成 {$suggestion}
query-double-factorial = 不支持双阶乘“{$text}”。它与阶乘的阶乘 {$nested} 不是一回事。
query-choose-brackets = 无法确定“{$text}”中的组合数到哪里结束。请给它加上括号。
query-nu-of-factorial = 只能求阶乘中的指数，而“{$text}”不是阶乘。请写成 nu(37, 5) 的形式。
query-stands-alone = “{$text}”必须单独作为一条查询，不能放在别的表达式里。
query-modulus-zero = 模数至少为 1。

query-modulus-too-large = 模数必须小于 `2^64`，“{$text}”太大了。
query-too-many-digits = “{$text}”超过了 {$limit} 位的上限。
query-too-deep = 括号和指数最多嵌套 {$limit} 层。
query-too-long = 文本太长。最多 {$limit} 个字符，每个数最多 {$digits} 位。
query-too-slow = 超出计算量上限：需要十分钟以上。
query-too-much-memory = 超出计算量上限：需要 1 GB 以上的内存。
query-too-many-bytes = 超过了单次运行 {$limit} MB 的上限。
query-too-many-lines = 超过了单次运行 {$limit} 行的上限。
query-too-many-factors = 超出计算量上限：各因数的位数加起来超过一百万。
query-not-text = 这不是文本文件。请保存为 UTF-8 或 UTF-16 编码的纯文本。

query-no-modulus = 缺少模数。请补上，例如“mod 1e9+7”。
query-composite = 这里需要素数，而 {$m} 不是素数：它能被 {$factor} 整除。
query-not-a-power = 模数必须是 {$p} 的幂，而“{$text}”不是。
query-exponent-modulus = 指数只是一个计数，不能带模数。
query-stirling-column = 列号必须是 1 或 2。
query-no-inverse = 值不存在：分母中还剩有因子 {$p}，而它没有逆元。
query-zero-below = 值不存在：分母为 0。
query-harmonic-pole = 值不存在：和式中有一项 `1/{$p}`，而 {$p} 在模 {$p} 下没有逆元。

query-unknown-method = 没有这种方法。请从 {$methods} 中选一种。
query-method-needs-prime = {$method} 方法只适用于素数模数。其他模数请试试 sieve 或 checkpoints。
query-sequence-method = {$method} 方法只能求阶乘。这个数列请用 naive 或 shift 来求。
query-power-method = {$method} 方法求的是普通阶乘，而这里需要跳过某个素数的倍数。请试试 naive、table 或 sweep。
query-exponent-method = 指数由勒让德公式直接得出，没有方法可选。
