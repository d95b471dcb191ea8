# Model-written translation of locales/en/check.ftl.

check-by-legendre = 勒让德公式的两种形式
check-by-counting = 素因子计数
check-by-walk = 直接循环连乘
check-by-reflected-walk = 借助威尔逊定理缩短的循环连乘
check-by-lucas = 卢卡斯定理
check-by-polynomials = 用多项式求整块的乘积
check-by-recurrence = 逐项递推
check-by-engine = {$method} 方法

check-slow = 验算要花一些时间，所以需要手动启动。
check-too-slow = 数太大，无法直接乘出来，换一种方法又需要十分钟以上。
check-no-second-method = 数太大，无法直接乘出来，也没有其他适用的方法。

check-offer-exact = 用高精度验算（约 {$seconds} 秒）
check-offer-second = 换一种方法验算（约 {$seconds} 秒）
check-offer-second-minutes = 换一种方法验算（约 {$minutes} 分钟）
