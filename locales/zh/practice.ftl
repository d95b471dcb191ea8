# Model-written translation of locales/en/practice.ftl.

practice-title = 练习
practice-gives = 即时批改的习题，也可打印成练习卷。
practice-heading = 第 {$seed} 套习题：{$topic}，{$level}
practice-seed = 习题编号
practice-topic = 主题
practice-level = 难度
practice-seed-too-large = 习题编号必须小于 `2^64`。
practice-next = 换一套
practice-print = 打印练习卷
practice-answer = 第 {$place} 题的答案
practice-worked = 查看解析
practice-score = 已答对 {$right} 题，共 {$count} 题。
practice-sheet = Factorial Blocks｜{$sheet}
practice-key = 参考答案｜{$sheet}

topic-mixed = 全部主题
topic-zeros = 末尾的零
topic-carries = 进位
topic-odd = 奇数的个数
topic-digit = 最后的非零数字
level-easy = 简单
level-medium = 中等
level-hard = 困难

problem-factorial = `{$n}!` 模 {$p} 是多少？
problem-hint-wilson = `{$last}! ≡ −1`，而它的最后几个因数是 `−1, −2, …`，把它们除掉即可。
problem-pfree = 去掉 `{$n}!` 中所有的因子 {$p}，剩余部分模 {$p} 是多少？
problem-hint-pfree = 把 {$p} 进制下各位数字的阶乘相乘，每提出一个因子 {$p} 就变一次号。
problem-carries = `\binom[{$n}][{$k}]` 中有多少个因子 {$p}？
problem-binomial = `\binom[{$n}][{$k}]` 模 {$m} 是多少？
problem-hint-lucas = 把两个数都写成 {$p} 进制，再把对应数位的组合数相乘。
problem-odd = 杨辉三角的第 {$n} 行有多少个奇数？（第 2 行是 1，2，1。）
problem-hint-odd = 由卢卡斯定理，`\binom[{$n}][k]` 是奇数，当且仅当在二进制下，`k` 为 1 的数位上 {$n} 也是 1。数一数这样的 `k` 有多少个。
problem-slip-odd = 这是二进制表示中 1 的个数。每个 1 都对应两种选择。
problem-digit = `{$n}!` 的最后一个非零数字是几？
problem-hint-digit = 它就是 `{$n}!/10^{$zeros}` 的个位数字。这个数是偶数，所以只需求出它模 5 的余数。
problem-slip-digit = 末尾的每个零除了用掉一个因子 5，还要用掉一个因子 2。把这些 2 也除掉。
problem-slip-even = 模 5 是对的。但因子 2 还有剩余，所以这个数字是偶数。
problem-hint-modulus = 先分别求它模 {$p} 和模 {$q} 的余数，再找同时符合这两个余数的数。
problem-derangements = `D_n` 表示把 `n` 张牌打乱，使每张都不在原位的排法数。`D_{$n}` 模 {$p} 是多少？
problem-hint-derangements = `D_0 = 1`，`D_n = n · D_[n − 1] + (−1)^n`。每到 {$p} 的倍数，就只剩下符号项。
