//! How the digits of an integer are laid out.

/// Numbers of up to this many digits are not grouped.
const UNGROUPED: usize = 4;

/// Numbers of up to this many digits are never shortened, since the dots would take as much room as they save.
const UNSHORTENED: usize = 6;

/// Writes decimal `digits` in groups of three. Past `most` digits it keeps both ends and drops the middle.
pub fn lay_out(digits: &str, separator: char, most: usize) -> String {
    if let Some(magnitude) = digits.strip_prefix('-') {
        return format!("−{}", lay_out(magnitude, separator, most));
    }
    let length = digits.len();
    if length <= UNGROUPED {
        return digits.into();
    }
    let (head, tail) = match most {
        _ if length <= most.max(UNSHORTENED) => (length, 0),
        0..=8 => return format!("{}…{}", &digits[..most.saturating_sub(4).clamp(1, 2)], &digits[length - 3..]),
        _ => {
            let tail = (most / 6 * 3).min(most - 6);
            let room = most - tail - 1;
            (room - (room + 3 - length % 3) % 3, tail)
        }
    };
    let mut out = String::new();
    for (from, to) in [(0, head), (length - tail, length)] {
        if from > 0 && tail > 0 {
            out.push('…');
        }
        for (place, digit) in (from..to).zip(digits[from..to].chars()) {
            if place > from && (length - place).is_multiple_of(3) {
                out.push(separator);
            }
            out.push(digit);
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::lay_out;

    #[test]
    fn groups_and_shortens() {
        for (digits, most, shown) in [
            ("1234", 3, "1234"),
            ("316227", 4, "316,227"),
            ("24024", 20, "24,024"),
            ("-1000000007", 20, "−1,000,000,007"),
            ("1234567", 6, "12…567"),
            ("1234567890123", 9, "1,234…123"),
            ("13763753091226345046315979581580902400000000", 18, "13,763,753…400,000,000"),
        ] {
            assert_eq!(lay_out(digits, ',', most), shown);
        }
    }

    #[test]
    fn never_shows_more_digits_than_allowed() {
        for length in 7..60 {
            for most in 4..50 {
                let shown = lay_out(&"7".repeat(length), ' ', most);
                assert!(shown.matches('7').count() <= most, "{length} digits in {most}: {shown}");
                assert_eq!(shown.contains('…'), length > most);
            }
        }
    }
}
