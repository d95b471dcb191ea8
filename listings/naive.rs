// n! with its factors p taken out. Each tail is multiplied afresh.
// Reads lines "n p", with p a prime below 2^32, and prints u and e, where n! = p^e * u (u mod p).

// The tails: k! mod p, from the start each time.
fn factorial(k: u64, p: u64) -> u64 {
    let mut product = 1;
    for i in 1..=k {
        product = product * i % p;
    }
    product
}

fn take_out(mut n: u64, p: u64) -> (u64, u64) {
    let (mut unit, mut exponent) = (1, 0);
    while n > 0 {
        let (blocks, tail) = (n / p, n % p);
        unit = if blocks % 2 == 1 { p - unit } else { unit };
        unit = unit * factorial(tail, p) % p;
        exponent += blocks;
        n = blocks;
    }
    (unit, exponent)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for line in std::io::stdin().lines() {
        if let Some((n, p)) = line?.trim().split_once(' ') {
            let (unit, exponent) = take_out(n.parse()?, p.trim().parse()?);
            println!("{unit} {exponent}");
        }
    }
    Ok(())
}
