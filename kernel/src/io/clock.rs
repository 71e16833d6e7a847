//! The system's clocks.

use crate::control::unwind::Result;
use crate::store::value::Value;

pub(crate) fn cpu_milliseconds() -> Result {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `clock_gettime` writes one `timespec`.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut time) };
    Ok(Value::fixnum(time.tv_sec * 1000 + time.tv_nsec / 1_000_000))
}

/// `(year month day hour minute second weekday seconds-since-1970)` in local time. Sunday is 0.
pub(crate) fn local_time() -> Result {
    // SAFETY: zeros are a valid `tm`, and both functions only write what they are given.
    let (now, tm) = unsafe {
        let (now, mut tm) = (libc::time(std::ptr::null_mut()), std::mem::zeroed::<libc::tm>());
        libc::localtime_r(&now, &mut tm);
        (now, tm)
    };
    let parts = [
        tm.tm_year + 1900,
        tm.tm_mon + 1,
        tm.tm_mday,
        tm.tm_hour,
        tm.tm_min,
        tm.tm_sec,
        tm.tm_wday,
    ];
    Ok(parts.map(i64::from).into_iter().chain([now]).map(Value::fixnum).collect())
}

pub(crate) fn clock_milliseconds() -> Result {
    let elapsed = std::time::UNIX_EPOCH.elapsed().unwrap_or_default();
    Ok(Value::fixnum(elapsed.as_millis() as i64))
}
