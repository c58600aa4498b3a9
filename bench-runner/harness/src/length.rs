//! A number of elements, as users type it.

/// Keys are `u32`, and the paper goes up to 2^28.
pub const MAX_N: usize = 1 << 30;

pub fn parse_length(text: &str) -> Result<usize, String> {
    let number =
        |text: &str| text.trim().replace('_', "").parse::<f64>().ok().filter(|&x| x >= 0.0);
    let value = match text.split_once('^') {
        Some((base, exponent)) => number(base).zip(number(exponent)).map(|(b, e)| b.powf(e)),
        None => number(text),
    };
    match value {
        Some(value) if value > MAX_N as f64 => {
            Err(format!("n is past the limit of 2^30 = {MAX_N}"))
        }
        Some(value) if value.fract() == 0.0 => Ok(value as usize),
        _ => Err("a length is a whole number such as 5000, 1e5 or 2^20".into()),
    }
}
