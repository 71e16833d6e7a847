//! The written form of numbers.

use dashu_int::IBig;

use super::big::{self, Integer};
use crate::control::unwind::Result;
use crate::store::thread;
use crate::store::value::Value;

/// The number that `text` spells: `12`, `16#FF`, `77B`, `1.5`, `.5` or `1E3`, with any sign.
/// None if it spells none, or a float out of range.
pub fn parse_number(text: &[u8]) -> Option<Value> {
    thread::check();
    let text = std::str::from_utf8(text).ok()?;
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let is_negative = text.starts_with('-');
    if !unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '.') {
        return None;
    }
    if let Some((radix, digits)) = unsigned.split_once('#') {
        return parse_integer(digits, radix.parse().ok()?, is_negative);
    }
    if let Some(digits) = unsigned.strip_suffix(['b', 'B']) {
        return parse_integer(digits, 8, is_negative);
    }
    let float = || text.parse().ok().filter(|x: &f64| x.is_finite()).map(Value::float);
    parse_integer(unsigned, 10, is_negative).or_else(float)
}

fn parse_integer(digits: &str, radix: u32, is_negative: bool) -> Option<Value> {
    if !(2..=36).contains(&radix) || !digits.chars().all(|c| c.is_digit(radix)) {
        return None;
    }
    if let Ok(n) = i64::from_str_radix(digits, radix) {
        return Some(Value::integer(if is_negative { -n } else { n }));
    }
    let n = IBig::from_str_radix(digits, radix).ok()?;
    Some(big::from_dashu(&if is_negative { -n } else { n }))
}

/// Writes `n` in base 10 at the end of `buffer`, and gives that part of it.
#[inline]
pub(crate) fn decimal(n: i64, buffer: &mut [u8; 20]) -> &[u8] {
    let (mut left, mut at) = (n.unsigned_abs(), buffer.len());
    loop {
        at -= 1;
        (buffer[at], left) = (b'0' + (left % 10) as u8, left / 10);
        if left == 0 {
            break;
        }
    }
    if n < 0 {
        at -= 1;
        buffer[at] = b'-';
    }
    &buffer[at..]
}

/// An integer in `radix`, which is from 2 to 36, with the radix in front unless it is 10.
pub(crate) fn format_integer(number: &Integer, radix: u8) -> Result<String> {
    let sign = if number.is_negative { "-" } else { "" };
    let magnitude = number.to_dashu().into_parts().1;
    big::patiently(number.bit_length(), move || match radix {
        10 => format!("{sign}{magnitude}"),
        _ => format!("{sign}{radix}#{:#}", magnitude.in_radix(radix)),
    })
}

/// A float in the fewest digits that read back as the same float, once it has been rounded to at
/// most `digits` significant ones.
pub(crate) fn format_float(x: f64, digits: Option<usize>) -> String {
    let rounded =
        digits.and_then(|digits| format!("{x:.*e}", digits.clamp(1, 17) - 1).parse().ok());
    let x = rounded.filter(|x: &f64| x.is_finite()).unwrap_or(x);
    let is_plain = x == 0.0 || (1e-4..1e16).contains(&x.abs());
    let mut text = if is_plain { format!("{x}") } else { format!("{x:E}") };
    if !text.contains('.') {
        text.insert_str(text.find('E').unwrap_or(text.len()), ".0");
    }
    text
}

/// A float as C's `%g` shows it with this precision, but always with a point.
pub(crate) fn format_float_as_c(x: f64, digits: usize) -> String {
    let digits = digits.clamp(1, 100);
    let scientific = format!("{x:.*e}", digits - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return scientific.to_lowercase();
    };
    let exponent: isize = exponent.parse().unwrap_or(0);
    let trimmed = |text: &str| {
        let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
        format!("{whole}.{:0<1}", fraction.trim_end_matches('0'))
    };
    match (digits - 1).checked_add_signed(-exponent).filter(|_| exponent >= -4) {
        Some(places) => trimmed(&format!("{x:.places$}")),
        None => format!("{}e{exponent:+03}", trimmed(mantissa)),
    }
}
